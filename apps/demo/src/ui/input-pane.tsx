import type { JSX } from "preact";
import { EXAMPLES, GALLERY } from "../state/gallery.js";
import { accepted, change, edit, open, reading, workspace } from "../state/store.js";
import { DIVISIONS, type Problem } from "../state/workspace.js";
import { Choice } from "./controls.js";
import { Editor } from "./editor.js";
import { Notice } from "./notice.js";
import { VariableOrder } from "./variable-order.js";

const DIVISION_TEXTS: Readonly<Record<Problem["division"], readonly [name: string, rule: string]>> = {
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

function Gallery(): JSX.Element {
  const current = EXAMPLES.find((example) => example.workspace.text === workspace.value.text);
  const pick = (title: string): void => {
    const example = EXAMPLES.find((one) => one.title === title);
    if (example) open(example.workspace);
  };
  return (
    <label class="field">
      <span>Example</span>
      <select value={current?.title ?? ""} onChange={(event) => pick(event.currentTarget.value)}>
        <option value="" disabled hidden>
          Your own system
        </option>
        {Object.entries(GALLERY).map(([group, examples]) => (
          <optgroup key={group} label={group}>
            {examples.map(({ title }) => (
              <option key={title} value={title}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

/** A setting of the header, which a pick overrides as the command line's flag does. */
function Override({
  setting,
  label,
  values,
}: {
  setting: "field" | "order";
  label: string;
  values: readonly string[];
}): JSX.Element {
  const value = workspace.value[setting];
  const written = accepted.value?.problem[setting] === "" ? accepted.value.outline[setting] : undefined;
  return (
    <label class="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => change({ [setting]: event.currentTarget.value })}>
        <optgroup label="As in the text">
          <option value="">{written ?? "as in the text"}</option>
        </optgroup>
        <optgroup label="Instead">
          {[...new Set([...values, value])].map(
            (one) =>
              one && (
                <option key={one} value={one}>
                  {one}
                </option>
              ),
          )}
        </optgroup>
      </select>
    </label>
  );
}

export function InputPane(): JSX.Element {
  const { text, division } = workspace.value;
  const outcome = reading.value;
  const failure = outcome?.status === "failed" ? outcome.failure : undefined;
  return (
    <section class="input card" aria-label="Input">
      <Gallery />
      <Editor text={text} failure={failure} onChange={edit} />
      {failure && <Notice failure={failure} />}
      {!failure &&
        accepted.value?.outline.notes.map((note) => (
          <p key={note} class="aside">
            Note: {note}
          </p>
        ))}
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
        <Override setting="order" label="Term order" values={["degrevlex", "deglex", "lex"]} />
        <Override
          setting="field"
          label="Field"
          values={["QQ", "GF(2)", "GF(3)", "GF(7)", "GF(32003)", "GF(2147483647)"]}
        />
      </div>
      <VariableOrder />
    </section>
  );
}
