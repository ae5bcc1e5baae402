/** A line of a report. Its parts are words and formulas by turns, and start with words. */
export interface Paragraph {
  readonly parts: readonly string[];
  /** Whether it is an item under a sentence. */
  readonly isItem: boolean;
  readonly startsSection: boolean;
}

/** What opens and closes a paragraph. */
const LAYOUT = /^(?:\{\\raggedright|\\noindent|\\hangindent=\w+|\\medskip)+|(?:\\par\}?)?(?:\\smallskip)?$/g;

function plain(latex: string): string {
  return latex
    .replace(/\\([#$%&_{}])|\\([~^])\{\}/g, "$1$2")
    .replace('\\"o', "ö")
    .replaceAll("-{}-", "--")
    .replace("; --certify proves it", "");
}

/** Reads the LaTeX of a report back, so that the page says just what the command line and the export say. */
export function paragraphsOf(latex: string): Paragraph[] {
  const lines = latex.split("\n");
  return lines.flatMap((line, i) => {
    const body = line.replace(LAYOUT, "").trim();
    if (!body || body.startsWith("%")) return [];
    const parts = body.split(/(?<!\\)\$/).map((part, k) => (k % 2 === 0 ? plain(part) : part));
    return { parts, isItem: line.includes("\\hangindent"), startsSection: lines[i - 1] === "\\medskip" };
  });
}
