import katex from "katex";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { KATEX_OPTIONS, readable } from "./typeset.js";

/** Typeset mathematics, which breaks across lines. */
export function Formula({ latex, large }: { latex: string; large?: boolean }): JSX.Element {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (host.current)
      katex.render((large ? "\\displaystyle " : "") + readable(latex), host.current, KATEX_OPTIONS);
  }, [latex, large]);
  return <span class="formula" ref={host} />;
}
