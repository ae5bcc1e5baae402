import { InputError } from "./errors.js";
import type { Term } from "./term.js";

function checkNames(term: Term, variables: readonly string[]): void {
  if (term.length <= variables?.length) return;
  throw new InputError("a term is written from a list of exponents, and a list with a name for each");
}

/** A term as text, such as `x^2*y`. */
export function formatTerm(term: Term, variables: readonly string[]): string {
  checkNames(term, variables);
  let text = "";
  for (let i = 0; i < term.length; i++) {
    if (term[i] === 0) continue;
    text += `${text ? "*" : ""}${variables[i]}${term[i] === 1 ? "" : `^${term[i]}`}`;
  }
  return text || "1";
}

/** A term for LaTeX's math mode, such as `x_{1}^{2} y`. */
export function latexTerm(term: Term, variables: readonly string[]): string {
  checkNames(term, variables);
  const factors = term.flatMap((exponent, i) =>
    exponent === 0 ? [] : [latexName(variables[i]) + (exponent === 1 ? "" : `^{${exponent}}`)],
  );
  // Words would run together.
  return factors.join(factors.some((factor) => factor.startsWith("\\mathit")) ? " \\, " : " ") || "1";
}

const GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
const GREEK_NAMES: readonly string[] = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon " +
  "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
).split(" ");

/** A name for LaTeX's math mode: `x12` becomes `x_{12}` and `alpha` becomes `\alpha`. No name is a command. */
export function latexName(name: string): string {
  const [, stem, index] = /^(\p{L}+)_?(\d+)$/u.exec(name) ?? [name, name, ""];
  const subscript = index ? `_{${index}}` : "";
  const greek = stem.length === 1 ? GREEK_NAMES[GREEK_LETTERS.indexOf(stem)] : stem;
  if (GREEK_NAMES.includes(greek)) return `\\${greek}${subscript}`;
  if (/^[A-Za-z]$/.test(stem)) return stem + subscript;
  return `\\mathit{${Array.from(stem, latexCharacter).join("")}}${subscript}`;
}

function latexCharacter(character: string): string {
  if (GREEK_LETTERS.includes(character)) return `\\${GREEK_NAMES[GREEK_LETTERS.indexOf(character)]} `;
  if ("#$%&_{}".includes(character)) return `\\${character}`;
  if (character === "\\") return "\\backslash ";
  if (character === "^") return "\\hat{}";
  if (character === "~") return "\\sim ";
  if (/\s/.test(character)) return "\\ ";
  // Math mode takes no letter such as é.
  return character > "~" ? `\\textit{${character}}` : character;
}

/** Text that stays text inside an element or a quoted attribute of SVG or HTML. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
