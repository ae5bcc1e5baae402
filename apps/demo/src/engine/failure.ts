import { DoesNotExistError, InvError, type SourceLocation } from "@inv/monomial";

/** An error as plain data, which can leave a worker. */
export interface Failure {
  readonly message: string;
  /** In the libraries' words. `ui/advice.ts` puts it in those of the page. */
  readonly hint?: string;
  readonly location?: SourceLocation;
  /** Nothing is wrong: what was asked for does not exist. */
  readonly isFact?: boolean;
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof InvError)) {
    return {
      message: `The computation broke off: ${error}`,
      hint: "Unless memory ran out, this is a bug. Please report it with the link to this page.",
    };
  }
  const { message, hint, location } = error;
  // Its hint is about flags.
  if (error.name === "NotGradedError") return { message, isFact: true };
  return { message, hint, location, isFact: error instanceof DoesNotExistError };
}
