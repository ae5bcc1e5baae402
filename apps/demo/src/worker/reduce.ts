import { readElements } from "@inv/formats/internal";
import { opening } from "./latex.js";
import { type Page, pageOf } from "./page.js";
import type { Session } from "./session.js";

const ELEMENTS_A_PAGE = 10;

/** In characters of LaTeX, for the element that was asked about. */
const OPENING_LENGTH = 200;

/** All in LaTeX. */
export interface Reduction {
  readonly element: string;
  readonly isMember: boolean;
  readonly normalForm: string;
  /** The element as a combination of the basis, and the normal form. */
  readonly representation: string;
}

export function reductions(
  session: Session,
  { elements, page }: { elements: string; page: number },
): Page<Reduction> {
  const { module } = session.system;
  const { ring } = module;
  return pageOf(readElements(module, elements, "the elements"), page, ELEMENTS_A_PAGE, (f) => {
    const { normalForm, quotients } = session.basis().represent(f);
    const isMember = module.isZero(normalForm);
    const summands = quotients.flatMap((q, i) =>
      ring.isZero(q) ? [] : `(${ring.latex(q)})\\, g_{${i + 1}}`.replace("(1)\\, ", ""),
    );
    return {
      element: opening(f, OPENING_LENGTH, (part) => module.latex(part)).latex,
      isMember,
      normalForm: module.latex(normalForm),
      representation: [...summands, ...(isMember ? [] : ["\\text{normal form}"])].join(" + ") || "0",
    };
  });
}
