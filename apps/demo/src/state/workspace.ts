import * as v from "valibot";

export const DIVISIONS = ["janet", "janet-like", "pommaret", "thomas"] as const;
export const VIEWS = [
  "staircase",
  "basis",
  "reduce",
  "diagrams",
  "ordering",
  "hilbert",
  "resolution",
  "solutions",
  "elimination",
  "symmetries",
  "connection",
  "potentials",
  "compare",
] as const;
export const MAX_SERIES_ORDER = 20;

const words = v.optional(v.string(), "");
const natural = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** What is computed with. */
const problem = v.object({
  text: v.string(),
  division: v.optional(v.picklist(DIVISIONS), "janet"),
  certify: v.optional(v.boolean(), false),
});

/** A link may override the header of its text. The page writes these into the text, and then empties them. */
const overrides = v.object({
  field: words,
  order: words,
  /** The variables of the text in another order, greatest first. */
  variables: v.optional(v.array(v.string()), []),
});

/** What is shown of it. */
const display = v.object({
  view: v.optional(v.picklist(VIEWS), "staircase"),
  /** The terms as given, one `step` of their completion, or its end. */
  stage: v.optional(v.picklist(["given", "steps", "complete"]), "complete"),
  step: v.optional(natural, 0),
  component: v.optional(natural, 0),
  minimal: v.optional(v.boolean(), false),
  algorithm: v.optional(v.picklist(["gerdt", "janet", "matrix"]), "gerdt"),
  /** For series solutions: where, from which initial values, and how far. */
  point: words,
  values: words,
  seriesOrder: v.optional(v.pipe(natural, v.maxValue(MAX_SERIES_ORDER)), 4),
  /** A second division, whose staircase is drawn beside the first. */
  beside: v.optional(v.picklist(["", ...DIVISIONS]), ""),
  /** To be reduced. */
  elements: words,
  roots: v.optional(v.picklist(["all", "real", "exact"]), "all"),
  digits: v.optional(v.pipe(natural, v.minValue(1), v.maxValue(1000)), 15),
  operation: v.optional(v.picklist(["eliminate", "saturate", "quotient"]), "eliminate"),
  /** `null` stands for the first variable. */
  eliminated: v.optional(v.nullable(v.array(v.string())), null),
  by: words,
  /** Of polynomial solutions of PDEs. */
  degree: v.optional(v.pipe(natural, v.maxValue(MAX_SERIES_ORDER)), 3),
  /** The entries of a connection's column. */
  column: words,
  determining: v.optional(v.boolean(), false),
  conformal: v.optional(v.boolean(), false),
  tensor: v.optional(v.pipe(natural, v.minValue(1), v.maxValue(4)), 1),
});

/**
 * All that a share link holds: plain data, and nothing that could name code. Links are promised for good,
 * so a field may be added with a default, but no name, meaning or default may change within a version.
 */
export const workspaceSchema = v.object({ ...problem.entries, ...overrides.entries, ...display.entries });

export type Division = (typeof DIVISIONS)[number];
export type View = (typeof VIEWS)[number];
export type Problem = v.InferOutput<typeof problem>;
export type Workspace = v.InferOutput<typeof workspaceSchema>;
export type WorkspaceInput = v.InferInput<typeof workspaceSchema>;

/** Fills in the defaults. */
export function newWorkspace(input: WorkspaceInput): Workspace {
  return v.parse(workspaceSchema, input);
}

export function problemOf(workspace: Workspace): Problem {
  return v.parse(problem, workspace);
}
