import type { JSX } from "preact";
import { askOnce, usePage, useQuery } from "../engine/use-query.js";
import { coneColour } from "../picture/palette.js";

import { Pager } from "../ui/controls.js";
import { Download } from "../ui/export.js";
import { Await, Panel } from "../ui/panel.js";
import { Picture } from "../ui/picture.js";
import type { ConeRow } from "../worker/cones.js";
import type { DiagramInput } from "../worker/diagrams.js";
import type { Outline } from "../worker/outline.js";
import type { Selection } from "../worker/terms.js";
import { Caveats } from "./caveats.js";
import { TermButton } from "./cone-list.js";
import { SelectionBar, selectionIn } from "./selection.js";

function Diagram({ title, lead, input }: { title: string; lead: string; input: DiagramInput }): JSX.Element {
  const download = (label: string, format: "svg" | "tikz" | "dot"): JSX.Element => (
    <Download
      label={label}
      file={`${input.kind}.${format === "tikz" ? "tex" : format}`}
      text={() => askOnce("diagramFile", { ...input, format })}
    />
  );
  const actions = (
    <>
      {download("SVG", "svg")}
      {input.kind === "bar-code" ? download("TikZ", "tikz") : download("DOT", "dot")}
    </>
  );
  return (
    <Panel title={title} lead={lead} actions={actions}>
      <Await result={useQuery("diagram", input)}>
        {(svg) => <Picture svg={svg} scale={input.kind === "bar-code" ? 1.3 : 1} />}
      </Await>
    </Panel>
  );
}

/** Gives a term the colour of its cone in the libraries' pictures. */
function tint({ key, colour = 0 }: ConeRow): string {
  return `g[data-term="${key}"] { --cone: ${coneColour(colour)}; --tint: 0.25 }`;
}

/** The terms as buttons, by which a keyboard or a finger points at them. */
function Terms({ selection }: { selection: Selection }): JSX.Element | null {
  const [page, turn] = usePage(selection);
  const result = useQuery("coneList", { ...selection, side: "ideal", page });
  // The diagrams say why there are no terms.
  if (result.outcome?.status === "failed") return null;
  return (
    <Await result={result}>
      {(cones) => (
        <div class="toolbar terms">
          {cones.items.map((row) => (
            <TermButton key={row.key} row={row} />
          ))}
          {cones.total <= cones.size && <style>{cones.items.map(tint).join("")}</style>}
          <Pager page={cones} noun="terms" onTurn={turn} />
        </div>
      )}
    </Await>
  );
}

export function DiagramsView({ outline }: { outline: Outline }): JSX.Element {
  const { stage, component } = selectionIn(outline);
  const selection: Selection = { stage: stage === "given" ? stage : "complete", step: 0, component };
  return (
    <>
      <SelectionBar outline={outline} stages={["given", "complete"]} stage={selection.stage} />
      <p class="aside">Point at a term to find it in every diagram.</p>
      <Terms selection={selection} />
      <Diagram
        title="Bar Code"
        input={{ ...selection, kind: "bar-code" }}
        lead="A bar joins the terms that agree in its variable and in all greater ones. The variable is Janet multiplicative exactly where a star follows the bar."
      />
      <div class="columns">
        <Diagram
          title="Janet tree"
          input={{ ...selection, kind: "tree" }}
          lead="Down raises the degree in a variable. It is multiplicative for a path that turns right at the lowest point."
        />
        <Diagram
          title="Janet graph"
          input={{ ...selection, kind: "graph" }}
          lead="Always of the completed set. An arrow leads, by a non-multiplicative variable, to the cone that holds the product."
        />
      </div>
      <Caveats of="groebner" />
    </>
  );
}
