/** The state of the page, as signals. */
import { batch, computed, effect, signal } from "@preact/signals";
import { Engine, type Outcome } from "../engine/engine.js";
import type { Outline } from "../worker/outline.js";
import { EXAMPLES } from "./gallery.js";
import { type Problem, problemOf, type Workspace } from "./workspace.js";

export const workspace = signal<Workspace>(EXAMPLES[0].workspace);

/** Reading has a worker of its own, so that errors are marked while a long computation runs. */
export const reader = new Engine();
export const solver = new Engine();

/** What came of reading the present input; `undefined` while it is being read. */
export const reading = signal<Outcome<Outline> | undefined>(undefined);

/** The last input that could be read. The views show it, and so stay in place during a slip of the pen. */
export const accepted = signal<{ problem: Problem; outline: Outline } | undefined>(undefined);

/** Raised to ask again for what was cancelled. */
export const attempt = signal(0);

export function change(changes: Partial<Workspace>): void {
  workspace.value = { ...workspace.value, ...changes };
}

function declaration(text: string): string | undefined {
  return /^[ \t]*var.*/im.exec(text)?.[0];
}

/** A proof was asked of the old text only, and a line of variables that is rewritten overrules earlier swaps. */
export function edit(text: string): void {
  const { variables, text: old } = workspace.value;
  change({ text, certify: false, variables: declaration(text) === declaration(old) ? variables : [] });
}

/** Starts afresh, so that nothing of the last system is computed for the views of the next. */
export function open(next: Workspace): void {
  batch(() => {
    workspace.value = next;
    accepted.value = undefined;
    attempt.value++;
  });
}

export function cancel(): void {
  reader.cancel();
  solver.cancel();
}

/** Reads the input now, and whenever it changes. */
export function followInput(): void {
  const key = computed(() => JSON.stringify([problemOf(workspace.value), attempt.value]));
  effect(() => {
    const [problem]: [Problem] = JSON.parse(key.value);
    reading.value = undefined;
    return reader.ask({ name: "outline", problem, input: {} }, (outcome) =>
      batch(() => {
        reading.value = outcome;
        if (outcome.status === "done") accepted.value = { problem, outline: outcome.value };
      }),
    );
  });
}
