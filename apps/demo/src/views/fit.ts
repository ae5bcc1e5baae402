import type { View } from "../state/workspace.js";
import type { Outline } from "../worker/outline.js";

/** Whether a view has anything to say of such an input. */
export function fits(view: View, { kind, symmetries, variables }: Outline): boolean {
  if (view === "symmetries") return symmetries !== undefined;
  if (kind === "non-linear" || kind === "metric") return false;
  if (view === "connection" || view === "potentials") return kind === "pde";
  if (view === "solutions") return kind !== "module" && variables.length > 0;
  if (view === "elimination") return kind !== "pde" && variables.length > 1;
  if (view === "ordering") return variables.length > 1;
  return view !== "diagrams" || variables.length > 0;
}
