/** The state of the page, as signals. */
import { batch, computed, effect, signal } from "@preact/signals";
import { Engine, type Outcome } from "../engine/engine.js";
import type { Input } from "../engine/protocol.js";
import type { Outline } from "../worker/outline.js";
import type { rewrites } from "../worker/queries.js";
import type { Settings } from "../worker/rewrite.js";
import { EXAMPLES } from "./gallery.js";
import { tell } from "./toast.js";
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

/** Whether the help stands in the place of the results. */
export const showsHelp = signal(false);

export function change(changes: Partial<Workspace>): void {
  workspace.value = { ...workspace.value, ...changes };
}

/** A proof was asked of the old text only. */
export function edit(text: string): void {
  change({ text, certify: false });
}

let rewriting: Promise<unknown> = Promise.resolve();

/** Has the reader edit the text. Edits take turns, so that each starts from the last, however quick the clicks. */
export function rewrite<N extends keyof typeof rewrites>(name: N, input: Input<N>): void {
  const turn = async (): Promise<void> => {
    const problem = problemOf(workspace.peek());
    const text = (await reader.answer({ name, problem, input })) as string;
    // What was typed meanwhile comes first.
    if (workspace.peek().text === problem.text) change({ text, step: 0, certify: false });
  };
  rewriting = rewriting.then(turn).catch((error: Error) => tell(error.message));
}

/** Starts afresh, so that nothing of the last system is computed for the views of the next. */
export function open(next: Workspace): void {
  batch(() => {
    workspace.value = next;
    accepted.value = undefined;
    showsHelp.value = false;
    attempt.value++;
  });
}

export function cancel(): void {
  reader.cancel();
  solver.cancel();
}

/** Reads the input now, and whenever it changes. What a link overrides is written into the text first. */
export function followInput(): void {
  const key = computed(() => {
    const { field, order, variables } = workspace.value;
    const settings = field || order || variables.length > 0 ? { field, order, variables } : null;
    return JSON.stringify([problemOf(workspace.value), settings, attempt.value]);
  });
  effect(() => {
    const [problem, settings]: [Problem, Settings | null] = JSON.parse(key.value);
    reading.value = undefined;
    if (settings) {
      return reader.ask({ name: "withSettings", problem, input: settings }, (outcome) => {
        if (outcome.status === "done") change({ text: outcome.value, field: "", order: "", variables: [] });
        else reading.value = outcome;
      });
    }
    return reader.ask({ name: "outline", problem, input: {} }, (outcome) =>
      batch(() => {
        reading.value = outcome;
        if (outcome.status === "done") accepted.value = { problem, outline: outcome.value };
      }),
    );
  });
}
