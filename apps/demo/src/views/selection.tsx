/** Which terms the staircase and the diagrams show. */
import type { ComponentChildren, JSX } from "preact";
import { change, workspace } from "../state/store.js";
import { Choice } from "../ui/controls.js";
import type { Outline } from "../worker/outline.js";
import type { Selection } from "../worker/terms.js";

type Stage = Selection["stage"];

/** Beyond this, a field for a number replaces the strip of components. */
const MAX_LISTED = 6;

export function selectionIn({ rank }: Outline): Selection {
  const { stage, step, component } = workspace.value;
  return { stage, step: stage === "steps" ? step : 0, component: Math.min(component, rank - 1) };
}

/** Each component of a module has a staircase of its own. */
export function ComponentChoice({ outline }: { outline: Outline }): JSX.Element | null {
  const { rank, unknowns } = outline;
  const { component } = selectionIn(outline);
  const pick = (next: number): void => change({ component: next, step: 0 });
  if (rank === 1) return null;
  if (rank > MAX_LISTED) {
    return (
      <label class="inline">
        Component
        <input
          type="number"
          min={1}
          max={rank}
          value={component + 1}
          onChange={({ currentTarget }) =>
            currentTarget.reportValidity() && pick(currentTarget.valueAsNumber - 1)
          }
          required
        />
      </label>
    );
  }
  const options = Array.from({ length: rank }, (_, i): [number, string] => [i, unknowns?.[i] ?? `e${i + 1}`]);
  return <Choice label="Component" value={component} options={options} onChange={pick} />;
}

/** The choice among some stages of the completion, and that of the component. */
export function SelectionBar({
  outline,
  stages,
  stage,
  children,
}: {
  outline: Outline;
  stages: readonly Stage[];
  stage: Stage;
  children?: ComponentChildren;
}): JSX.Element {
  const names = {
    given: outline.isTermList ? "As given" : "Leading terms",
    steps: "Step by step",
    complete: "Completed",
  };
  return (
    <div class="toolbar">
      <Choice
        label="Stage"
        value={stage}
        options={stages.map((one) => [one, names[one]])}
        onChange={(next) => change({ stage: next, step: 0 })}
      />
      <ComponentChoice outline={outline} />
      {children}
    </div>
  );
}
