import { newWorkspace, type Workspace, type WorkspaceInput } from "./workspace.js";

/** A workspace under a title. */
export interface Example {
  readonly title: string;
  readonly workspace: Workspace;
}

const files = import.meta.glob<string>("../../../../examples/*.inv", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** One of the command line's examples, opened at the view that shows it best. */
function example(title: string, file: string, settings: Omit<WorkspaceInput, "text">): Example {
  return { title, workspace: newWorkspace({ text: files[`../../../../examples/${file}.inv`], ...settings }) };
}

export const GALLERY: Readonly<Record<string, readonly Example[]>> = {
  "First steps": [
    example("A staircase in two variables", "staircase", {}),
    example("A staircase in three variables", "corner", {}),
    example("A circle and a hyperbola", "circle", { view: "basis" }),
    example("No finite Pommaret basis", "two-lines", { division: "pommaret" }),
  ],
  "From the papers": [
    example("Two terms (Plesken and Robertz)", "two-terms", { stage: "steps" }),
    example("A Bar Code and its tree (Ceria)", "five-terms", { view: "diagrams", stage: "given" }),
    example("The search for an ordering (Ceria)", "ten-terms", {
      view: "ordering",
      stage: "given",
      variables: ["x1", "x2", "x3", "x4"],
    }),
  ],
  "Classical systems": [
    example("Twisted cubic", "twisted-cubic", { view: "hilbert" }),
    example("Rational quartic", "rational-quartic", { view: "resolution", minimal: true }),
    example("Real projective plane", "projective-plane", { view: "resolution", minimal: true }),
    example("Katsura-4", "katsura-4", { view: "compare" }),
    example("Cyclic-5", "cyclic-5", { view: "basis" }),
    example("Cyclic-7 modulo 32003", "cyclic-7", { view: "basis", field: "GF(32003)" }),
  ],
  "Modules and parameters": [
    example("A submodule of R²", "module", { view: "basis" }),
    example("A line and a circle, with parameters", "parameters", { view: "basis" }),
  ],
  "Differential equations": [
    example("Janet's example", "janet", { view: "solutions", seriesOrder: 5 }),
    example("Cauchy-Riemann equations", "cauchy-riemann", { view: "solutions" }),
    example("Bessel's equation", "bessel", { view: "solutions" }),
    example("Killing vectors of the sphere", "killing-sphere", { view: "solutions" }),
    example("Symmetries of Burgers' equation", "burgers-symmetries", { view: "solutions" }),
    example("Maxwell's equations", "maxwell", { view: "solutions" }),
  ],
};

export const EXAMPLES: readonly Example[] = Object.values(GALLERY).flat();
