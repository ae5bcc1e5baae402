import { decodeText } from "@inv/formats";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { ownWork, visit } from "../state/address.js";
import { EXAMPLES, GALLERY } from "../state/gallery.js";
import { accepted, edit, reading, rewrite, workspace } from "../state/store.js";
import { tell } from "../state/toast.js";
import { newWorkspace } from "../state/workspace.js";
import { Editor, UndoButtons } from "./editor.js";
import { save } from "./export.js";
import { Advice, Notice } from "./notice.js";
import { Settings } from "./settings.js";

/** In bytes. The editor and the history each keep copies. */
const MAX_FILE_SIZE = 20_000_000;

/** The ending of a name may tell the format, so the text is made to mean the same without it. */
export async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  if (file.size > MAX_FILE_SIZE)
    return tell(`${file.name} has more than 20 MB. The command line can read it.`);
  try {
    const text = decodeText(new Uint8Array(await file.arrayBuffer()), file.name).replace(/\r\n?/g, "\n");
    visit(newWorkspace({ text, view: "basis", division: workspace.peek().division }));
    if (/\.(?:ms|sing|m2|inv)$/i.test(file.name)) rewrite("withSettings", { name: file.name });
  } catch (error) {
    tell((error as Error).message);
  }
}

function Gallery(): JSX.Element {
  const { text, view, beside } = workspace.value;
  const alike = EXAMPLES.filter((example) => example.workspace.text === text);
  const current =
    alike.find(({ workspace }) => workspace.view === view && workspace.beside === beside) ?? alike[0];
  const pick = (title: string): void => {
    const next = EXAMPLES.find((one) => one.title === title)?.workspace ?? ownWork.value;
    if (next) visit(next);
  };
  return (
    <select
      aria-label="Example"
      value={current?.title ?? ""}
      onChange={(event) => pick(event.currentTarget.value)}
    >
      <option value="" disabled={!ownWork.value} hidden={!ownWork.value}>
        Your own system
      </option>
      {Object.entries(GALLERY).map(([group, examples]) => (
        <optgroup key={group} label={group}>
          {examples.map(({ title }) => (
            <option key={title} value={title}>
              {title}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function FileButtons(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const take = async (input: HTMLInputElement): Promise<void> => {
    await openFile(input.files?.[0]);
    input.value = "";
  };
  return (
    <>
      <input type="file" hidden ref={chooser} onChange={(event) => take(event.currentTarget)} />
      <button type="button" title="Open a system file or a script" onClick={() => chooser.current?.click()}>
        Open
      </button>
      <button type="button" title="Save the text" onClick={() => save("system.inv", workspace.peek().text)}>
        Save
      </button>
    </>
  );
}

export function InputPane(): JSX.Element {
  const outcome = reading.value;
  const failure = outcome?.status === "failed" ? outcome.failure : undefined;
  // The last error stays while the next text is read, or all below it would jump at each key.
  const shown = useRef(failure);
  if (outcome) shown.current = failure;
  const outline = accepted.value?.outline;
  return (
    <section class="input card" aria-label="Input">
      <Gallery />
      <div class="editing">
        <Editor text={workspace.value.text} failure={failure} onChange={edit} />
      </div>
      <div class="actions files">
        <FileButtons />
        <UndoButtons />
      </div>
      {shown.current && <Notice failure={shown.current} />}
      {!shown.current && outline?.notes.map((note) => <Advice key={note} hint={note} prefix="Note: " />)}
      {outline?.kind !== "non-linear" && outline?.kind !== "metric" && <Settings />}
    </section>
  );
}
