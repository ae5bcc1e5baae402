import { counted } from "@inv/report";
import type { JSX } from "preact";
import { usePage, useQuery } from "../engine/use-query.js";
import { change, workspace } from "../state/store.js";
import { MAX_SERIES_ORDER } from "../state/workspace.js";
import { Pager, Select, TextField } from "../ui/controls.js";
import { Exports, reportWriters } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Verdict } from "../ui/notice.js";
import { Await, Disclosure, Panel } from "../ui/panel.js";
import { Scrolls } from "../ui/scrolls.js";
import type { Outline } from "../worker/outline.js";
import { Caveats, NonZero } from "./caveats.js";
import { Facts } from "./facts.js";
import { PointsView } from "./points.js";
import { ReportPanel } from "./prose.js";

const ORDERS = Array.from({ length: MAX_SERIES_ORDER + 1 }, (_, order): [number, string] => [
  order,
  `${order}`,
]);

/** The facts that the view of the Hilbert series is not needed for. */
const ABOUT_SOLUTIONS = /^solutions$|derivatives$/;

function SpacePanel({ outline }: { outline: Outline }): JSX.Element {
  const lead = (
    <>
      A formal solution is fixed by its parametric derivatives at a regular point, and the equations give the
      principal ones.
      {outline.rightSides !== "zero" ? " This counts the solutions with zero right-hand sides." : ""}
    </>
  );
  return (
    <Panel
      title="Solution space"
      lead={lead}
      actions={<Exports name="solution-space" writers={reportWriters({ report: "hilbert", upTo: 8 })} />}
    >
      <Await result={useQuery("hilbert", { upTo: 0 })}>
        {({ facts, notes }) => (
          <>
            <Facts facts={facts.filter(({ name }) => ABOUT_SOLUTIONS.test(name))} />
            <p class="aside">{notes.join(" ")}</p>
          </>
        )}
      </Await>
    </Panel>
  );
}

function proviso(count: number): string {
  return count === 0 ? ", with no condition." : ` exactly under ${counted(count, "condition")}:`;
}

function ConditionsPanel(): JSX.Element {
  const [page, turn] = usePage();
  return (
    <Panel
      title="Compatibility conditions"
      actions={<Exports name="compatibility" writers={reportWriters({ report: "compatibility" })} />}
    >
      <Await result={useQuery("compatibility", { page })}>
        {(conditions) => (
          <>
            <Verdict holds={conditions.satisfiable}>
              {!conditions.satisfiable
                ? "There is no solution: the right-hand sides are not compatible."
                : `The system is formally solvable${proviso(conditions.total)}`}
            </Verdict>
            {conditions.items.map((latex) => (
              <Scrolls key={latex}>
                <Formula latex={latex} />
              </Scrolls>
            ))}
            <Pager page={conditions} noun="conditions" onTurn={turn} />
            <NonZero factors={conditions.nonZero} />
          </>
        )}
      </Await>
    </Panel>
  );
}

function SeriesPanel({ outline }: { outline: Outline }): JSX.Element {
  const { point, values, seriesOrder } = workspace.value;
  const input = { point, values, seriesOrder };
  const [page, turn] = usePage(input);
  return (
    <Panel
      title="Series solutions"
      actions={<Exports name="series" writers={reportWriters({ report: "series", ...input })} />}
    >
      <div class="toolbar">
        <TextField
          label="At the point"
          value={point}
          placeholder="a regular one near 0"
          onChange={(next) => change({ point: next })}
        />
        <TextField
          label="Initial values"
          value={values}
          placeholder={`such as ${outline.unknowns?.[0]} = 1`}
          onChange={(next) => change({ values: next })}
        />
        <Select
          label="To order"
          value={seriesOrder}
          options={ORDERS}
          onChange={(next) => change({ seriesOrder: next })}
        />
      </div>
      <Await result={useQuery("series", { ...input, page })}>
        {(series) => (
          <>
            <div class="toolbar spread">
              <p class="aside">
                At <Formula latex={series.centre} />. The other parametric derivatives are 0 there, and
                solutions that vanish to this order are left out.
              </p>
              <Pager page={series} noun="solutions" onTurn={turn} />
            </div>
            <table>
              <tbody>
                {series.items.map(({ label, equations }) => (
                  <tr key={label}>
                    <td class="name">
                      <Formula latex={label} />
                    </td>
                    <td class="long">
                      {equations.map((latex) => (
                        <Scrolls key={latex}>
                          <Formula latex={latex} />
                        </Scrolls>
                      ))}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
            <NonZero factors={series.nonZero} />
          </>
        )}
      </Await>
    </Panel>
  );
}

export function SolutionsView({ outline }: { outline: Outline }): JSX.Element {
  if (outline.kind !== "pde") return <PointsView outline={outline} />;
  const { degree } = workspace.value;
  return (
    <>
      <Caveats of="groebner" />
      <SpacePanel outline={outline} />
      {outline.rightSides !== "zero" && <ConditionsPanel />}
      {outline.rightSides === "named" ? (
        <p class="notice">
          For series solutions, write rational functions in place of the named right-hand sides.
        </p>
      ) : (
        <>
          <SeriesPanel outline={outline} />
          {outline.rightSides === "zero" && (
            <Disclosure summary="What right-hand sides would have to meet">
              <ConditionsPanel />
            </Disclosure>
          )}
          <Disclosure summary="Solutions that are polynomials">
            <ReportPanel
              title="Polynomial solutions"
              lead="These are exact, and not cut off."
              source={{ report: "polynomials", degree }}
            >
              <Select
                label="To degree"
                value={degree}
                options={ORDERS}
                onChange={(next) => change({ degree: next })}
              />
            </ReportPanel>
          </Disclosure>
        </>
      )}
    </>
  );
}
