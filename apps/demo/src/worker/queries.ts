import { basis, basisLatex, caveats, element } from "./basis.js";
import { comparison } from "./compare.js";
import { coneList, conesLatex, staircase } from "./cones.js";
import { diagram, diagramFile, search } from "./diagrams.js";
import { hilbert, hilbertLatex } from "./hilbert.js";
import { outline } from "./outline.js";
import { betti, map, ranks, resolutionLatex } from "./resolution.js";
import { compatibility, series, seriesLatex } from "./solutions.js";

/** All that the page can ask. Each takes the session and an input, and answers in plain data of bounded size. */
export const queries = {
  outline,
  caveats,
  basis,
  element,
  basisLatex,
  staircase,
  coneList,
  conesLatex,
  diagram,
  diagramFile,
  search,
  hilbert,
  hilbertLatex,
  betti,
  ranks,
  map,
  resolutionLatex,
  series,
  seriesLatex,
  compatibility,
  comparison,
};
