import type { ComponentType, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { accepted, change, reading, showsHelp, workspace } from "../state/store.js";
import { VIEWS, type View } from "../state/workspace.js";
import { lazy } from "../ui/lazy.js";
import { Cancelled } from "../ui/panel.js";
import type { Outline } from "../worker/outline.js";
import { BasisView } from "./basis.js";
import { ProofBar } from "./caveats.js";
import { fits } from "./fit.js";
import { StaircaseView } from "./staircase.js";

const Help = lazy(async () => (await import("./help.js")).Help);

const TABS: Readonly<Record<View, readonly [title: string, content: ComponentType<{ outline: Outline }>]>> = {
  staircase: ["Staircase", StaircaseView],
  basis: ["Basis", BasisView],
  reduce: ["Normal forms", lazy(async () => (await import("./reduce.js")).ReduceView)],
  diagrams: ["Diagrams", lazy(async () => (await import("./diagrams.js")).DiagramsView)],
  ordering: ["Ordering", lazy(async () => (await import("./ordering.js")).OrderingView)],
  hilbert: ["Hilbert", lazy(async () => (await import("./hilbert.js")).HilbertView)],
  resolution: ["Resolution", lazy(async () => (await import("./resolution.js")).ResolutionView)],
  solutions: ["Solutions", lazy(async () => (await import("./solutions.js")).SolutionsView)],
  elimination: ["Elimination", lazy(async () => (await import("./elimination.js")).EliminationView)],
  symmetries: ["Symmetries", lazy(async () => (await import("./analysis.js")).SymmetriesView)],
  connection: ["Connection", lazy(async () => (await import("./analysis.js")).ConnectionView)],
  potentials: ["Potentials", lazy(async () => (await import("./analysis.js")).PotentialsView)],
  compare: ["Compare", lazy(async () => (await import("./compare.js")).CompareView)],
};

function Tabs({ views, current }: { views: readonly View[]; current: View }): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = views.indexOf(current);
    const target = { ArrowLeft: at - 1, ArrowRight: (at + 1) % views.length, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    change({ view: views.at(target), step: 0 });
    document.getElementById(`tab-${views.at(target)}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {views.map((view) => (
        <button
          key={view}
          type="button"
          role="tab"
          id={`tab-${view}`}
          aria-selected={view === current}
          aria-controls="view"
          tabIndex={view === current ? 0 : -1}
          onClick={() => change({ view, step: 0 })}
        >
          {TABS[view][0]}
        </button>
      ))}
    </div>
  );
}

/** Only the view in sight is on the page, and so only its results are computed. */
function Views({ outline }: { outline: Outline }): JSX.Element {
  const views = VIEWS.filter((view) => fits(view, outline));
  const current = [workspace.value.view, "basis" as const].find((view) => views.includes(view)) ?? views[0];
  const Content = TABS[current][1];
  const status = reading.value?.status;
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => panel.current?.scrollTo(0, 0), [current]);
  return (
    <>
      <Tabs views={views} current={current} />
      {status === "failed" && (
        <p class="notice stale">These are the results of the last input that could be read.</p>
      )}
      <div
        id="view"
        ref={panel}
        role="tabpanel"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
        tabIndex={0}
        aria-labelledby={`tab-${current}`}
        aria-busy={status === undefined}
        inert={status === "failed" || status === "cancelled"}
      >
        <ProofBar />
        <Content outline={outline} />
      </div>
    </>
  );
}

export function Results(): JSX.Element {
  const outline = accepted.value?.outline;
  const status = reading.value?.status;
  return (
    <section class="results card" aria-label="Results" aria-busy={!outline && !status}>
      {status === "cancelled" && <Cancelled />}
      {showsHelp.value ? (
        <Help />
      ) : outline ? (
        <Views outline={outline} />
      ) : (
        status === "failed" && <p class="notice">The input has an error.</p>
      )}
    </section>
  );
}
