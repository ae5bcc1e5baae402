import { capitalised } from "@inv/report";
import type { ComponentChildren, JSX } from "preact";
import type { Failure } from "../engine/failure.js";
import { accepted, change, rewrite } from "../state/store.js";
import { adviceOf, type Remedy } from "./advice.js";

function apply(remedy: Remedy): void {
  if ("changes" in remedy) change(remedy.changes);
  else if ("ideal" in remedy) rewrite("withSettings", { ideal: remedy.ideal });
  else rewrite(remedy.rewrite, {});
}

/** A hint or a note, with a button for each thing in it that the page can do. */
export function Advice({ hint, prefix }: { hint: string; prefix?: string }): JSX.Element {
  const { text, remedies } = adviceOf(hint, accepted.value?.outline.kind !== "pde");
  return (
    <div class="advice">
      <p class="aside">
        {(prefix ? prefix + text : capitalised(text))
          .split("`")
          .map((part, i) => (i % 2 === 0 ? part : <code key={i}>{part}</code>))}
      </p>
      {remedies.map((remedy) => (
        <button key={remedy.label} type="button" onClick={() => apply(remedy)}>
          {remedy.label}
        </button>
      ))}
    </div>
  );
}

export function Notice({
  failure,
  children,
}: {
  failure: Failure;
  children?: ComponentChildren;
}): JSX.Element {
  const { message, hint, location, isFact } = failure;
  const isInText = location !== undefined && location.source === undefined;
  // A message may start with a variable, whose case matters.
  const sentence = /^(?:a|no|[a-z]{3,}) /.test(message) && !location ? capitalised(message) : message;
  return (
    <div class={isFact ? "notice" : "notice error"} role={isFact ? "status" : "alert"}>
      <div>
        <p>
          {isInText && <strong>{`Line ${location.line}, column ${location.column}: `}</strong>}
          {sentence}
        </p>
        {hint && <Advice hint={hint} />}
      </div>
      {children}
    </div>
  );
}

/** A yes or a no, with a sign beside its colour. */
export function Verdict({ holds, children }: { holds: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class={holds ? "verdict holds" : "verdict fails"} role="status">
      <span class="sign" aria-hidden="true">
        {holds ? "✓" : "✕"}
      </span>
      <div>{children}</div>
    </div>
  );
}
