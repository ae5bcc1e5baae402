import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Smaller than this, text cannot be read, and the picture scrolls instead. */
const LEAST_SCALE = 0.55;

/**
 * An SVG image, put into the page so that its terms can be pointed at. Every writer of one escapes its text.
 * Given a `scale`, it is so large if there is room. Without, it takes the width of its place.
 */
export function Picture({ svg, scale }: { svg: string; scale?: number }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const image = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    const width = Number(image.getAttribute("width"));
    if (scale) image.setAttribute("style", `width: ${scale * width}px; min-width: ${LEAST_SCALE * width}px`);
    host.current?.replaceChildren(image);
  }, [svg, scale]);
  return <div class={scale ? "picture scrolls" : "picture"} ref={host} />;
}
