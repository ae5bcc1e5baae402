import type { Term } from "@inv/monomial";
import { coneColour } from "@inv/report/internal";
import type { JSX } from "preact";
import { usePage, useQuery } from "../engine/use-query.js";
import { pinned } from "../state/highlight.js";
import type { Division } from "../state/workspace.js";
import { Pager } from "../ui/controls.js";
import { Formula } from "../ui/formula.js";
import { Await } from "../ui/panel.js";
import { Scrolls } from "../ui/scrolls.js";
import type { ConeRow } from "../worker/cones.js";
import type { Selection } from "../worker/terms.js";

/** Lights its term in every view while it has the focus, and keeps it lit once it is pressed. */
export function TermButton({ row: { key, latex, colour, isGenerator } }: { row: ConeRow }): JSX.Element {
  const isPinned = pinned.value === key;
  return (
    <button
      type="button"
      class="term"
      data-term={key}
      title="Keep this term lit in every view"
      aria-pressed={isPinned}
      onClick={() => {
        pinned.value = isPinned ? undefined : key;
      }}
    >
      <span
        class={isGenerator ? "swatch solid" : "swatch"}
        style={colour === undefined ? undefined : { color: coneColour(colour) }}
      />
      <Formula latex={latex} />
    </button>
  );
}

interface ConeListProps {
  readonly side: "ideal" | "complement";
  readonly selection: Selection;
  readonly division: Division;
  readonly isDifferential: boolean;
  readonly onRemove?: (generator: Term) => void;
}

export function ConeList({
  side,
  selection,
  division,
  isDifferential,
  onRemove,
}: ConeListProps): JSX.Element {
  const [page, turn] = usePage(selection.component);
  const title = `Cones of the ${isDifferential ? `${side === "ideal" ? "principal" : "parametric"} derivatives` : side}`;
  return (
    <section>
      <h3>{title}</h3>
      <Await result={useQuery("coneList", { ...selection, side, page, division })}>
        {(cones) =>
          cones.total === 0 ? (
            <p class="aside">None.</p>
          ) : (
            <Scrolls>
              <table class="cones">
                <thead>
                  <tr>
                    <th>vertex</th>
                    <th colSpan={2}>multiplicative</th>
                  </tr>
                </thead>
                <tbody>
                  {cones.items.map((row) => (
                    <tr key={row.key} data-term={row.key}>
                      <td>
                        <TermButton row={row} />
                      </td>
                      <td class="multiplicative">
                        <Formula latex={row.multiplicative} />
                      </td>
                      <td class="origin">
                        {row.isGenerator === false && "added"}
                        {row.isGenerator && onRemove && (
                          <button type="button" class="link" onClick={() => onRemove(row.vertex)}>
                            remove
                          </button>
                        )}
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
              <Pager page={cones} noun="cones" onTurn={turn} />
            </Scrolls>
          )
        }
      </Await>
    </section>
  );
}
