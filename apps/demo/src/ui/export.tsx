import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { PALETTES, type Palette } from "../picture/palette.js";
import { type Scene, sceneSvg, sceneTikz } from "../picture/scene.js";

/** What came of the last export, for a few seconds. */
export const toast = signal("");

let timer: number | undefined;

function tell(message: string): void {
  toast.value = message;
  clearTimeout(timer);
  timer = setTimeout(() => {
    toast.value = "";
  }, 3000);
}

function save(file: string, text: string): void {
  const url = URL.createObjectURL(
    new Blob([text], { type: file.endsWith(".svg") ? "image/svg+xml" : "text/plain" }),
  );
  Object.assign(document.createElement("a"), { href: url, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

interface ExportProps {
  readonly label: string;
  readonly file: string;
  readonly text: () => string | Promise<string>;
}

function ExportButton({
  label,
  name,
  act,
}: {
  label: string;
  name?: string;
  act: () => Promise<void>;
}): JSX.Element {
  return (
    <button
      type="button"
      aria-label={name}
      onClick={() => act().catch((error: Error) => tell(error.message))}
    >
      {label}
    </button>
  );
}

export function Download({ label, file, text }: ExportProps): JSX.Element {
  return (
    <ExportButton
      label={`↓ ${label}`}
      name={`Download ${label}`}
      act={async () => save(file, await text())}
    />
  );
}

/** Where the browser withholds the clipboard, the text is saved as `file`. */
export function Copy({ label, file, text }: ExportProps): JSX.Element {
  const copy = async (): Promise<void> => {
    const content = await text();
    try {
      await navigator.clipboard.writeText(content);
      tell("Copied.");
    } catch {
      save(file, content);
      tell(`The clipboard is closed to this page, so the text is in ${file}.`);
    }
  };
  return <ExportButton label={label} act={copy} />;
}

export function CopyLatex({ text }: Pick<ExportProps, "text">): JSX.Element {
  return <Copy label="Copy LaTeX" file="result.tex" text={text} />;
}

/** Downloads are for paper, and so are light in either theme. */
export function SceneDownloads({
  name,
  draw,
}: {
  name: string;
  draw: (palette: Palette) => Scene;
}): JSX.Element {
  return (
    <>
      <Download label="SVG" file={`${name}.svg`} text={() => sceneSvg(draw(PALETTES.light))} />
      <Download label="TikZ" file={`${name}.tex`} text={() => sceneTikz(draw(PALETTES.light))} />
    </>
  );
}
