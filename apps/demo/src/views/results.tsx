import type { ComponentType, JSX } from "preact";
import { accepted, change, reading, workspace } from "../state/store.js";
import { VIEWS, type Workspace } from "../state/workspace.js";
import { Cancelled } from "../ui/panel.js";
import type { Outline } from "../worker/outline.js";
import { BasisView } from "./basis.js";
import { CompareView } from "./compare.js";
import { DiagramsView } from "./diagrams.js";
import { HilbertView } from "./hilbert.js";
import { OrderingView } from "./ordering.js";
import { ResolutionView } from "./resolution.js";
import { SolutionsView } from "./solutions.js";
import { StaircaseView } from "./staircase.js";

type View = Workspace["view"];

const TABS: Readonly<Record<View, readonly [title: string, content: ComponentType<{ outline: Outline }>]>> = {
  staircase: ["Staircase", StaircaseView],
  basis: ["Basis", BasisView],
  diagrams: ["Diagrams", DiagramsView],
  ordering: ["Ordering", OrderingView],
  hilbert: ["Hilbert series", HilbertView],
  resolution: ["Resolution", ResolutionView],
  solutions: ["Solutions", SolutionsView],
  compare: ["Compare", CompareView],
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
export function Results(): JSX.Element {
  const outline = accepted.value?.outline;
  const views = VIEWS.filter((view) => view !== "solutions" || outline?.unknowns);
  const current = views.includes(workspace.value.view) ? workspace.value.view : "basis";
  const Content = TABS[current][1];
  const status = reading.value?.status;
  return (
    <section class="results card" aria-label="Results">
      <Tabs views={views} current={current} />
      {status === "cancelled" && <Cancelled />}
      {status === "failed" && (
        <p class="notice">
          The input has an error.{outline && " These are the results of the last input that could be read."}
        </p>
      )}
      <div
        id="view"
        role="tabpanel"
        aria-labelledby={`tab-${current}`}
        aria-busy={status === undefined}
        inert={status === "failed" || status === "cancelled"}
      >
        {outline && <Content outline={outline} />}
      </div>
    </section>
  );
}
