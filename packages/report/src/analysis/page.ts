// A result is laid out once, as sentences and formulas, and then written as text or as LaTeX.
import { latexName } from "@inv/monomial";
import { formula, latexText } from "../layout/table.js";
import { type Provisos, provisoLatex, provisoText, type Style } from "../pde/notation.js";
import type { Report } from "../report.js";

/** Mathematics, in either style. */
export type Formula = (style: Style) => string;

/** Words, with formulas among them. */
export type Sentence = readonly (string | Formula)[];

/** Some sentences, and the formulas that stand under them. */
export interface Section {
  readonly sentences: readonly Sentence[];
  readonly formulas?: readonly Formula[];
}

export function nameOf(name: string): Formula {
  return (style) => (style === "latex" ? latexName(name) : name);
}

export function equation(left: Formula, right: Formula): Formula {
  return (style) => `${left(style)} = ${right(style)}`;
}

/** The formulas, with commas between them. */
export function listed(formulas: readonly Formula[]): Sentence {
  return formulas.flatMap((one, i) => (i > 0 ? [", ", one] : [one]));
}

export function page(sections: readonly Section[], provisos: Provisos): Pick<Report, "text" | "latex"> {
  return {
    *text(): Generator<string> {
      for (const [i, { sentences, formulas = [] }] of sections.entries()) {
        if (i > 0) yield "";
        for (const parts of sentences)
          yield parts.map((part) => (typeof part === "string" ? part : part("format"))).join("");
        for (const one of formulas) yield one("format").replace(/^/gm, "  ");
      }
      yield* provisoText(provisos);
    },
    *latex(): Generator<string> {
      for (const [i, { sentences, formulas = [] }] of sections.entries()) {
        if (i > 0) yield "\\medskip";
        for (const parts of sentences) {
          const words = parts.map((part) =>
            typeof part === "string" ? latexText(part) : `$${part("latex")}$`,
          );
          yield `\\noindent ${words.join("")}\\par`;
        }
        for (const one of formulas) yield formula(one("latex"));
      }
      yield* provisoLatex(provisos);
    },
  };
}
