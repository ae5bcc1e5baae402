import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Makes an element a stop for the Tab key for as long as it overflows, so that a keyboard can scroll it. */
export function useScrollStop(host: RefObject<HTMLElement | null>): void {
  const check = (): void => {
    const element = host.current;
    if (!element) return;
    const isTall =
      getComputedStyle(element).overflowY === "auto" && element.scrollHeight > element.clientHeight;
    if (isTall || element.scrollWidth > element.clientWidth) element.tabIndex = 0;
    else element.removeAttribute("tabindex");
  };
  // All are measured after all have been written, or the page would be laid out again for each.
  useLayoutEffect(() => void document.fonts.ready.then(check));
  useLayoutEffect(() => {
    const observer = new ResizeObserver(check);
    if (host.current) observer.observe(host.current);
    document.fonts.addEventListener("loadingdone", check);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", check);
    };
  }, []);
}

/** A block that scrolls sideways where it is too wide. */
export function Scrolls({
  kind = "",
  children,
}: {
  kind?: string;
  children: ComponentChildren;
}): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useScrollStop(host);
  return (
    <div class={`scrolls ${kind}`} ref={host}>
      {children}
    </div>
  );
}
