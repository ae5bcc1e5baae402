import { type ParsedFile, readEquations, readMetric, type System } from "@inv/formats";
import { InvError } from "@inv/monomial";
import { holdsOnlyTerms } from "@inv/report";
import { determiningSystem, killingSystem } from "@inv/symmetry";
import type { Session } from "./session.js";

/** What is known of an input once it is read. */
export interface Outline {
  /** Only the first three are linear systems, and have a basis. */
  readonly kind: "ideal" | "module" | "pde" | "non-linear" | "metric";
  /** Whose symmetries can be asked for. Without a header, a line element also reads as a polynomial. */
  readonly symmetries?: "equations" | "metric" | undefined;
  readonly variables: readonly string[];
  /** The variables, the unknowns and the parameters, for the editor to offer. */
  readonly names: readonly string[];
  /** Only for polynomials: the coefficients of PDEs are functions. */
  readonly field?: string | undefined;
  readonly order?: string;
  readonly rank: number;
  /** The unknown functions, if it is a system of differential equations. */
  readonly unknowns?: readonly string[] | undefined;
  /** `named` if some right-hand side is a function that is not given. */
  readonly rightSides: "zero" | "explicit" | "named";
  /** Whether it is a list of terms of a ring, which a click on the staircase can edit. */
  readonly isTermList: boolean;
  readonly notes: readonly string[];
}

/** The value, or the error that bad input causes. */
export function tried<T>(read: () => T): T | InvError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InvError) return error;
    throw error;
  }
}

export function isLineElement(text: string): boolean {
  return /^\s*ds\s*(?:\^\s*2|\*\*\s*2|²)\s*=/m.test(text);
}

function linearOutline(system: System, text: string): Outline {
  const { module, pde, notes } = system;
  const isNamed = pde?.rightSides.some(({ linear }) => linear.terms.length > 0);
  const hasEquations = pde && !(tried(() => readEquations(text)) instanceof InvError);
  return {
    kind: pde ? "pde" : module === module.ring ? "ideal" : "module",
    symmetries: hasEquations ? "equations" : !pde && isLineElement(text) ? "metric" : undefined,
    variables: module.variables,
    names: [...module.variables, ...(module.componentNames ?? []), ...module.field.parameters.keys()],
    field: pde ? undefined : module.field.name,
    order: module.algebra.termOrder.name,
    rank: module.rank,
    unknowns: pde?.module.componentNames,
    rightSides: isNamed ? "named" : pde && !pde.homogeneous ? "explicit" : "zero",
    isTermList: module === module.ring && holdsOnlyTerms(system),
    notes,
  };
}

type Names = Pick<Outline, "variables" | "unknowns"> & {
  readonly parameters?: readonly string[] | undefined;
};

function otherOutline(kind: "non-linear" | "metric", { declaration, notes }: ParsedFile<Names>): Outline {
  const { variables, unknowns, parameters = [] } = declaration;
  const names = [...variables, ...(unknowns ?? []), ...parameters];
  const symmetries = kind === "metric" ? kind : "equations";
  return {
    kind,
    symmetries,
    variables,
    unknowns,
    names,
    notes,
    rank: 1,
    rightSides: "zero",
    isTermList: false,
  };
}

/** Equations and metrics get their meaning with their determining system, so that is what finds their errors. */
export function outline(session: Session): Outline {
  const { text } = session.problem;
  const system = tried(() => session.system);
  if (!(system instanceof InvError)) return linearOutline(system, text);
  if (isLineElement(text)) {
    const file = readMetric(text);
    killingSystem(file.declaration, file.parsed);
    return otherOutline("metric", file);
  }
  const file = tried(() => readEquations(text));
  if (file instanceof InvError) throw system;
  const { functions = [], unknowns } = file.declaration;
  const hasFunctionOfUnknown = [...functions].some(([, own]) => own.some((name) => unknowns.includes(name)));
  // Any other error in a linear system must not pass for a reason to show its symmetries alone.
  if (!hasFunctionOfUnknown && !system.message.includes("not linear")) throw system;
  const reason = `${hasFunctionOfUnknown ? "a function depends on the unknowns" : system.message}, so only symmetries are shown`;
  determiningSystem(file.declaration, file.parsed);
  return otherOutline("non-linear", { ...file, notes: [reason, ...file.notes] });
}
