/** What the page and its workers tell each other. */
import { DoesNotExistError, InvError, type Progress, type SourceLocation } from "@inv/monomial";
import type { Problem } from "../state/workspace.js";
import type { queries } from "../worker/queries.js";

type Queries = typeof queries;
export type QueryName = keyof Queries;
export type Input<N extends QueryName> = Parameters<Queries[N]> extends [unknown, infer I] ? I : object;
export type Answer<N extends QueryName> = ReturnType<Queries[N]>;

export interface Query<N extends QueryName = QueryName> {
  readonly name: N;
  readonly problem: Problem;
  readonly input: Input<N>;
}

/** An error as plain data, which can leave a worker. */
export interface Failure {
  readonly message: string;
  readonly hint?: string;
  readonly location?: SourceLocation;
  /** Nothing is wrong: what was asked for does not exist. */
  readonly isFact?: boolean;
}

export type Reply =
  | { readonly status: "running"; readonly progress: Progress }
  | { readonly status: "done"; readonly value: unknown }
  | { readonly status: "failed"; readonly failure: Failure };

export function failureOf(error: unknown): Failure {
  if (!(error instanceof InvError)) {
    return {
      message: `The computation broke off: ${error}`,
      hint: "Unless memory ran out, this is a bug. Please report it with the link to this page.",
    };
  }
  const { message, hint, location } = error;
  return { message, hint, location, isFact: error instanceof DoesNotExistError };
}
