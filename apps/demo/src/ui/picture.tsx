import { PALETTES, type Palette, type Scene, sceneSvg } from "@inv/report/internal";
import type { ComponentChildren, HTMLAttributes, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { theme } from "../state/theme.js";
import { Move } from "./controls.js";
import { useScrollStop } from "./scrolls.js";

/** Smaller than this, text cannot be read, so at first a picture scrolls instead. */
const LEAST_SCALE = 0.55;

const ZOOM_STEP = 1.3;
const MIN_ZOOM = 0.02;
const MAX_ZOOM = 6;

interface PictureProps {
  readonly svg: string;
  /** How large it is at first, if there is room. Without, it is fitted to its place. */
  readonly scale?: number;
  readonly caption?: string | undefined;
  /** More buttons. */
  readonly children?: ComponentChildren;
  /** For a picture that takes the pointer and the keys. */
  readonly surface?: HTMLAttributes<HTMLDivElement>;
}

function sizeStyle(width: number, zoom: number | "fit" | undefined, scale: number | undefined): string {
  if (typeof zoom === "number") return `width: ${zoom * width}px`;
  if (zoom === "fit" || !scale) return `width: min(100%, ${2 * width}px); max-height: var(--room)`;
  return `width: clamp(${LEAST_SCALE * width}px, 100%, ${scale * width}px)`;
}

/**
 * An SVG image, put into the page so that its terms can be pointed at. Every writer of one escapes its text.
 * Zooming only resizes it, so that the browser's own scrolling pans it, by wheel, finger or keys.
 */
export function Picture({ svg, scale, caption, children, surface }: PictureProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState<number | "fit">();
  const resize = (to: typeof zoom): void => {
    const image = host.current?.firstElementChild;
    image?.setAttribute("style", sizeStyle(Number(image.getAttribute("width")), to, scale));
  };
  useLayoutEffect(() => {
    const { scrollLeft = 0, scrollTop = 0 } = host.current ?? {};
    host.current?.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
    resize(zoom);
    if (scrollLeft || scrollTop) host.current?.scrollTo(scrollLeft, scrollTop);
  }, [svg]);
  useLayoutEffect(() => resize(zoom), [zoom, scale]);
  useScrollStop(surface ? { current: null } : host);

  /** The point under the pointer stays where it is, or else the middle. */
  const zoomBy = (factor: number, pointer?: WheelEvent): void => {
    const frame = host.current;
    const image = frame?.firstElementChild;
    const before = image instanceof SVGSVGElement && image.getScreenCTM();
    if (!frame || !before) return;
    const { x, y, width, height } = frame.getBoundingClientRect();
    const fixed = new DOMPoint(pointer?.clientX ?? x + width / 2, pointer?.clientY ?? y + height / 2);
    const next = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, before.a * factor));
    resize(next);
    setZoom(next);
    const moved = fixed.matrixTransform(before.inverse()).matrixTransform(image.getScreenCTM() ?? before);
    frame.scrollBy(moved.x - fixed.x, moved.y - fixed.y);
  };
  // A pinch on a touchpad comes as this event too.
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomBy(ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 30)), event);
  };
  return (
    <figure class={typeof zoom === "number" ? "picture zoomed" : "picture"}>
      <figcaption>
        <span>{caption}</span>
        {children}
        <Move label="Zoom out" sign="−" onMove={() => zoomBy(1 / ZOOM_STEP)} />
        <Move label="Zoom in" sign="+" onMove={() => zoomBy(ZOOM_STEP)} />
        <button type="button" title="Show the whole picture" onClick={() => setZoom("fit")}>
          Fit
        </button>
      </figcaption>
      <div class="frame" ref={host} onWheel={onWheel} {...surface} />
    </figure>
  );
}

export function ScenePicture({ draw }: { draw: (palette: Palette) => Scene }): JSX.Element {
  return <Picture svg={sceneSvg(draw(PALETTES[theme.value]), "live")} scale={1.1} />;
}
