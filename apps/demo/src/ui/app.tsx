import type { JSX } from "preact";
import { linkFailure, shareLink } from "../state/address.js";
import { theme } from "../state/theme.js";
import { Results } from "../views/results.js";
import { Copy } from "./export.js";
import { InputPane } from "./input-pane.js";
import { Notice } from "./notice.js";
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
        onClick={() => {
          theme.value = other;
        }}
      >
        {other === "dark" ? "Dark" : "Light"} theme
      </button>
      <Copy label="Copy link" file="link.txt" text={shareLink} />
    </header>
  );
}

export function App(): JSX.Element {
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
      <main>
        <InputPane />
        <Results />
      </main>
      <Status />
    </>
  );
}
