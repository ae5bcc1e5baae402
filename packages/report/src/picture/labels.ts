import { termLabel } from "@inv/barcode";
import { latexName, latexTerm, type Term, termDegree, variableTerm } from "@inv/monomial";
import type { Label, Point } from "./scene.js";

/** How terms are written: as products of the variables, or as derivatives of an `unknown`. */
export interface Naming {
  readonly variables: readonly string[];
  readonly unknown?: string | undefined;
}

/** Up to this order a derivative repeats its variables, as in u_xxy. A longer index has powers. */
const MAX_SPELLED = 5;

export function termNames(
  term: Term,
  { variables, unknown }: Naming,
): Pick<Label, "text" | "index" | "latex"> {
  if (unknown === undefined) return { text: termLabel(term, variables), latex: latexTerm(term, variables) };
  const name = { text: termLabel([1], [unknown]), latex: latexName(unknown) };
  if (termDegree(term) === 0) return name;
  const factors =
    termDegree(term) > MAX_SPELLED
      ? [term]
      : term.flatMap((exponent, i) => new Array<Term>(exponent).fill(variableTerm(term.length, i)));
  const base = /[_^]/.test(name.latex) ? `{${name.latex}}` : name.latex;
  return {
    text: name.text,
    index: factors.map((factor) => termLabel(factor, variables)).join(""),
    latex: `${base}_{${factors.map((factor) => latexTerm(factor, variables)).join(" ")}}`,
  };
}

/** In ems. */
function widthOf(text = ""): number {
  return Array.from(text).reduce((sum, character) => sum + (/\p{No}/u.test(character) ? 0.38 : 0.53), 0);
}

/** A term around a point, small enough to fit `room` pixels. */
export function termShape(
  at: Point,
  term: Term,
  naming: Naming,
  fill: string,
  room: number,
  greatest = 18,
): Label {
  const names = termNames(term, naming);
  const size = Math.min(greatest, room / (widthOf(names.text) + 0.7 * widthOf(names.index)));
  return { kind: "label", at, ...names, size, fill, isMath: true };
}
