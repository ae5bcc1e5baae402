import { latexName, latexTerm, type Term, variableTerm } from "@inv/monomial";
import { counted } from "@inv/report";
import { sideBySide, staircaseScenes, termNames } from "@inv/report/internal";
import type { JSX } from "preact";
import { askOnce, useQuery } from "../engine/use-query.js";
import { change, rewrite, workspace } from "../state/store.js";
import { DIVISIONS } from "../state/workspace.js";
import { Select, Stepper } from "../ui/controls.js";
import { Exports, reportWriters, sceneWriters, type Writers } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Notice, Verdict } from "../ui/notice.js";
import { Await, Panel } from "../ui/panel.js";
import { DIVISION_TEXTS } from "../ui/settings.js";
import type { Staircase } from "../worker/cones.js";
import type { Outline } from "../worker/outline.js";
import type { Selection } from "../worker/terms.js";
import { Caveats } from "./caveats.js";
import { ConeList } from "./cone-list.js";
import { camera, LatticeFigure } from "./lattice-figure.js";
import { Legend } from "./legend.js";
import { SelectionBar, selectionIn } from "./selection.js";

/** What the picture shows, in a sentence. */
function Commentary({ staircase }: { staircase: Staircase }): JSX.Element {
  const { variables, unknown, prolongation, divisor, walk, coneCount } = staircase;
  const latex = (term: Term): string => termNames(term, staircase).latex;
  if (prolongation) {
    const { term, variable, power, product } = prolongation;
    const factor = unknown
      ? `\\partial_{${latexName(variables[variable])}}${power > 1 ? `^{${power}}` : ""}`
      : `${latexTerm(variableTerm(variables.length, variable, power), variables)} \\cdot`;
    const equation = <Formula latex={`${factor} ${latex(term)} = ${latex(product)}`} />;
    if (divisor)
      return (
        <Verdict holds>
          The prolongation {equation} lies in the cone of <Formula latex={latex(divisor)} />. Nothing is
          added.
        </Verdict>
      );
    if (walk)
      return (
        <Verdict holds={false}>The prolongation {equation} lies in no cone, so it joins the set.</Verdict>
      );
    return (
      <Verdict holds={false}>
        Not complete: {equation} is {unknown ? "principal" : "in the ideal"}, but in no cone.
      </Verdict>
    );
  }
  if (walk?.ending === "endless")
    return (
      <Verdict holds={false}>And so on for ever: in these coordinates the completion is infinite.</Verdict>
    );
  if (walk?.ending === "long")
    return <Verdict holds={false}>The completion goes on. Choose Completed to see its end.</Verdict>;
  if (coneCount === 0)
    return <Verdict holds>There are no generators, so every term lies outside the ideal.</Verdict>;
  return (
    <Verdict holds>
      Complete: {unknown ? "the principal derivatives are" : "the ideal is"} covered by{" "}
      {counted(coneCount, "cone")}, with no gap.
    </Verdict>
  );
}

/** The staircase under one division. Beside another it `isBrief`, and leaves out the complement that they share. */
function Stairs({
  staircase,
  outline,
  selection,
  isBrief,
}: {
  staircase: Staircase;
  outline: Outline;
  selection: Selection;
  isBrief: boolean;
}): JSX.Element {
  const { lattice, obstacle, isCropped, omitsGenerators, variables, division } = staircase;
  const toggle = outline.isTermList ? (term: Term): void => rewrite("withToggled", { term }) : undefined;
  const list = { selection, division, isDifferential: outline.kind === "pde" };
  return (
    <div class="figure">
      {isBrief && <h3>{DIVISION_TEXTS[division][0]}</h3>}
      {obstacle && (
        <Notice
          failure={division === workspace.value.division ? obstacle : { ...obstacle, hint: undefined }}
        />
      )}
      <Commentary staircase={staircase} />
      <div class={`staircase in-${variables.length}`}>
        {lattice && (
          <div class="figure">
            <LatticeFigure lattice={lattice} onToggle={toggle} isBrief={isBrief} />
            {!isBrief && <Legend />}
            {omitsGenerators && (
              <p class="aside">
                The completion leaves out a generator that is a multiple of another. Choose As given to see
                its cone.
              </p>
            )}
            {isCropped && (
              <p class="aside">Some cones start beyond the edge of the picture. The tables list them all.</p>
            )}
          </div>
        )}
        <div class="cone-lists">
          <ConeList side="ideal" {...list} onRemove={toggle} />
          {!isBrief && <ConeList side="complement" {...list} />}
        </div>
      </div>
    </div>
  );
}

/** The pictures as they are turned now, and the tables of the first division. */
function writersOf(staircases: readonly Staircase[], selection: Selection): Writers {
  const tables = reportWriters({ report: "cones", ...selection });
  const lattices = staircases.flatMap(({ lattice }) => lattice ?? []);
  if (lattices.length === 0) return tables;
  const { svg, tikz } = sceneWriters((palette) =>
    sideBySide(
      lattices.flatMap((lattice) =>
        staircaseScenes(lattice, palette, camera.peek()).slice(0, lattices.length > 1 ? 1 : 2),
      ),
    ),
  );
  const remark = async (): Promise<string> =>
    (await askOnce("caveats", { of: "groebner" })).isProbable ? "% The result is probable.\n" : "";
  return { ...tables, svg, tikz: async () => `${await tikz?.()}${await remark()}` };
}

function StaircasePanel({ outline }: { outline: Outline }): JSX.Element {
  const { division, beside: chosen } = workspace.value;
  const beside = chosen === division ? "" : chosen;
  const selection = selectionIn(outline);
  const result = useQuery("staircases", {
    ...selection,
    divisions: beside ? [division, beside] : [division],
  });
  const shown = result.outcome?.status === "done" ? result.outcome.value : [];
  const others = DIVISIONS.filter((one) => one !== division).map(
    (one) => [one, `Beside ${DIVISION_TEXTS[one][0]}`] as const,
  );
  const length = Math.max(-1, ...shown.map(({ walk }) => walk?.length ?? -1));
  const isDrawn = shown[0]?.lattice !== undefined;
  return (
    <Panel
      title="Staircase"
      actions={<Exports name="staircase" writers={writersOf(shown, selection)} />}
      lead={
        <>
          A division lets each term be multiplied by some variables only, which gives it a cone. A set of
          terms is complete when its cones cover all its multiples.
        </>
      }
    >
      <SelectionBar outline={outline} stages={["given", "steps", "complete"]} stage={selection.stage}>
        <Select<typeof beside>
          label="Second division"
          isInline
          value={beside}
          options={[["", "One division"], ...others]}
          onChange={(next) => change({ beside: next })}
        />
      </SelectionBar>
      <Await result={result}>
        {(staircases) => (
          <>
            {length >= 0 && (
              <Stepper
                step={Math.min(selection.step, length)}
                length={length}
                onStep={(step) => change({ step })}
              />
            )}
            <div class={staircases.length > 1 ? "rivals" : undefined}>
              {staircases.map((staircase, i) => (
                <Stairs
                  key={i}
                  staircase={staircase}
                  outline={outline}
                  selection={selection}
                  isBrief={staircases.length > 1}
                />
              ))}
            </div>
            {isDrawn && staircases.length > 1 && <Legend />}
            {!isDrawn && (
              <p class="aside">
                A staircase can be drawn in two or three variables. The Diagrams show any number.
              </p>
            )}
            {isDrawn && !outline.isTermList && (
              <p class="aside">
                These are the system's leading terms. To add and remove terms,{" "}
                <button type="button" class="link" onClick={() => rewrite("leadingTermList", selection)}>
                  replace the system by them
                </button>
                .
              </p>
            )}
          </>
        )}
      </Await>
    </Panel>
  );
}

export function StaircaseView({ outline }: { outline: Outline }): JSX.Element {
  return (
    <>
      <Caveats of="groebner" />
      <StaircasePanel outline={outline} />
    </>
  );
}
