import { readHeader } from "@inv/formats/internal";
import { InvError } from "@inv/monomial";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { accepted, change, reading, rewrite, workspace } from "../state/store.js";
import { DIVISIONS, type Division } from "../state/workspace.js";
import { Choice, Select } from "./controls.js";
import { VariableOrder } from "./variable-order.js";

export const DIVISION_TEXTS: Readonly<Record<Division, readonly [name: string, rule: string]>> = {
  janet: [
    "Janet",
    "A variable is multiplicative for a term that has its highest power, among the terms that agree in all greater variables.",
  ],
  "janet-like": [
    "Janet-like",
    "As Janet's, but a cone reaches up to the next power that occurs, so a basis does not grow with its exponents.",
  ],
  pommaret: [
    "Pommaret",
    "The least variable in a term, and all below it, are multiplicative. The basis can be infinite.",
  ],
  thomas: ["Thomas", "A variable is multiplicative for a term that has its highest power in the whole set."],
};

const ORDERS = ["degrevlex", "deglex", "lex"];
const PRIME_FIELDS = ["QQ", "GF(2)", "GF(3)", "GF(7)", "GF(32003)", "GF(2147483647)"];

/** The header as it is written, also while the rest has an error. A script has none. */
function headerOf(text: string): ReturnType<typeof readHeader>["header"] {
  try {
    return readHeader({ text }).header;
  } catch (error) {
    if (error instanceof InvError) return {};
    throw error;
  }
}

function HeaderChoice({
  setting,
  label,
  value,
  values,
}: {
  setting: "field" | "order";
  label: string;
  value: string;
  values: string[];
}): JSX.Element {
  const options = [...new Set([...values, value])].map((one) => [one, one] as const);
  return (
    <Select
      label={label}
      value={value}
      options={options}
      onChange={(next) => rewrite("withSettings", { [setting]: next })}
    />
  );
}

/** The division belongs to the page. The other controls show the text's header, and edit it. */
export function Settings(): JSX.Element {
  const { text, division } = workspace.value;
  const header = useMemo(() => headerOf(text), [text]);
  const outline = reading.value?.status === "failed" ? undefined : accepted.value?.outline;
  const field = header.field?.value || outline?.field || "QQ";
  const parameters = /\(\s*\p{L}.*/u.exec(field)?.[0] ?? "";
  return (
    <div class="settings">
      <div class="division">
        <Choice
          label="Division"
          showsLabel
          value={division}
          options={DIVISIONS.map((one) => [one, DIVISION_TEXTS[one][0]])}
          onChange={(next) => change({ division: next })}
        />
        <p class="aside">{DIVISION_TEXTS[division][1]}</p>
      </div>
      <div class="pair">
        <HeaderChoice
          setting="order"
          label="Term order"
          value={header.order?.value || outline?.order || ORDERS[0]}
          values={ORDERS}
        />
        {!accepted.value?.outline.unknowns && (
          <HeaderChoice
            setting="field"
            label="Field"
            value={field}
            values={PRIME_FIELDS.map((prime) => prime + parameters)}
          />
        )}
      </div>
      <VariableOrder />
    </div>
  );
}
