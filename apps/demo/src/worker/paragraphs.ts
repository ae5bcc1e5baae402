/** A line of a report. Its parts are words and formulas by turns, and start with words. */
export interface Paragraph {
  readonly parts: readonly string[];
  /** Whether it is an item under a sentence. */
  readonly isItem: boolean;
  readonly startsSection: boolean;
}

function plain(latex: string): string {
  return latex
    .replace(/\\([#$%&_{}])|\\([~^])\{\}/g, "$1$2")
    .replace('\\"o', "ö")
    .replace("; --certify proves it", "");
}

/** Reads the LaTeX of a report back, so that the page says just what the command line and the export say. */
export function paragraphsOf(latex: string): Paragraph[] {
  const lines = latex.split("\n");
  return lines.flatMap((line, i) => {
    const [, hanging, body] =
      /^\\noindent(\\hangindent=\w+)? ?(.*?)(?:\\par)?(?:\\smallskip)?$/.exec(line) ?? [];
    if (body === undefined) return [];
    const parts = body.split(/(?<!\\)\$/).map((part, k) => (k % 2 === 0 ? plain(part) : part));
    return { parts, isItem: hanging !== undefined, startsSection: lines[i - 1] === "\\medskip" };
  });
}
