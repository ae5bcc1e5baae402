import * as v from "valibot";

export const DIVISIONS = ["janet", "janet-like", "pommaret", "thomas"] as const;
export const VIEWS = [
  "staircase",
  "basis",
  "diagrams",
  "ordering",
  "hilbert",
  "resolution",
  "solutions",
  "compare",
] as const;
export const MAX_SERIES_ORDER = 20;

const words = v.optional(v.string(), "");
const natural = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** What is computed with. An empty `field`, `order` or `variables` leaves the choice to the text. */
const problem = v.object({
  text: v.string(),
  division: v.optional(v.picklist(DIVISIONS), "janet"),
  field: words,
  order: words,
  /** The variables of the text in another order, greatest first. */
  variables: v.optional(v.array(v.string()), []),
  certify: v.optional(v.boolean(), false),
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
});

/**
 * All that a share link holds: plain data, and nothing that could name code. Links are promised for good,
 * so a field may be added with a default, but no name, meaning or default may change within a version.
 */
export const workspaceSchema = v.object({ ...problem.entries, ...display.entries });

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
