import { withHeaderLine } from "@inv/formats/internal";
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
function example(
  title: string,
  file: string,
  settings: Omit<WorkspaceInput, "text">,
  header?: ["vars" | "field", string],
): Example {
  const text = files[`../../../../examples/${file}.inv`];
  return {
    title,
    workspace: newWorkspace({ ...settings, text: header ? withHeaderLine(text, ...header) : text }),
  };
}

export const GALLERY: Readonly<Record<string, readonly Example[]>> = {
  "First steps": [
    example("A staircase in two variables", "staircase", {}),
    example("A staircase in three variables", "corner", {}),
    example("Janet beside Thomas", "staircase", { beside: "thomas" }),
    example("A circle and a hyperbola", "circle", { view: "basis" }),
    example("No finite Pommaret basis", "two-lines", { division: "pommaret" }),
  ],
  "Solving and eliminating": [
    example("Where two curves meet", "circle", { view: "solutions" }),
    example("An embedded point", "embedded-point", { view: "reduce", elements: "x^3 + x*y^2, x + x*y" }),
    example("The equation of a curve", "implicit-curve", { view: "elimination" }),
  ],
  "From the papers": [
    example("Two terms (Plesken and Robertz)", "two-terms", { stage: "steps" }),
    example("A Bar Code and its tree (Ceria)", "five-terms", { view: "diagrams", stage: "given" }),
    example(
      "The search for an ordering (Ceria)",
      "ten-terms",
      {
        view: "ordering",
        stage: "given",
      },
      ["vars", "x1, x2, x3, x4"],
    ),
  ],
  "Classical systems": [
    example("Twisted cubic", "twisted-cubic", { view: "hilbert" }),
    example("Rational quartic", "rational-quartic", { view: "resolution", minimal: true }),
    example("Real projective plane", "projective-plane", { view: "resolution", minimal: true }),
    example("Katsura-4", "katsura-4", { view: "compare" }),
    example("Cyclic-5", "cyclic-5", { view: "basis" }),
    example("Cyclic-7 modulo 32003", "cyclic-7", { view: "basis" }, ["field", "GF(32003)"]),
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
    example("Appell's function, as a connection", "appell", { view: "connection" }),
    example("Steering two pendulums", "pendulums", { view: "potentials" }),
  ],
  Symmetries: [
    example("The equation of Korteweg and de Vries", "kdv", { view: "symmetries" }),
    example("Diffusion with a power law", "diffusion", { view: "symmetries" }),
    example("The hyperbolic plane", "half-plane", { view: "symmetries" }),
    example("Schwarzschild's metric", "schwarzschild", { view: "symmetries" }),
  ],
};

export const EXAMPLES: readonly Example[] = Object.values(GALLERY).flat();
