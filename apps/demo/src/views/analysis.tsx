import type { JSX } from "preact";
import { change, workspace } from "../state/store.js";
import { Check, Choice, TextField } from "../ui/controls.js";
import type { Outline } from "../worker/outline.js";
import { ReportPanel } from "./prose.js";

const TENSORS = [1, 2, 3, 4].map((order) => [order, order === 1 ? "Vectors" : `Order ${order}`] as const);

export function SymmetriesView({ outline }: { outline: Outline }): JSX.Element {
  const { determining, conformal, tensor } = workspace.value;
  const isMetric = outline.symmetries === "metric";
  const lead = isMetric
    ? "Killing vectors generate the motions that keep the metric. With Killing tensors, they give the constants of geodesic motion."
    : "The vector fields whose flows take solutions to solutions. They solve linear equations, whose involutive basis counts them.";
  return (
    <ReportPanel
      title="Symmetries"
      lead={lead}
      source={{ report: "symmetries", determining, conformal, tensor }}
    >
      <Choice
        label="Show"
        value={determining}
        options={[
          [false, "Algebra"],
          [true, "Determining equations"],
        ]}
        onChange={(next) => change({ determining: next })}
      />
      {isMetric && (
        <Choice
          label="Killing tensors"
          value={tensor}
          options={TENSORS}
          onChange={(next) => change({ tensor: next })}
        />
      )}
      {isMetric && (
        <Check label="Conformal" value={conformal} onChange={(next) => change({ conformal: next })} />
      )}
    </ReportPanel>
  );
}

function homogeneous({ rightSides }: Outline): string {
  return rightSides === "zero" ? "" : " The right-hand sides are taken to be zero.";
}

export function ConnectionView({ outline }: { outline: Outline }): JSX.Element {
  const { column } = workspace.value;
  const lead = (
    <>
      A system with finitely many independent solutions is one of the first order, for a column F of
      derivatives.{homogeneous(outline)}
    </>
  );
  return (
    <ReportPanel title="Connection" lead={lead} source={{ report: "connection", column }}>
      <TextField
        label="Entries of F"
        value={column}
        placeholder="the parametric derivatives"
        onChange={(next) => change({ column: next })}
      />
    </ReportPanel>
  );
}

export function PotentialsView({ outline }: { outline: Outline }): JSX.Element {
  const lead = (
    <>
      Free functions from which all solutions come, as a gradient comes from its potential. Torsion is what
      rules them out.{homogeneous(outline)}
    </>
  );
  return <ReportPanel title="Potentials" lead={lead} source={{ report: "potentials" }} />;
}
