import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { askOnce, usePage, useQuery } from "../engine/use-query.js";
import { accepted, change, workspace } from "../state/store.js";
import { Choice, Pager } from "../ui/controls.js";
import { CopyLatex } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Await, Panel } from "../ui/panel.js";
import { Caveats, NonZero } from "./caveats.js";
import { Facts } from "./facts.js";

/** The maps of a resolution whose ranks add up to more wait until they are opened. */
const SMALL = 60n;

function MapRows({ minimal, index }: { minimal: boolean; index: number }): JSX.Element {
  const [page, turn] = usePage(minimal);
  return (
    <Await result={useQuery("map", { minimal, index, page })}>
      {(map) => (
        <>
          {(map.matrix ? [map.matrix] : map.items).map((latex) => (
            <p key={latex} class="scrolls">
              <Formula latex={latex} />
            </p>
          ))}
          <Pager page={map} noun="rows" onTurn={turn} />
        </>
      )}
    </Await>
  );
}

function ResolutionMap({
  minimal,
  index,
  ranks,
}: {
  minimal: boolean;
  index: number;
  ranks: readonly bigint[];
}): JSX.Element {
  const [isOpen, setOpen] = useState(ranks.reduce((sum, rank) => sum + rank) <= SMALL);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Formula latex={`d_{${index + 1}} \\colon R^{${ranks[index + 1]}} \\to R^{${ranks[index]}}`} />
      </summary>
      {isOpen && <MapRows minimal={minimal} index={index} />}
    </details>
  );
}

function BettiPanel(): JSX.Element {
  const copy = <CopyLatex text={async () => (await askOnce("betti", {})).latex} />;
  return (
    <Panel
      title="Betti table"
      actions={copy}
      lead="Column i of row r counts the i-th syzygies of degree i + r in the minimal resolution of the quotient."
    >
      <Await result={useQuery("betti", {})}>
        {({ latex, regularity, projectiveDimension, nonZero }) => (
          <>
            {" "}
            <div class="columns">
              <p class="scrolls">
                <Formula latex={latex} />
              </p>
              <Facts
                facts={[
                  { name: "projective dimension", text: `${projectiveDimension}` },
                  { name: "regularity", text: `${regularity}` },
                ]}
              />
            </div>
            <NonZero factors={nonZero} />
          </>
        )}
      </Await>
    </Panel>
  );
}

export function ResolutionView(): JSX.Element {
  const { minimal } = workspace.value;
  // The panels of the maps start afresh with each resolution, or a large one would be computed unasked.
  const key = JSON.stringify([accepted.value?.problem, minimal]);
  return (
    <>
      <BettiPanel />
      <Panel
        title="Free resolution"
        actions={<CopyLatex text={() => askOnce("resolutionLatex", { minimal })} />}
        lead="Each non-multiplicative prolongation gives a syzygy, so an involutive basis resolves the quotient. A row of a matrix is the image of one basis vector."
      >
        <div class="toolbar">
          <Choice
            label="Resolution"
            value={minimal}
            options={[
              [false, "From the basis"],
              [true, "Minimal"],
            ]}
            onChange={(next) => change({ minimal: next })}
          />
        </div>
        <Maps key={key} minimal={minimal} />
      </Panel>
      <Caveats of={minimal ? "groebner" : "basis"} />
    </>
  );
}

function Maps({ minimal }: { minimal: boolean }): JSX.Element {
  return (
    <Await result={useQuery("ranks", { minimal })}>
      {(ranks) => (
        <>
          <p class="chain">
            <Formula latex={[...ranks.map((rank) => `R^{${rank}}`), "0"].join(" \\longleftarrow ")} />
          </p>
          {ranks.slice(1).map((_, index) => (
            <ResolutionMap key={index} minimal={minimal} index={index} ranks={ranks} />
          ))}
        </>
      )}
    </Await>
  );
}
