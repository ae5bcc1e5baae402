/**
 * Whatever shows a term carries its `termKey` in `data-term`, or among others in `data-terms`. One style rule
 * sets `--lit` on all of them, so that pointing draws nothing again, and also reaches the libraries' pictures.
 */
import { effect, signal } from "@preact/signals";

export const pointed = signal<string | undefined>(undefined);

/** A term that stays lit, from one view to the next. */
export const pinned = signal<string | undefined>(undefined);

export function followPointer(): void {
  const point = ({ target }: Event): void => {
    const holder = target instanceof Element ? target.closest("[data-term]") : null;
    pointed.value = holder?.getAttribute("data-term") ?? undefined;
  };
  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
  const style = document.head.appendChild(document.createElement("style"));
  effect(() => {
    const term = pointed.value ?? pinned.value;
    const key = term && CSS.escape(term);
    style.textContent = key ? `[data-term="${key}"], [data-terms~="${key}"] { --lit: 1 }` : "";
  });
}
