/** Stands in for @dagrejs/dagre in the program's bundle, and loads the real one only when a graph is drawn. */
interface Dagre {
  Graph: new (options: object) => object;
  layout(graph: object): unknown;
}

function dagre(): Dagre {
  return require("./dagre.js");
}

export function Graph(options: object): object {
  return new (dagre().Graph)(options);
}

export function layout(graph: object): unknown {
  return dagre().layout(graph);
}
