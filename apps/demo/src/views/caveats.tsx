import type { JSX } from "preact";
import { useQuery } from "../engine/use-query.js";
import { change } from "../state/store.js";
import { Formula } from "../ui/formula.js";
import { answerOf } from "../ui/panel.js";

export function NonZero({ factors }: { factors: readonly string[] }): JSX.Element | null {
  if (factors.length === 0) return null;
  return (
    <p class="aside">
      Assumed to be non-zero: <Formula latex={factors.join(",\\allowbreak\\; ")} />
    </p>
  );
}

/** What a view rests on, if anything: factors that were divided by, and random choices. */
export function Caveats({ of }: { of: "groebner" | "basis" }): JSX.Element | null {
  const caveats = answerOf(useQuery("caveats", { of }));
  if (!caveats || (caveats.nonZero.length === 0 && !caveats.isProbable)) return null;
  return (
    <footer class="caveats">
      <NonZero factors={caveats.nonZero} />
      {caveats.isProbable && (
        <p class="aside">
          The result is probable: it rests on random choices, each with a tiny chance of error.{" "}
          <button type="button" class="link" onClick={() => change({ certify: true })}>
            Prove it
          </button>
        </p>
      )}
    </footer>
  );
}
