import type { ComparisonRow } from "@inv/basis";
import { capitalised } from "@inv/report";
import type { Palette, Scene } from "@inv/report/internal";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Outcomes, useComparison } from "../engine/use-comparison.js";
import { type Bar, rowChart } from "../picture/chart.js";
import { change, workspace } from "../state/store.js";
import { DIVISIONS } from "../state/workspace.js";
import { Choice, Select } from "../ui/controls.js";
import { Exports, reportWriters, sceneWriters } from "../ui/export.js";
import { Notice, Verdict } from "../ui/notice.js";
import { Cancelled, Panel } from "../ui/panel.js";
import { ScenePicture } from "../ui/picture.js";
import { Scrolls } from "../ui/scrolls.js";

const FIGURES = [
  ["size", "Elements"],
  ["degree", "Degree"],
  ["prolongations", "Prolongations"],
  ["zeroReductions", "Zero reductions"],
  ["criteriaHits", "Criteria hits"],
  ["seconds", "Seconds"],
] as const;

type Figure = (typeof FIGURES)[number][0];

const ALGORITHMS = [
  ["gerdt", "Gerdt and Blinkov"],
  ["janet", "Plesken and Robertz"],
  ["matrix", "Matrices (F4)"],
] as const;
const LIMITS = [5, 30, 300].map((seconds): [number, string] => [seconds, `${seconds} s`]);
const OUTCOMES = {
  infinite: "no finite basis",
  "time-limit": "passed the time limit",
  limit: "passed a size limit",
};

function barOf(row: ComparisonRow, figure: Figure): Bar {
  const name = capitalised(row.division);
  if (row.status !== "ok") return { name, value: 0, text: OUTCOMES[row.status] };
  return { name, value: row[figure], text: row[figure].toFixed(figure === "seconds" ? 3 : 0) };
}

function Cells({ outcome }: { outcome: Outcomes[number] }): JSX.Element {
  const row = outcome?.status === "done" ? outcome.value.row : undefined;
  if (row?.status === "ok")
    return (
      <>
        {FIGURES.map(([figure]) => (
          <td key={figure}>{barOf(row, figure).text}</td>
        ))}
      </>
    );
  return (
    <td class="aside" colSpan={FIGURES.length}>
      {row ? OUTCOMES[row.status] : (outcome?.status ?? "computing…")}
    </td>
  );
}

function Table({ outcomes }: { outcomes: Outcomes }): JSX.Element {
  return (
    <Scrolls>
      <table class="numbers" aria-busy={DIVISIONS.some((_, i) => !outcomes[i])}>
        <thead>
          <tr>
            <th>Division</th>
            {FIGURES.map(([figure, title]) => (
              <th key={figure}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {DIVISIONS.map((division, i) => (
            <tr key={division}>
              <th scope="row">{capitalised(division)}</th>
              <Cells outcome={outcomes[i]} />
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}

function Chart({ rows }: { rows: readonly ComparisonRow[] }): JSX.Element {
  const [figure, setFigure] = useState<Figure>("size");
  const draw = (palette: Palette): Scene =>
    rowChart(
      "The divisions side by side",
      rows.map((row) => barOf(row, figure)),
      palette,
    );
  return (
    <Panel title="Chart" actions={<Exports name="comparison" writers={sceneWriters(draw)} />}>
      <div class="toolbar">
        <Choice label="Figure" value={figure} options={FIGURES} onChange={setFigure} />
      </div>
      <ScenePicture draw={draw} />
    </Panel>
  );
}

export function CompareView(): JSX.Element {
  const [seconds, setSeconds] = useState(LIMITS[0][0]);
  const { algorithm } = workspace.value;
  const { outcomes, isCold } = useComparison(algorithm, seconds);
  const measured = outcomes.flatMap((outcome) => (outcome?.status === "done" ? outcome.value : []));
  const rows = measured.map(({ row }) => row);
  const bases = measured.flatMap(({ groebner }) => groebner ?? []);
  const agree = bases.every((basis) => basis === bases[0]);
  const failed = outcomes.find((outcome) => outcome?.status === "failed");
  const actions = (
    <Exports
      name="comparison"
      writers={reportWriters({ report: "comparison", rows, agree }, ["latex", "csv"])}
    />
  );
  return (
    <>
      <Panel
        title="Divisions side by side"
        actions={actions}
        lead="The same system under each division: how large its basis is, and how much work it took in this browser."
      >
        <div class="toolbar">
          <Select
            label="Algorithm"
            value={algorithm}
            options={ALGORITHMS}
            onChange={(next) => change({ algorithm: next })}
          />
          <Select label="Time for each" value={seconds} options={LIMITS} onChange={setSeconds} />
        </div>
        <Table outcomes={outcomes} />
        {outcomes.some((outcome) => outcome?.status === "cancelled") && <Cancelled />}
        {failed && <Notice failure={failed.failure} />}
        {rows.some((row) => row.algorithm !== algorithm) && (
          <p class="aside">Where the chosen algorithm does not apply, that of Gerdt and Blinkov ran.</p>
        )}
        {isCold && rows.length > 0 && <p class="aside">So far, each time is that of one cold run.</p>}
        {bases.length > 1 && (
          <Verdict holds={agree}>
            These bases {agree ? "all give" : "do not give"} the same reduced Gröbner basis.
          </Verdict>
        )}
      </Panel>
      {rows.length > 0 && <Chart rows={rows} />}
    </>
  );
}
