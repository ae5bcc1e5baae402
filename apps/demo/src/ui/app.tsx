import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { linkFailure, shareLink } from "../state/address.js";
import { showsHelp } from "../state/store.js";
import { chooseTheme, theme } from "../state/theme.js";
import { Results } from "../views/results.js";
import { Copy } from "./export.js";
import { InputPane, openFile } from "./input-pane.js";
import { Notice } from "./notice.js";
import { Panes } from "./panes.js";
import { Status } from "./status.js";

function Masthead(): JSX.Element {
  const other = theme.value === "dark" ? "light" : "dark";
  return (
    <header class="masthead">
      <svg viewBox="0 0 26 26" width="22" height="22" aria-hidden="true">
        <rect fill="#5b9bf0" width="8" height="8" rx="2" />
        <rect fill="#f0a836" x="9" width="8" height="17" rx="2" />
        <rect fill="#35b99c" x="18" width="8" height="26" rx="2" />
      </svg>
      <h1>
        inv <span>a workbench for involutive bases</span>
      </h1>
      <button
        type="button"
        id="help"
        aria-pressed={showsHelp.value}
        onClick={() => {
          showsHelp.value = !showsHelp.value;
        }}
      >
        Help
      </button>
      <button type="button" onClick={() => chooseTheme(other)}>
        {other === "dark" ? "Dark" : "Light"} theme
      </button>
      <Copy label="Copy link" file="link.txt" text={shareLink} />
    </header>
  );
}

/** A file may be dropped anywhere. The editor must not see it, or it would paste it into the text. */
function takeDrop(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === "drop") openFile(event.dataTransfer.files[0]);
}

export function App(): JSX.Element {
  useEffect(() => {
    for (const type of ["dragover", "drop"] as const) addEventListener(type, takeDrop, { capture: true });
  }, []);
  return (
    <>
      <Masthead />
      {linkFailure.value && (
        <div class="link-failure">
          <Notice failure={linkFailure.value}>
            <button
              type="button"
              onClick={() => {
                linkFailure.value = undefined;
              }}
            >
              Dismiss
            </button>
          </Notice>
        </div>
      )}
      <Panes input={<InputPane />} results={<Results />} />
      <Status />
    </>
  );
}
