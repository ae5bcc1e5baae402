import { type JanetGraphOptions, janet, janetGraph } from "@inv/division";
import { formatTerm, termKey } from "@inv/monomial";
import { type JsonObject, lazyMap } from "../layout/json.js";
import { capitalised, counted, nonMultiplicativeJson, separationText } from "../layout/notation.js";
import { rightAligned, table } from "../layout/table.js";
import type { Report } from "../report.js";
import { type Arrow, graphSvg } from "./graph-svg.js";
import { dotString, moduleTermLabel, powerLabel, separationLabel, type TermBox } from "./picture.js";
import { closingLines, type TermSet, termCaveats, termSetJson, termText } from "./term-set.js";

/** The Janet graph of the multiples of the terms, with its layers; or that of another division. */
export function graphReport(set: TermSet, options: JanetGraphOptions = {}): Report {
  const { module } = set;
  const { variables } = module;
  const { division = janet } = options;
  const { cones, edges, layers } = janetGraph(set.terms, module.rank, { ...options, variables });
  const title = `${capitalised(division.name)} graph`;
  const boxes = (): TermBox[] =>
    cones.map(({ vertex, component, separation }) => ({
      key: termKey(vertex, component),
      label: moduleTermLabel(module, vertex, component),
      caption: separationLabel(separation, variables),
    }));
  const arrows = (): Arrow[] =>
    edges.map(({ from, to, variable, power }) => ({
      from,
      to,
      label: powerLabel(variables, variable, power),
    }));
  return {
    caveats: termCaveats(set),
    *text(): Generator<string> {
      const sizes = [
        counted(cones.length, "vertex", "vertices"),
        counted(edges.length, "edge"),
        counted(layers.length, "layer"),
      ];
      yield `${title}: ${sizes.join(", ")}${variables.length > 1 ? `, with ${variables.join(" > ")}` : ""}`;
      const names = cones.map(({ vertex, component }) => termText(module, vertex, component));
      const outgoing = cones.map((): string[] => []);
      for (const { from, to, variable, power } of edges) {
        outgoing[from].push(`${formatTerm([power], [variables[variable]])} -> ${names[to]}`);
      }
      const rows = layers.flatMap((layer, depth) =>
        layer.map((cone) => [
          depth,
          names[cone],
          separationText(cones[cone].separation, variables),
          outgoing[cone].join(", "),
        ]),
      );
      if (rows.length > 0) yield "";
      if (rows.length > 0) yield* table([rightAligned("layer"), "vertex", "multiplicative", "edges"], rows);
      yield* closingLines(set);
    },
    json: (): JsonObject => ({
      ...termSetJson(set),
      division: division.name,
      vertices: lazyMap(cones, ({ vertex, component, separation }) => ({
        lead: vertex,
        component,
        nonMultiplicative: nonMultiplicativeJson(separation, variables),
      })),
      edges: lazyMap(edges, (edge) => ({ ...edge, variable: variables[edge.variable] })),
      layers,
    }),
    svg: () => graphSvg(title, boxes(), arrows()),
    *dot(): Generator<string> {
      yield* [`digraph ${dotString(title)} {`, "  node [shape=box, style=rounded];"];
      yield* lazyMap(
        boxes(),
        ({ label, caption }, cone) => `  n${cone} [label=${dotString(label, caption)}];`,
      );
      yield* lazyMap(
        arrows(),
        ({ from, to, label }) => `  n${from} -> n${to} [label=${dotString(` ${label}`)}];`,
      );
      yield "}";
    },
  };
}
