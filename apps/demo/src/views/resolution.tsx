import type { JSX } from "preact";
import { usePage, useQuery } from "../engine/use-query.js";
import { accepted, change, workspace } from "../state/store.js";
import { Choice, Pager } from "../ui/controls.js";
import { Exports, reportWriters } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Await, Disclosure, Panel } from "../ui/panel.js";
import { Scrolls } from "../ui/scrolls.js";
import type { Outline } from "../worker/outline.js";
import { Caveats, NonZero } from "./caveats.js";
import { Facts } from "./facts.js";
import { ReportPanel } from "./prose.js";

/** The maps of a resolution whose ranks add up to more wait until they are opened. */
const SMALL = 60n;

function MapRows({ minimal, index }: { minimal: boolean; index: number }): JSX.Element {
  const [page, turn] = usePage(minimal);
  return (
    <Await result={useQuery("map", { minimal, index, page })}>
      {(map) => (
        <>
          {(map.matrix ? [map.matrix] : map.items).map((latex) => (
            <Scrolls key={latex}>
              <Formula latex={latex} />
            </Scrolls>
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
  const latex = `d_{${index + 1}} \\colon R^{${ranks[index + 1]}} \\to R^{${ranks[index]}}`;
  return (
    <Disclosure
      summary={
        <>
          Map <Formula latex={latex} />
        </>
      }
      startsOpen={ranks.reduce((sum, rank) => sum + rank) <= SMALL}
    >
      <MapRows minimal={minimal} index={index} />
    </Disclosure>
  );
}

function BettiPanel(): JSX.Element {
  const copy = <Exports name="betti" writers={reportWriters({ report: "betti" }, ["latex", "csv"])} />;
  return (
    <Panel
      title="Betti table"
      actions={copy}
      lead="Column i of row r counts the i-th syzygies of degree i + r in the minimal resolution of the quotient."
    >
      <Await result={useQuery("betti", {})}>
        {({ latex, regularity, projectiveDimension, nonZero }) => (
          <>
            {Number.isFinite(regularity) ? (
              <div class="columns">
                <Scrolls>
                  <Formula latex={latex} />
                </Scrolls>
                <Facts
                  facts={[
                    { name: "projective dimension", text: `${projectiveDimension}` },
                    { name: "regularity", text: `${regularity}` },
                  ]}
                />
              </div>
            ) : (
              <p>The quotient is zero, so it has no Betti numbers.</p>
            )}
            <NonZero factors={nonZero} />
          </>
        )}
      </Await>
    </Panel>
  );
}

export function ResolutionView({ outline }: { outline: Outline }): JSX.Element {
  const { minimal } = workspace.value;
  // The panels of the maps start afresh with each resolution, or a large one would be computed unasked.
  const key = JSON.stringify([accepted.value?.problem, minimal]);
  return (
    <>
      <Caveats of={minimal ? "groebner" : "basis"} />
      <BettiPanel />
      <Panel
        title="Free resolution"
        actions={
          <>
            <Exports name="resolution" writers={reportWriters({ report: "resolution", minimal })} />
            <Exports name="syzygies" label="Syzygies" writers={reportWriters({ report: "syzygies" })} />
          </>
        }
        lead={
          <>
            Each non-multiplicative prolongation gives a syzygy, so an involutive basis resolves the quotient.
            A row of a matrix is the image of one basis vector.
          </>
        }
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
      {outline.kind !== "pde" && (
        <Disclosure summary="Depth and other invariants">
          <ReportPanel
            title="Invariants"
            lead="They are those of the quotient."
            source={{ report: "invariants" }}
          />
        </Disclosure>
      )}
    </>
  );
}

function Maps({ minimal }: { minimal: boolean }): JSX.Element {
  return (
    <Await result={useQuery("ranks", { minimal })}>
      {(ranks) => (
        <>
          <Scrolls kind="chain">
            <Formula latex={[...ranks.map((rank) => `R^{${rank}}`), "0"].join(" \\longleftarrow ")} />
          </Scrolls>
          {ranks.slice(1).map((_, index) => (
            <ResolutionMap key={index} minimal={minimal} index={index} ranks={ranks} />
          ))}
        </>
      )}
    </Await>
  );
}
