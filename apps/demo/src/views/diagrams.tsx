import { coneColour } from "@inv/report/internal";
import type { ComponentChildren, JSX } from "preact";
import { usePage, useQuery } from "../engine/use-query.js";
import { Pager } from "../ui/controls.js";
import { Download, Exports, reportWriters } from "../ui/export.js";
import { Notice } from "../ui/notice.js";
import { Await, Panel } from "../ui/panel.js";
import { Picture } from "../ui/picture.js";
import type { ConeRow } from "../worker/cones.js";
import type { DiagramInput } from "../worker/diagrams.js";
import type { Outline } from "../worker/outline.js";
import type { Selection } from "../worker/terms.js";
import { Caveats } from "./caveats.js";
import { TermButton } from "./cone-list.js";
import { SelectionBar, selectionIn } from "./selection.js";

function Diagram({
  title,
  lead,
  input,
}: {
  title: string;
  lead: ComponentChildren;
  input: DiagramInput;
}): JSX.Element {
  const isBarCode = input.kind === "bar-code";
  const writers = reportWriters(
    { report: "diagram", ...input },
    isBarCode ? ["svg", "tikz", "latex"] : ["svg", "dot"],
  );
  const result = useQuery("diagram", input);
  const { outcome } = result;
  const isTooLarge =
    outcome?.status === "failed" && /too many to draw|limit for a picture/.test(outcome.failure.message);
  return (
    <Panel title={title} lead={lead} actions={<Exports name={input.kind} label="Export" writers={writers} />}>
      {isTooLarge ? (
        <Notice failure={{ message: outcome.failure.message, isFact: true }}>
          <Download name={input.kind} format={input.kind === "graph" ? "dot" : "svg"} writers={writers} />
        </Notice>
      ) : (
        <Await result={result}>{(svg) => <Picture svg={svg} scale={isBarCode ? 1.3 : 1} />}</Await>
      )}
    </Panel>
  );
}

/** Gives a term the colour of its cone in the libraries' pictures. */
function tint({ key, colour = 0 }: ConeRow): string {
  return `g[data-term="${key}"] { --cone: ${coneColour(colour)}; --tint: 0.25 }`;
}

/** The terms as buttons, by which a keyboard or a finger points at them. */
function Terms({ selection }: { selection: Selection }): JSX.Element | null {
  const [page, turn] = usePage(selection);
  const result = useQuery("coneList", { ...selection, side: "ideal", page });
  // The diagrams say why there are no terms.
  if (result.outcome?.status === "failed") return null;
  return (
    <Await result={result}>
      {(cones) => (
        <div class="toolbar terms">
          {cones.items.map((row) => (
            <TermButton key={row.key} row={row} />
          ))}
          {cones.total <= cones.size && <style>{cones.items.map(tint).join("")}</style>}
          <Pager page={cones} noun="terms" onTurn={turn} />
        </div>
      )}
    </Await>
  );
}

export function DiagramsView({ outline }: { outline: Outline }): JSX.Element {
  const { stage, component } = selectionIn(outline);
  const selection: Selection = { stage: stage === "given" ? stage : "complete", step: 0, component };
  return (
    <>
      <Caveats of="groebner" />
      <SelectionBar outline={outline} stages={["given", "complete"]} stage={selection.stage}>
        <p class="aside">Point at a term to find it in every diagram.</p>
      </SelectionBar>
      <Terms selection={selection} />
      <Diagram
        title="Bar Code"
        input={{ ...selection, kind: "bar-code" }}
        lead={
          <>
            A bar joins the terms that agree in its variable and in all greater ones. The variable is Janet
            multiplicative exactly where a star follows the bar.
          </>
        }
      />
      <div class="columns">
        <Diagram
          title="Janet tree"
          input={{ ...selection, kind: "tree" }}
          lead="Down raises the degree in a variable. It is multiplicative for a path that turns right at the lowest point."
        />
        <Diagram
          title="Janet graph"
          input={{ ...selection, kind: "graph" }}
          lead={
            <>
              Always of the completed set. An arrow leads, by a non-multiplicative variable, to the cone that
              holds the product.
            </>
          }
        />
      </div>
    </>
  );
}
