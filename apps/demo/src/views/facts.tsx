import { capitalised, type Fact } from "@inv/report";
import { Fragment, type JSX } from "preact";
import { Formula } from "../ui/formula.js";
import { Scrolls } from "../ui/scrolls.js";

/** Named results. What a report says of the command line's flags is left out. */
export function Facts({ facts }: { facts: readonly Fact[] }): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(({ name, text, latex }) => (
        <Fragment key={name}>
          <dt>{capitalised(name)}</dt>
          <dd>
            <Scrolls>{latex ? <Formula latex={latex} large /> : text.replace(/; see --\w+/, "")}</Scrolls>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
