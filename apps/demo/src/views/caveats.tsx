import type { JSX } from "preact";
import { useQuery } from "../engine/use-query.js";
import { change, workspace } from "../state/store.js";
import { Formula } from "../ui/formula.js";
import { Scrolls } from "../ui/scrolls.js";

export function NonZero({ factors }: { factors: readonly string[] }): JSX.Element | null {
  if (factors.length === 0) return null;
  return (
    <Scrolls kind="aside">
      Assumed to be non-zero: <Formula latex={factors.join(",\\allowbreak\\; ")} />
    </Scrolls>
  );
}

export function Probable(): JSX.Element {
  return (
    <div class="notice probable">
      <p>
        <strong>Probable.</strong> The result rests on random choices, each with a tiny chance of error.
      </p>
      <button type="button" onClick={() => change({ certify: true })}>
        Prove it
      </button>
    </div>
  );
}

/** The way back from "Prove it", which is there while the proof runs too. */
export function ProofBar(): JSX.Element | null {
  if (!workspace.value.certify) return null;
  return (
    <div class="notice">
      <p>Only proved results are shown, and they can take much longer.</p>
      <button type="button" onClick={() => change({ certify: false })}>
        Accept probable ones
      </button>
    </div>
  );
}

/** What a view rests on, if anything: factors that were divided by, and random choices. It stands first. */
export function Caveats({ of }: { of: "groebner" | "basis" }): JSX.Element | null {
  const { outcome } = useQuery("caveats", { of });
  if (outcome?.status !== "done") return null;
  return (
    <>
      {outcome.value.isProbable && !workspace.value.certify && <Probable />}
      <NonZero factors={outcome.value.nonZero} />
    </>
  );
}
