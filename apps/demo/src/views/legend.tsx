import type { JSX } from "preact";

const MARKS = [
  ["solid", "", "generator"],
  ["outlined", "", "added by the completion"],
  ["tinted", "", "its cone"],
  ["outside", "", "cone outside the ideal"],
  ["ray", "→", "multiplicative variable"],
  ["gap", "✕", "gap: in the ideal, but in no cone"],
  ["prolongation", "➔", "prolongation"],
] as const;

export function Legend(): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {MARKS.map(([mark, sign, meaning]) => (
        <li key={mark}>
          <span class={`mark ${mark}`} aria-hidden="true" data-sign={sign} />
          {meaning}
        </li>
      ))}
    </ul>
  );
}
