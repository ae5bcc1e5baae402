import { latexName } from "@inv/monomial";
import type { JSX } from "preact";
import { useQuery } from "../engine/use-query.js";
import { change, rewrite, workspace } from "../state/store.js";
import { Stepper } from "../ui/controls.js";
import { Exports, reportWriters } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Verdict } from "../ui/notice.js";
import { Await, answerOf, Panel } from "../ui/panel.js";
import { Picture } from "../ui/picture.js";
import type { SearchStep } from "../worker/diagrams.js";
import type { Outline } from "../worker/outline.js";
import { Caveats } from "./caveats.js";
import { ComponentChoice, selectionIn } from "./selection.js";

function Chain({ variables }: { variables: readonly string[] }): JSX.Element {
  return <Formula latex={variables.map(latexName).join(" > ")} />;
}

function Finding({
  search: { isCompleteNow, found },
  outline,
}: {
  search: SearchStep;
  outline: Outline;
}): JSX.Element {
  const subject = outline.isTermList ? "The terms" : "The leading terms";
  return (
    <>
      <Verdict holds={isCompleteNow}>
        {subject} are {!isCompleteNow && "not "}Janet complete for the present ordering:{" "}
        <Chain variables={outline.variables} />
      </Verdict>
      {!found && <Verdict holds={false}>No other ordering makes them complete either.</Verdict>}
      {found && found.join() !== outline.variables.join() && (
        <Verdict holds>
          The search finds <Chain variables={found} />.{" "}
          <button type="button" class="link" onClick={() => rewrite("withSettings", { variables: found })}>
            Use this ordering
          </button>
        </Verdict>
      )}
      {!outline.isTermList && (
        <p class="aside">Under another ordering, the system may have other leading terms.</p>
      )}
    </>
  );
}

export function OrderingView({ outline }: { outline: Outline }): JSX.Element {
  const { step } = workspace.value;
  const { component } = selectionIn(outline);
  const result = useQuery("search", { component, step });
  const svg = (): string | Promise<string> =>
    answerOf(result)?.svg ?? Promise.reject(new Error("There is no picture yet."));
  const download = (
    <Exports name="ordering" writers={{ ...reportWriters({ report: "ordering", component }, []), svg }} />
  );
  return (
    <>
      <Caveats of="groebner" />
      <Panel
        title="A complete ordering"
        actions={download}
        lead={
          <>
            Janet's division depends on the order of the variables. Swap them by hand, or follow the search:
            it builds the Bar Code from the greatest variable up, and retreats when it is stuck.
          </>
        }
      >
        <div class="toolbar">
          <ComponentChoice outline={outline} />
        </div>
        <Await result={result}>
          {(search) => (
            <>
              <Finding search={search} outline={outline} />
              <h3>The search, step by step</h3>
              <Stepper
                step={Math.min(step, search.length)}
                length={search.length}
                onStep={(next) => change({ step: next })}
              />
              <p role="status">{search.sentence}</p>
              <Picture svg={search.svg} scale={1.3} />
              <ul class="details">
                {search.details.map((line) => (
                  <li key={line}>{line.trim()}</li>
                ))}
              </ul>
              {search.details.some((line) => line.includes("U(")) && (
                <p class="aside">
                  U(t, x) lists the friends of t for x: the terms over the next bar that divide t·x, each with
                  the variables that must then be multiplicative for it.
                </p>
              )}
            </>
          )}
        </Await>
      </Panel>
    </>
  );
}
