import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { usePage, useQuery } from "../engine/use-query.js";
import { Pager } from "../ui/controls.js";
import { Exports, reportWriters, SYSTEM_FORMATS } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Verdict } from "../ui/notice.js";
import { Await, Panel } from "../ui/panel.js";
import { Scrolls } from "../ui/scrolls.js";
import type { BasisRow } from "../worker/basis.js";
import type { Outline } from "../worker/outline.js";
import { Caveats } from "./caveats.js";

function LongElement({ position }: { position: number }): JSX.Element {
  const [page, turn] = usePage();
  return (
    <Await result={useQuery("element", { position, page })}>
      {(terms) => (
        <>
          <Formula latex={terms.latex} />
          <Pager page={terms} noun="terms" onTurn={turn} />
        </>
      )}
    </Await>
  );
}

function Row({ row }: { row: BasisRow }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <tr data-term={row.key}>
      <td class="name">
        <Formula latex={`g_{${row.position + 1}}${row.isAdded ? "^{+}" : ""}`} />
      </td>
      <td class="multiplicative">
        <Formula latex={row.multiplicative} />
      </td>
      <td class="long">
        <Scrolls>
          {isOpen && row.omitted > 0 ? (
            <LongElement position={row.position} />
          ) : (
            <Formula latex={row.latex} />
          )}{" "}
          {row.omitted > 0 && (
            <button type="button" class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {isOpen ? "fewer" : `${row.omitted} more`}
            </button>
          )}
        </Scrolls>
      </td>
    </tr>
  );
}

function BasisPanel({ outline }: { outline: Outline }): JSX.Element {
  const [page, turn] = usePage();
  const result = useQuery("basis", { page });
  const formats = outline.kind === "pde" ? (["latex", "inv"] as const) : SYSTEM_FORMATS;
  const actions = (
    <>
      <Exports name="basis" writers={reportWriters({ report: "basis" }, formats)} />
      <Exports
        name="groebner"
        label="Gröbner basis"
        writers={reportWriters({ report: "groebner" }, formats)}
      />
    </>
  );
  const lead = (
    <>
      Each element may be multiplied by the variables beside it. A dot stands for one that is not
      multiplicative, and <Formula latex="x^{<3}" /> allows only the powers below 3. The reduced Gröbner basis
      is what remains without the elements marked <Formula latex="+" />.
    </>
  );
  return (
    <Panel title="Involutive basis" lead={lead} actions={actions}>
      <Await result={result}>
        {(basis) => (
          <>
            <div class="toolbar spread">
              <p>
                <strong>{basis.summary}</strong> <span class="aside">{basis.ring}</span>
              </p>
              <Pager page={basis} noun="elements" onTurn={turn} />
            </div>
            {basis.solvable === "never" && (
              <Verdict holds={false}>There is no solution: the right-hand sides are not compatible.</Verdict>
            )}
            {basis.solvable === "conditionally" && (
              <p class="notice">The right-hand sides must also meet the conditions under Solutions.</p>
            )}
            <table class="basis">
              <thead>
                <tr>
                  <th>
                    <span class="unseen">name</span>
                  </th>
                  <th>multiplicative</th>
                  <th>element</th>
                </tr>
              </thead>
              <tbody>
                {basis.items.map((row) => (
                  <Row key={row.key} row={row} />
                ))}
              </tbody>
            </table>
          </>
        )}
      </Await>
    </Panel>
  );
}

export function BasisView({ outline }: { outline: Outline }): JSX.Element {
  return (
    <>
      <Caveats of="basis" />
      <BasisPanel outline={outline} />
    </>
  );
}
