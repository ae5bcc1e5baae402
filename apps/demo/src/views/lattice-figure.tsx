import { equalTerms, latexTerm, type Term, termKey } from "@inv/monomial";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Lattice, placeOf } from "../picture/lattice.js";
import { PALETTES } from "../picture/palette.js";
import { sceneSvg } from "../picture/scene.js";
import { staircaseScenes } from "../picture/staircase.js";
import { pointed } from "../state/highlight.js";
import { theme } from "../state/theme.js";
import { Formula } from "../ui/formula.js";
import { Picture } from "../ui/picture.js";

/** The variable that a key moves along, and which way. */
const MOVES: Readonly<Record<string, readonly [variable: number, step: number]>> = {
  ArrowRight: [0, 1],
  ArrowLeft: [0, -1],
  ArrowUp: [1, 1],
  ArrowDown: [1, -1],
  PageUp: [2, 1],
  PageDown: [2, -1],
};

function cellUnder({ target }: Event): Term | undefined {
  return target instanceof Element ? target.getAttribute("data-cell")?.split(",").map(Number) : undefined;
}

function Readout({
  lattice,
  term,
  isEditable,
}: {
  lattice: Lattice;
  term: Term;
  isEditable: boolean;
}): JSX.Element {
  const place = placeOf(lattice, term);
  const typeset = (one: Term): JSX.Element => <Formula latex={latexTerm(one, lattice.variables)} />;
  const isGenerator = lattice.generators.some((generator) => equalTerms(generator, term));
  const offer = isEditable && ` Click or press Enter to ${isGenerator ? "remove" : "add"} it.`;
  if (place.side === "gap")
    return (
      <>
        {typeset(term)} is in the ideal, but in no cone.{offer}
      </>
    );
  if (place.side === "ideal" && equalTerms(place.cone.vertex, term)) {
    return (
      <>
        {typeset(term)} {isGenerator ? "is a generator." : "was added by the completion."}
        {offer}
      </>
    );
  }
  return (
    <>
      {typeset(term)} lies {place.side === "complement" && "outside the ideal, "}in the cone of{" "}
      {typeset(place.cone.vertex)}.{offer}
    </>
  );
}

/** The staircase, with a cursor that follows the pointer and the arrow keys. */
export function LatticeFigure({
  lattice,
  onToggle,
}: {
  lattice: Lattice;
  onToggle?: (term: Term) => void;
}): JSX.Element {
  const palette = PALETTES[theme.value];
  const pictures = useMemo(
    () => staircaseScenes(lattice, palette).map((scene) => ({ title: scene.title, svg: sceneSvg(scene) })),
    [lattice, palette],
  );
  const [last, setCursor] = useState<Term>();
  const { extent } = lattice;
  const clamped = (term: Term = []): Term =>
    extent.map((size, i) => Math.max(0, Math.min(size - 1, term[i] ?? 0)));
  const cursor = last && clamped(last);
  const onKeyDown = (event: KeyboardEvent): void => {
    const [variable, step] = MOVES[event.key] ?? [];
    const from = clamped(cursor);
    if (event.key === "Enter" || event.key === " ") onToggle?.(from);
    else if (variable < extent.length) {
      const next = clamped(from.with(variable, from[variable] + step));
      const { cone } = placeOf(lattice, next);
      setCursor(next);
      pointed.value = cone && termKey(cone.vertex, cone.component);
    } else return;
    event.preventDefault();
  };
  const onClick = (event: MouseEvent): void => {
    const cell = cellUnder(event);
    if (cell) onToggle?.(cell);
  };
  // Only a pointer that moves takes the cursor. One that rests also gets `pointerover`, at each redrawing.
  const follow = (event: PointerEvent): void => {
    const cell = cellUnder(event);
    if (cell?.join() !== last?.join()) setCursor(cell);
  };
  const keys = extent.length === 2 ? "the arrow keys" : "the arrow keys, Page Up and Page Down";
  return (
    <>
      <div
        class={onToggle ? "lattice editable" : "lattice"}
        role="application"
        aria-label={`The lattice of terms. Move with ${keys}.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
        tabIndex={0}
        onKeyDown={onKeyDown}
        onClick={onClick}
        onPointerMove={follow}
        onPointerDown={follow}
        onPointerLeave={() => setCursor(undefined)}
        onFocus={() => setCursor(clamped)}
        onBlur={() => setCursor(undefined)}
      >
        {pictures.map(({ title, svg }, i) => (
          <figure key={i}>
            <Picture svg={svg} />
            {pictures.length > 1 && <figcaption>{title}</figcaption>}
          </figure>
        ))}
        {cursor && (
          <style>{`#view .lattice [data-cell="${cursor.join()}"] { stroke: var(--ink); stroke-width: 2.5px }`}</style>
        )}
      </div>
      <p class="readout aside" aria-live="polite">
        {cursor ? (
          <Readout lattice={lattice} term={cursor} isEditable={onToggle !== undefined} />
        ) : onToggle ? (
          "Click a term to add it as a generator, or a generator to remove it."
        ) : (
          "Point at a term to see its cone."
        )}
      </p>
    </>
  );
}
