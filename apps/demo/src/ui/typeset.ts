import type { KatexOptions } from "katex";

/** In characters of LaTeX. A longer formula would hold up the page. */
const MAX_LENGTH = 12_000;

/** KaTeX is not told to trust its input, so a formula can hold no link and no markup. */
export const KATEX_OPTIONS: KatexOptions = {
  throwOnError: false,
  strict: false,
  maxExpand: MAX_LENGTH,
  macros: { "\\mbox": "\\text", "\\arraystretch": "1.25" },
};

/** What the page shows of a formula. Nobody reads the middle of a huge number, and copied LaTeX has it all. */
export function readable(latex: string): string {
  const shown = latex.replace(
    /\d{41,}/g,
    (digits) =>
      `${digits.slice(0, 8)}\\,{\\scriptstyle\\langle ${digits.length - 16}\\text{ digits}\\rangle}\\,${digits.slice(-8)}`,
  );
  return shown.length > MAX_LENGTH ? "\\text{(too long to show: copy the LaTeX)}" : shown;
}
