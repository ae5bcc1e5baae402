import { latexName } from "@inv/monomial";
import type { JSX } from "preact";
import { accepted, rewrite } from "../state/store.js";
import { Formula } from "./formula.js";

/** More are better reordered in the text. */
const MAX_VARIABLES = 24;

/** The variables, greatest first. The sign between two of them is a button that swaps them. */
export function VariableOrder(): JSX.Element | null {
  const variables = accepted.value?.outline.variables ?? [];
  if (variables.length < 2 || variables.length > MAX_VARIABLES) return null;
  const swap = (i: number): void =>
    rewrite("withSettings", { variables: variables.with(i, variables[i + 1]).with(i + 1, variables[i]) });
  return (
    <fieldset class="field swaps">
      <legend>Variables, greatest first</legend>
      <div class="variables">
        {variables.map((name, i) => (
          // Keyed by place, so that the button keeps the focus while the names move.
          <span key={i}>
            <Formula latex={latexName(name)} />
            {i + 1 < variables.length && (
              <button
                type="button"
                title="Swap"
                aria-label={`Swap ${name} and ${variables[i + 1]}`}
                onClick={() => swap(i)}
              >
                ⇄
              </button>
            )}
          </span>
        ))}
      </div>
    </fieldset>
  );
}
