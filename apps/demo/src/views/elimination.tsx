import type { JSX } from "preact";
import { change, workspace } from "../state/store.js";
import { Check, Choice, TextField } from "../ui/controls.js";
import { Exports, reportWriters, SYSTEM_FORMATS } from "../ui/export.js";
import { Panel } from "../ui/panel.js";
import type { Outline } from "../worker/outline.js";
import { Prose } from "./prose.js";

const LEADS = {
  eliminate:
    "All consequences of the generators that lack the chosen variables: the equations of a projection.",
  saturate: "The saturation drops the components on which all the given polynomials vanish.",
  quotient: "The quotient holds all that the given polynomials multiply into the ideal or module.",
};

export function EliminationView({ outline: { variables } }: { outline: Outline }): JSX.Element {
  const { operation, eliminated, by } = workspace.value;
  const own = variables.filter((name) => eliminated?.includes(name));
  // A choice among other variables lapses.
  const names = own.length > 0 || eliminated?.length === 0 ? own : variables.slice(0, 1);
  const source = { report: "elimination", operation, names, by } as const;
  const isAsked = operation === "eliminate" ? names.length > 0 : by.trim() !== "";
  const choose = (name: string, isChosen: boolean): void =>
    change({ eliminated: isChosen ? [...names, name] : names.filter((other) => other !== name) });
  return (
    <Panel
      title="Elimination"
      lead={LEADS[operation]}
      actions={isAsked && <Exports name={operation} writers={reportWriters(source, SYSTEM_FORMATS)} />}
    >
      <div class="toolbar">
        <Choice
          label="Operation"
          value={operation}
          options={[
            ["eliminate", "Eliminate"],
            ["saturate", "Saturate"],
            ["quotient", "Quotient"],
          ]}
          onChange={(next) => change({ operation: next })}
        />
      </div>
      {operation === "eliminate" && (
        <fieldset class="field">
          <legend>Variables to eliminate</legend>
          <div class="toolbar">
            {variables.map((name) => (
              <Check
                key={name}
                label={name}
                value={names.includes(name)}
                onChange={(next) => choose(name, next)}
              />
            ))}
          </div>
        </fieldset>
      )}
      {operation !== "eliminate" && (
        <TextField
          label="By the polynomials"
          value={by}
          placeholder={`such as ${variables.slice(0, 2).join(", ")}`}
          action="Compute"
          onChange={(next) => change({ by: next })}
        />
      )}
      {isAsked && <Prose source={source} />}
      {!isAsked && operation === "eliminate" && <p class="aside">Choose a variable.</p>}
    </Panel>
  );
}
