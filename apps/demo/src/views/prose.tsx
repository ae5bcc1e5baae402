import type { Format } from "@inv/report";
import type { ComponentChildren, JSX } from "preact";
import { usePage, useQuery } from "../engine/use-query.js";
import { Pager } from "../ui/controls.js";
import { Exports, reportWriters } from "../ui/export.js";
import { Formula } from "../ui/formula.js";
import { Advice } from "../ui/notice.js";
import { Await, Panel } from "../ui/panel.js";
import { Scrolls } from "../ui/scrolls.js";
import type { Source } from "../worker/reports.js";
import { Probable } from "./caveats.js";

/** After a formula it is set with it, so that no line starts with it. */
const PUNCTUATION = /^[.,:;]/;

function punctuationOf(words = ""): string {
  return PUNCTUATION.test(words) ? `\\text{${words[0]}}` : "";
}

/** A report of the command line, typeset. */
export function Prose({ source }: { source: Source }): JSX.Element {
  const [page, turn] = usePage(source);
  return (
    <Await result={useQuery("prose", { source, page })}>
      {(prose) => (
        <>
          {prose.isProbable && <Probable />}
          {prose.warnings.map((warning) => (
            <Advice key={warning} hint={warning} prefix="Note: " />
          ))}
          <Pager page={prose} noun="lines" onTurn={turn} />
          <div class="prose">
            {prose.items.map(({ parts, isItem, startsSection }, line) => (
              <Scrolls
                key={line}
                kind={isItem ? "item" : startsSection ? "section" : prose.first + line === 0 ? "first" : ""}
              >
                {parts.map((part, k) =>
                  k % 2 === 0 ? (
                    part.replace(PUNCTUATION, "")
                  ) : (
                    <Formula key={k} latex={part + punctuationOf(parts[k + 1])} />
                  ),
                )}
              </Scrolls>
            ))}
          </div>
        </>
      )}
    </Await>
  );
}

interface ReportPanelProps {
  readonly title: string;
  readonly lead: ComponentChildren;
  readonly source: Source;
  readonly formats?: readonly Format[];
  /** Its controls. */
  readonly children?: ComponentChildren;
}

export function ReportPanel({ title, lead, source, formats, children }: ReportPanelProps): JSX.Element {
  return (
    <Panel
      title={title}
      lead={lead}
      actions={<Exports name={source.report} writers={reportWriters(source, formats)} />}
    >
      <div class="toolbar">{children}</div>
      <Prose source={source} />
    </Panel>
  );
}
