import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Result } from "../engine/use-query.js";
import { attempt } from "../state/store.js";
import { Notice } from "./notice.js";

interface PanelProps {
  readonly title: string;
  /** What a newcomer needs to read it. */
  readonly lead?: ComponentChildren;
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Panel({ title, lead, actions, children }: PanelProps): JSX.Element {
  return (
    <section class="panel" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <div class="actions">{actions}</div>
      </header>
      {lead && <p class="lead">{lead}</p>}
      {children}
    </section>
  );
}

export function Cancelled(): JSX.Element {
  return (
    <Notice failure={{ message: "Cancelled.", isFact: true }}>
      <button type="button" onClick={() => attempt.value++}>
        Compute again
      </button>
    </Notice>
  );
}

/** The answer to a query, or why there is none. An old answer fades while its successor is computed. */
export function Await<T>({
  result: { outcome, pending },
  children,
}: {
  result: Result<T>;
  children: (value: T) => ComponentChildren;
}): JSX.Element {
  return (
    <div class="await" aria-busy={pending}>
      {outcome === undefined && <p class="waiting">Computing…</p>}
      {outcome?.status === "cancelled" && <Cancelled />}
      {outcome?.status === "failed" && <Notice failure={outcome.failure} />}
      {outcome?.status === "done" && children(outcome.value)}
    </div>
  );
}

/** A part that is computed only once it is opened. */
export function Disclosure({
  summary,
  startsOpen = false,
  children,
}: {
  summary: ComponentChildren;
  startsOpen?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}

/** The answer, once it is that of the present question. */
export function answerOf<T>({ outcome, pending }: Result<T>): T | undefined {
  return !pending && outcome?.status === "done" ? outcome.value : undefined;
}
