import { normalizeProps, useMachine } from "@zag-js/preact";
import * as splitter from "@zag-js/splitter";
import type { ComponentChildren, JSX } from "preact";
import { recall, store } from "../state/storage.js";

/** In per cent of the width: the input's share at first, and the least of either pane. */
const FIRST_SHARE = 33;
const LEAST_SHARE = 20;

/** The input and the results, with a splitter between them. On a narrow screen the style sheet stacks them. */
export function Panes({
  input,
  results,
}: {
  input: ComponentChildren;
  results: ComponentChildren;
}): JSX.Element {
  const share = Number(recall("localStorage", "split")) || FIRST_SHARE;
  const service = useMachine(splitter.machine, {
    id: "panes",
    panels: ["input", "results"].map((id) => ({ id, minSize: LEAST_SHARE })),
    defaultSize: [share, 100 - share],
    keyboardResizeBy: 3,
    onResize: ({ size }) => store("localStorage", "split", `${size[0]}`),
  });
  const panes = splitter.connect(service, normalizeProps);
  return (
    <main>
      <div {...panes.getRootProps()} class="panes">
        <div {...panes.getPanelProps({ id: "input" })}>{input}</div>
        {/* biome-ignore lint/a11y/useAriaPropsSupportedByRole: the library gives it the role of a separator */}
        <div
          {...panes.getResizeTriggerProps({ id: "input:results" })}
          class="splitter"
          aria-label="Width of the input"
          aria-orientation="vertical"
        />
        <div {...panes.getPanelProps({ id: "results" })}>{results}</div>
      </div>
    </main>
  );
}
