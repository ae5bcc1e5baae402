import { type JanetTree, type JanetTreeOptions, janetTree } from "@inv/division";
import { formatTerm, termKey } from "@inv/monomial";
import { type JsonObject, lazyMap } from "../layout/json.js";
import { nonMultiplicativeJson, separationText } from "../layout/notation.js";
import type { Report } from "../report.js";
import { dotString, moduleTermLabel, powerLabel, separationLabel, type TermBox } from "./picture.js";
import {
  closingLines,
  heading,
  singleComponent,
  type TermSet,
  termCaveats,
  termSetJson,
  termText,
} from "./term-set.js";
import { treeSvg } from "./tree-svg.js";

/**
 * The tree on a grid with a column for each variable. An edge to the next degree goes down, and an edge to
 * the next variable goes right. Each row lists its nodes from the left, and only a leaf can end it in the
 * last column.
 */
function gridRows({ nodes }: JanetTree): number[][] {
  const rows: number[][] = [];
  nodes.forEach(({ parent }, node) => {
    if (nodes[parent]?.nextVariable === node) rows[rows.length - 1].push(node);
    else rows.push([node]);
  });
  return rows;
}

function* treeText(
  tree: JanetTree,
  variables: readonly string[],
  leafText: (position: number) => string,
): Generator<string> {
  const { nodes } = tree;
  const label = (node: number): string => {
    const { variable, exponent, position } = nodes[node];
    return position >= 0 ? leafText(position) : formatTerm([exponent], [variables[variable]]);
  };
  const widths = variables.map((name) => name.length + 4);
  nodes.forEach(({ variable, position }, node) => {
    if (position < 0) widths[variable] = Math.max(widths[variable], label(node).length + 4);
  });
  yield variables.map((name, variable) => name.padEnd(widths[variable])).join("") + leafText(-1);
  // The columns in which an edge to the next degree is on its way down.
  const open = variables.map(() => false);
  const rails = (count: number): string =>
    widths
      .slice(0, count)
      .map((width, variable) => (open[variable] ? "│" : "").padEnd(width))
      .join("");
  for (const row of gridRows(tree)) {
    if (row[0] > 0) yield rails(variables.length).trimEnd();
    let line = rails(nodes[row[0]].variable);
    for (const node of row) {
      const { variable, nextVariable, nextDegree } = nodes[node];
      line += nextVariable < 0 ? label(node) : `${`${label(node)} `.padEnd(widths[variable] - 1, "─")} `;
      if (variable < variables.length) open[variable] = nextDegree >= 0;
    }
    yield line;
  }
}

/** The Janet tree of a set of terms, with the multiplicative variables that are read off its paths. */
export function treeReport(set: TermSet, options: JanetTreeOptions = {}): Report {
  const { module } = set;
  const { variables } = module;
  const { terms, component } = singleComponent(set);
  const tree = janetTree(terms, options);
  const separations = tree.separations();
  const boxes = (): TermBox[] =>
    terms.map((term, position) => ({
      key: termKey(term, component),
      label: moduleTermLabel(module, term, component),
      caption: separationLabel(separations[position], variables),
    }));
  const link = (node: number): number | null => (node < 0 ? null : node);
  return {
    caveats: termCaveats(set),
    *text(): Generator<string> {
      yield heading("Janet tree", set);
      const texts = terms.map((term) => termText(module, term, component));
      const width = texts.reduce((most, text) => Math.max(most, text.length), "term".length) + 2;
      const leafText = (position: number): string =>
        position < 0
          ? `${"term".padEnd(width)}multiplicative`
          : (texts[position].padEnd(width) + separationText(separations[position], variables)).trimEnd();
      if (terms.length > 0) {
        yield* ["A variable is multiplicative if no line goes on down from where the path turns right.", ""];
        yield* treeText(tree, variables, leafText);
      }
      yield* closingLines(set);
    },
    json(): JsonObject {
      const nodeTerms = tree.nodeTerms();
      return {
        ...termSetJson(set),
        nodes: lazyMap(tree.nodes, ({ variable, nextDegree, nextVariable }, node) => ({
          term: nodeTerms[node],
          variable: variables[variable] ?? null,
          nextDegree: link(nextDegree),
          nextVariable: link(nextVariable),
        })),
        terms: lazyMap(terms, (lead, position) => ({
          lead,
          component,
          leaf: tree.leaves[position],
          nonMultiplicative: nonMultiplicativeJson(separations[position], variables),
        })),
      };
    },
    svg: () => treeSvg(tree, gridRows(tree), variables, boxes()),
    *dot(): Generator<string> {
      const nodeTerms = tree.nodeTerms();
      const leaves = boxes();
      yield* ["digraph JanetTree {", "  ordering=out;", "  node [shape=plaintext];"];
      for (const [node, { variable, exponent, position, nextDegree, nextVariable }] of tree.nodes.entries()) {
        yield position < 0
          ? `  n${node} [label=${dotString(moduleTermLabel(module.ring, nodeTerms[node], 0))}];`
          : `  n${node} [label=${dotString(leaves[position].label, leaves[position].caption)}, shape=box, style=rounded];`;
        if (nextDegree >= 0) {
          const power = powerLabel(variables, variable, tree.nodes[nextDegree].exponent - exponent);
          yield `  n${node} -> n${nextDegree} [label=${dotString(` ${power}`)}];`;
        }
        if (nextVariable >= 0) yield `  n${node} -> n${nextVariable} [style=dashed];`;
      }
      yield "}";
    },
  };
}
