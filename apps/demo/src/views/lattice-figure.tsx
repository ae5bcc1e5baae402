import { equalTerms, type Term, termKey } from "@inv/monomial";
import {
  FIRST_CAMERA,
  type Lattice,
  PALETTES,
  placeOf,
  sceneSvg,
  staircaseScenes,
  termNames,
} from "@inv/report/internal";
import { signal } from "@preact/signals";
import type { HTMLAttributes, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { pointed } from "../state/highlight.js";
import { theme } from "../state/theme.js";
import { Move } from "../ui/controls.js";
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

const SOLID_KEYS = ", Page Up and Page Down. Turn it with Shift and the arrow keys";

/** In degrees: for a key or a button, and for each pixel of a drag. */
const TURN = 15;
const TURN_A_PIXEL = 0.5;

/** In pixels. A pointer that moves less is clicking. */
const LEAST_DRAG = 5;

/** One for all pictures in space, so that they turn together. */
export const camera = signal(FIRST_CAMERA);

function turn(right: number, down: number, from = camera.value): void {
  camera.value = {
    azimuth: from.azimuth - right,
    elevation: Math.max(-80, Math.min(80, from.elevation + down)),
  };
}

function cellUnder({ target }: Event): Term | undefined {
  return target instanceof Element ? target.getAttribute("data-cell")?.split(",").map(Number) : undefined;
}

function Readout({ lattice, term }: { lattice: Lattice; term: Term }): JSX.Element {
  const { side, cone } = placeOf(lattice, term);
  const typeset = (one: Term): JSX.Element => <Formula latex={termNames(one, lattice).latex} />;
  const [inside, outside] = lattice.unknown
    ? ["is principal", "is parametric"]
    : ["is in the ideal", "lies outside the ideal"];
  if (!cone)
    return (
      <>
        {typeset(term)} {inside}, but in no cone.
      </>
    );
  if (side === "ideal" && equalTerms(cone.vertex, term))
    return (
      <>
        {typeset(term)} {cone.isGenerator ? "is a generator." : "was added by the completion."}
      </>
    );
  return (
    <>
      {typeset(term)} {side === "ideal" ? inside : outside}, in the cone of {typeset(cone.vertex)}.
    </>
  );
}

/** The staircase, with a cursor that follows the pointer and the arrow keys. In space, a drag turns it. */
export function LatticeFigure({
  lattice,
  onToggle,
  isBrief,
}: {
  lattice: Lattice;
  onToggle?: (term: Term) => void;
  isBrief: boolean;
}): JSX.Element {
  const { extent } = lattice;
  const isSolid = extent.length === 3;
  const palette = PALETTES[theme.value];
  const pictures = useMemo(() => {
    const scenes = staircaseScenes(lattice, palette, camera.value).slice(0, isBrief ? 1 : 2);
    return scenes.map((scene) => ({ title: scene.title, svg: sceneSvg(scene, "live") }));
  }, [lattice, palette, camera.value, isBrief]);
  const [last, setCursor] = useState<Term>();
  const drag = useRef({ x: 0, y: 0, from: FIRST_CAMERA, isDown: false, hasTurned: false });
  const clamped = (term: Term = []): Term =>
    extent.map((size, i) => Math.max(0, Math.min(size - 1, term[i] ?? 0)));
  const cursor = last && clamped(last);
  // Only a pointer that moves takes the cursor. One that rests also gets `pointerover`, at each redrawing.
  const follow = (event: PointerEvent): void => {
    const cell = cellUnder(event);
    if (cell?.join() !== last?.join()) setCursor(cell);
  };
  const surface: HTMLAttributes<HTMLDivElement> = {
    role: "application",
    "aria-label": `The lattice of terms. Move with the arrow keys${isSolid ? SOLID_KEYS : ""}.`,
    tabIndex: 0,
    onKeyDown(event): void {
      const [variable, step] = MOVES[event.key] ?? [];
      const from = clamped(cursor);
      if (event.key === "Enter" || event.key === " ") onToggle?.(from);
      else if (isSolid && event.shiftKey && variable < 2)
        turn(variable === 0 ? TURN * step : 0, variable === 1 ? -TURN * step : 0);
      else if (variable < extent.length && !event.altKey) {
        const next = clamped(from.with(variable, from[variable] + step));
        const { cone } = placeOf(lattice, next);
        setCursor(next);
        pointed.value = cone && termKey(cone.vertex, cone.component);
      } else return;
      event.preventDefault();
    },
    onPointerDown(event): void {
      const isDown = isSolid && event.target !== event.currentTarget;
      drag.current = { x: event.clientX, y: event.clientY, from: camera.value, isDown, hasTurned: false };
      follow(event);
    },
    onPointerMove(event): void {
      const { x, y, from, isDown, hasTurned } = drag.current;
      const [right, down] = [event.clientX - x, event.clientY - y];
      if (!isDown || event.buttons !== 1 || (!hasTurned && Math.hypot(right, down) < LEAST_DRAG))
        follow(event);
      else {
        // The shape under the pointer is about to be replaced.
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current.hasTurned = true;
        turn(TURN_A_PIXEL * right, TURN_A_PIXEL * down, from);
      }
    },
    onPointerUp(): void {
      drag.current.isDown = false;
    },
    onClick(event): void {
      const cell = cellUnder(event);
      if (cell && !drag.current.hasTurned) onToggle?.(cell);
    },
    onPointerLeave: ({ pointerType }) => pointerType === "mouse" && setCursor(undefined),
    onFocus: () => setCursor(clamped),
    onBlur: () => setCursor(undefined),
  };
  const isGenerator = cursor && lattice.generators.some((generator) => equalTerms(generator, cursor));
  const invitation = onToggle
    ? "Click a term to add it as a generator, or a generator to remove it."
    : "Point at a term to see its cone.";
  return (
    <>
      <div class={`lattice${onToggle ? " editable" : ""}${isSolid ? " solid" : ""}`}>
        {pictures.map(({ title, svg }, i) => (
          <Picture
            key={i}
            svg={svg}
            caption={
              isSolid
                ? `${title}, from ${camera.value.elevation > 0 === (i === 0) ? "below" : "above"}`
                : undefined
            }
            surface={surface}
          >
            {isSolid && i === 0 && (
              <>
                <Move label="Turn left" sign="↶" onMove={() => turn(-TURN, 0)} />
                <Move label="Turn right" sign="↷" onMove={() => turn(TURN, 0)} />
                <Move
                  label="Turn back to the start"
                  sign="⌂"
                  isPossible={camera.value !== FIRST_CAMERA}
                  onMove={() => {
                    camera.value = FIRST_CAMERA;
                  }}
                />
              </>
            )}
          </Picture>
        ))}
        {cursor && (
          <style>{`#view .lattice [data-cell="${cursor.join()}"] { stroke: var(--ink); stroke-width: 2.5px }`}</style>
        )}
      </div>
      <p class="readout aside" aria-live="polite">
        {cursor ? (
          <Readout lattice={lattice} term={cursor} />
        ) : (
          `${invitation}${isSolid ? " Drag to turn." : ""}`
        )}
        {cursor && onToggle && ` Click or press Enter to ${isGenerator ? "remove" : "add"} it.`}
      </p>
    </>
  );
}
