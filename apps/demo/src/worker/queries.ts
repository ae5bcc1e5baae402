import { basis, caveats, element } from "./basis.js";
import { measure, timings } from "./compare.js";
import { coneList, staircases } from "./cones.js";
import { diagram, search } from "./diagrams.js";
import { hilbert } from "./hilbert.js";
import { outline } from "./outline.js";
import { plot } from "./points.js";
import { reductions } from "./reduce.js";
import { exported, prose } from "./reports.js";
import { betti, map, ranks } from "./resolution.js";
import { inRegularCoordinates, leadingTermList, withSettings, withToggled } from "./rewrite.js";
import { compatibility, series } from "./solutions.js";

/** Those that answer with a new text for the editor. */
export const rewrites = { withSettings, withToggled, leadingTermList, inRegularCoordinates };

/** All that the page can ask. Each takes the session and an input, and answers in plain data. */
export const queries = {
  ...rewrites,
  outline,
  caveats,
  basis,
  element,
  reductions,
  staircases,
  coneList,
  diagram,
  search,
  hilbert,
  betti,
  ranks,
  map,
  plot,
  series,
  compatibility,
  measure,
  timings,
  prose,
  exported,
};
