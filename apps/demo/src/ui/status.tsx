import type { Progress } from "@inv/monomial";
import { capitalised, counted } from "@inv/report";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { cancel, reader, solver } from "../state/store.js";
import { toast } from "../state/toast.js";

/** In milliseconds. Most answers come within the first tick, and then nothing flashes. */
const TICK = 200;

function figures({ degree, size, pending, matrix, primes }: Progress): string[] {
  return [
    degree !== undefined && `degree ${degree}`,
    size !== undefined && counted(size, "element"),
    pending !== undefined && `${pending} waiting`,
    matrix !== undefined && `${matrix.rows} × ${matrix.columns} matrix`,
    primes !== undefined && counted(primes, "prime"),
  ].filter((figure) => figure !== false);
}

function Running({ progress }: { progress: Progress }): JSX.Element | null {
  const [elapsed, setElapsed] = useState(0);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => setElapsed(performance.now() - start), TICK);
    return () => clearInterval(timer);
  }, []);
  if (elapsed === 0) return null;
  return (
    <div class="running">
      <span class="spinner" role="progressbar" aria-label="Computing" />
      <span class="figures">
        {[`${capitalised(progress.phase)}, ${(elapsed / 1000).toFixed(1)} s`, ...figures(progress)].join(
          " · ",
        )}
      </span>
      <button type="button" title="Cancel (Escape)" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

/** Floats over the foot of the window, so that Cancel is in reach wherever the page is scrolled to. */
export function Status(): JSX.Element {
  const progress = solver.progress.value ?? reader.progress.value;
  useEffect(() => {
    const onKey = ({ key, defaultPrevented }: KeyboardEvent): void => {
      // Escape first closes a list of completions, or a menu.
      if (key === "Escape" && !defaultPrevented && !document.querySelector(":popover-open")) cancel();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return (
    <div class="status">
      <p class="toast" role="status">
        {toast.value}
      </p>
      {progress && <Running progress={progress} />}
    </div>
  );
}
