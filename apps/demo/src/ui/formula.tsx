import katex from "katex";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** In characters of LaTeX. A longer formula would hold up the page. */
const MAX_LENGTH = 12_000;

/** Nobody reads the middle of a number that is longer than a line. Copied LaTeX has every digit. */
function shortenNumbers(latex: string): string {
  return latex.replace(
    /\d{41,}/g,
    (digits) =>
      `${digits.slice(0, 8)}\\,{\\scriptstyle\\langle ${digits.length - 16}\\text{ digits}\\rangle}\\,${digits.slice(-8)}`,
  );
}

/** Typeset mathematics, which breaks across lines. KaTeX is not told to trust it, so it can hold no link or markup. */
export function Formula({ latex, large }: { latex: string; large?: boolean }): JSX.Element {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const shown = shortenNumbers(latex);
    const source = shown.length > MAX_LENGTH ? "\\text{(too long to show: copy the LaTeX)}" : shown;
    if (host.current)
      katex.render(large ? `\\displaystyle ${source}` : source, host.current, {
        throwOnError: false,
        strict: false,
        maxExpand: MAX_LENGTH,
      });
  }, [latex, large]);
  return <span class="formula" ref={host} />;
}
