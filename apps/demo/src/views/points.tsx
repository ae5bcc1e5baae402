import { coneColour, type Palette, type Scene } from "@inv/report/internal";
import type { JSX } from "preact";
import { useQuery } from "../engine/use-query.js";
import { plotScene } from "../picture/plot.js";
import { change, workspace } from "../state/store.js";
import { Choice, Select } from "../ui/controls.js";
import { Exports, sceneWriters } from "../ui/export.js";
import { Await, Panel } from "../ui/panel.js";
import { ScenePicture } from "../ui/picture.js";
import type { Outline } from "../worker/outline.js";
import { ReportPanel } from "./prose.js";

function PlotPanel(): JSX.Element {
  return (
    <Await result={useQuery("plot", {})}>
      {(plot) => {
        const draw = (palette: Palette): Scene => plotScene(plot, palette);
        return (
          <Panel
            title="In the real plane"
            lead={
              <>
                Dots are the real solutions, if there are finitely many solutions. The curves are a sketch of
                where each generator changes its sign.
              </>
            }
            actions={<Exports name="plot" writers={sceneWriters(draw)} />}
          >
            <ScenePicture draw={draw} />
            <ul class="legend" aria-label="Legend">
              {plot.curves.map((branches, i) => (
                <li key={i}>
                  <span class="mark curve" style={{ color: coneColour(i) }} />
                  generator {i + 1}
                  {branches.length === 0 && ": no curve was found"}
                </li>
              ))}
              {plot.omitted > 0 && <li>{plot.omitted} more are not drawn</li>}
            </ul>
          </Panel>
        );
      }}
    </Await>
  );
}

/** The solutions of a polynomial system. */
export function PointsView({ outline: { field = "", variables } }: { outline: Outline }): JSX.Element {
  const { digits, roots: chosen } = workspace.value;
  const isRational = field === "QQ";
  const isListed = isRational || /^GF\(\d+\)$/.test(field);
  const roots = !isListed ? "exact" : chosen === "real" && !isRational ? "all" : chosen;
  const kinds = isRational
    ? ([
        ["all", "Complex"],
        ["real", "Real"],
      ] as const)
    : ([["all", `In ${field}`]] as const);
  const lengths = [...new Set([6, 15, 30, 100, digits])].map((count) => [count, `${count} digits`] as const);
  const lead =
    roots === "exact"
      ? "All solutions at once, through the roots of one polynomial."
      : "The points at which all generators vanish.";
  return (
    <>
      <ReportPanel
        title="Solutions"
        lead={lead}
        source={{ report: "points", roots, digits }}
        formats={roots === "exact" ? ["latex"] : ["latex", "csv"]}
      >
        {isListed && (
          <Choice<typeof roots>
            label="Solutions"
            value={roots}
            options={[...kinds, ["exact", "Exact"]]}
            onChange={(next) => change({ roots: next })}
          />
        )}
        {isRational && roots !== "exact" && (
          <Select
            label="Digits"
            isInline
            value={digits}
            options={lengths}
            onChange={(next) => change({ digits: next })}
          />
        )}
      </ReportPanel>
      {isRational && variables.length === 2 && <PlotPanel />}
    </>
  );
}
