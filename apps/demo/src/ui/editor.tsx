import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory,
  redo,
  redoDepth,
  undo,
  undoDepth,
} from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, type ChangeSpec, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Failure } from "../engine/failure.js";
import { accepted } from "../state/store.js";
import type { Outline } from "../worker/outline.js";
import { completions } from "./completion.js";

/** Marks a change that the page made, and so need not hear of. */
const fromOutside = Annotation.define<boolean>();

/** The page has one editor, whose history also holds what clicks and controls did. */
let editor: EditorView | undefined;
const depths = signal({ undo: 0, redo: 0 });

function colouring(): Extension {
  const language = StreamLanguage.define({
    token(stream): string | null {
      if (stream.match(/^#.*/)) return "comment";
      if (stream.sol() && stream.match(/^\s*\w+\s*:/)) return "keyword";
      if (stream.match(/^\d+/)) return "number";
      if (!stream.match(/^\p{L}[\p{L}\d_]*/u)) stream.next();
      return null;
    },
  });
  const style = HighlightStyle.define([
    { tag: tags.comment, color: "var(--grey)" },
    { tag: tags.keyword, color: "var(--accent)" },
    { tag: tags.number, color: "var(--number)" },
  ]);
  return [language, syntaxHighlighting(style)];
}

function diagnostics(text: Text, failure: Failure | undefined): Diagnostic[] {
  const location = failure?.location;
  // A location with a source lies in a setting, and not in the text.
  if (!location || location.source !== undefined || location.line > text.lines) return [];
  const line = text.line(location.line);
  const from = Math.min(line.from + location.column - 1, line.to);
  return [
    { from, to: Math.min(from + location.length, line.to), severity: "error", message: failure.message },
  ];
}

/** The least stretch that differs, so that the cursor and the scrolling stay. */
function difference(old: string, next: string): ChangeSpec {
  let from = 0;
  while (from < old.length && old[from] === next[from]) from++;
  let kept = 0;
  while (kept < Math.min(old.length, next.length) - from && old.at(-1 - kept) === next.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: next.slice(from, next.length - kept) };
}

/** Undo and redo reach the editor from anywhere but a field of text. */
function onHistoryKey(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase();
  const isTyping =
    event.target instanceof Element && event.target.matches("input[type=text], input[type=number]");
  if (
    !editor ||
    event.defaultPrevented ||
    isTyping ||
    !(event.ctrlKey || event.metaKey) ||
    (key !== "z" && key !== "y")
  )
    return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)(editor);
}

export function UndoButtons(): JSX.Element {
  return (
    <>
      <button
        type="button"
        class="undo"
        aria-disabled={depths.value.undo === 0}
        onClick={() => editor && undo(editor)}
      >
        Undo
      </button>
      <button type="button" aria-disabled={depths.value.redo === 0} onClick={() => editor && redo(editor)}>
        Redo
      </button>
    </>
  );
}

function completion(): Extension {
  const outline = (): Outline | undefined => accepted.peek()?.outline;
  return autocompletion({
    override: [
      (context) => completions(context, outline()?.names ?? [], outline()?.symmetries !== undefined),
    ],
    activateOnCompletion: ({ type }) => type === "keyword",
    icons: false,
  });
}

interface EditorProps {
  readonly text: string;
  readonly failure: Failure | undefined;
  readonly onChange: (text: string) => void;
}

export function Editor({ text, failure, onChange }: EditorProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new EditorView({
      parent: host.current ?? undefined,
      doc: text,
      extensions: [
        lineNumbers(),
        history(),
        completion(),
        placeholder("x^2 + y^2 = 4, x*y = 1"),
        keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap]),
        colouring(),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "System", tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged) depths.value = { undo: undoDepth(state), redo: redoDepth(state) };
          if (docChanged && !transactions.some((one) => one.annotation(fromOutside)))
            onChange(state.doc.toString());
        }),
      ],
    });
    editor = view;
    addEventListener("keydown", onHistoryKey);
    return () => {
      removeEventListener("keydown", onHistoryKey);
      view.destroy();
    };
  }, []);
  useLayoutEffect(() => {
    const view = editor;
    if (!view) return;
    const [old, next] = [view.state.doc.toString(), text.replace(/\r\n?/g, "\n")];
    if (old !== next) {
      view.dispatch({
        changes: difference(old, next),
        annotations: [fromOutside.of(true), isolateHistory.of("full")],
      });
    }
    view.dispatch(setDiagnostics(view.state, diagnostics(view.state.doc, failure)));
  }, [text, failure]);
  return <div class="editor" ref={host} />;
}
