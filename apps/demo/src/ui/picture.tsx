import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** An SVG image, put into the page so that its terms can be pointed at. Every writer of one escapes its text. */
export function Picture({ svg, scrolls }: { svg: string; scrolls?: boolean }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    host.current?.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  }, [svg]);
  return <div class={scrolls ? "picture scrolls" : "picture"} ref={host} />;
}
