import type { JSX } from "preact";
import { usePage, useQuery } from "../engine/use-query.js";
import { change, workspace } from "../state/store.js";
import { Pager, TextField } from "../ui/controls.js";
import { Exports, reportWriters } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Verdict } from "../ui/notice.js";
import { Await, Panel } from "../ui/panel.js";
import type { Outline } from "../worker/outline.js";
import { Caveats } from "./caveats.js";
import { Facts } from "./facts.js";

function sampleOf({ kind, variables: [x = "2"], unknowns, rank }: Outline): string {
  if (unknowns) return `diff(${unknowns[0]}, ${x}, ${x})`;
  return kind === "module"
    ? `[${[`${x}^3`, ...new Array(Math.min(rank, 9) - 1).fill(0)].join(", ")}]`
    : `${x}^3, ${x}^4 - 1`;
}

function Reductions({ elements, kind }: { elements: string; kind: Outline["kind"] }): JSX.Element {
  const [page, turn] = usePage(elements);
  const [yes, no] =
    kind === "pde"
      ? ["= 0 follows from the equations", "= 0 does not follow from the equations"]
      : [`is in the ${kind}`, `is not in the ${kind}`];
  return (
    <Await result={useQuery("reductions", { elements, page })}>
      {(results) => (
        <>
          {results.items.map(({ element, isMember, normalForm, representation }, i) => (
            <div class="reduction" key={i}>
              <Verdict holds={isMember}>
                <Formula latex={element} /> {isMember ? yes : no}.
              </Verdict>
              <Facts
                facts={[
                  { name: "normal form", text: "", latex: normalForm },
                  { name: "representation", text: "", latex: representation },
                ]}
              />
            </div>
          ))}
          <Pager page={results} noun="elements" onTurn={turn} />
        </>
      )}
    </Await>
  );
}

export function ReduceView({ outline }: { outline: Outline }): JSX.Element {
  const { elements } = workspace.value;
  const isAsked = elements.trim() !== "";
  const lead = (
    <>
      What is left when an element is reduced by the basis <Formula latex="g_1, g_2, \dots" /> It is zero
      exactly for a member.
      {outline.rightSides !== "zero" && " The right-hand sides are taken to be zero."}
    </>
  );
  return (
    <>
      {isAsked && <Caveats of="basis" />}
      <Panel
        title="Normal forms and membership"
        lead={lead}
        actions={
          isAsked && <Exports name="normal-forms" writers={reportWriters({ report: "reduce", elements })} />
        }
      >
        <TextField
          label="Elements"
          value={elements}
          placeholder={`such as ${sampleOf(outline)}`}
          action="Reduce"
          onChange={(next) => change({ elements: next })}
        />
        {isAsked && <Reductions elements={elements} kind={outline.kind} />}
      </Panel>
    </>
  );
}
