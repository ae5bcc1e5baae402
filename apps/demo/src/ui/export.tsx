import type { Format } from "@inv/report";
import { PALETTES, type Palette, type Scene, sceneSvg, sceneTikz } from "@inv/report/internal";
import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import { askOnce } from "../engine/use-query.js";
import { tell } from "../state/toast.js";
import type { Source } from "../worker/reports.js";

type Writer = () => string | Promise<string>;
export type Writers = Partial<Record<Format, Writer>>;

const FORMATS: Readonly<Record<Format, readonly [title: string, ending: string]>> = {
  svg: ["SVG", "svg"],
  tikz: ["TikZ", "tikz"],
  dot: ["DOT", "dot"],
  latex: ["LaTeX", "tex"],
  csv: ["CSV", "csv"],
  text: ["Text", "txt"],
  json: ["JSON", "json"],
  inv: ["System file", "inv"],
  singular: ["Singular", "sing"],
  macaulay2: ["Macaulay2", "m2"],
  msolve: ["msolve", "ms"],
};

/** What a list of generators can be written as. */
export const SYSTEM_FORMATS: readonly Format[] = ["latex", "inv", "singular", "macaulay2", "msolve"];

export function save(file: string, text: string): void {
  const type = file.endsWith(".svg") ? "image/svg+xml" : "application/octet-stream";
  const url = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href: url, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Where the browser withholds the clipboard, the text is saved as `file`. */
async function copy(file: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell("Copied.");
  } catch {
    save(file, text);
    tell(`The clipboard is closed to this page, so the text is in ${file}.`);
  }
}

async function deliver(how: typeof save | typeof copy, file: string, write: Writer): Promise<void> {
  try {
    await how(file, await write());
  } catch (error) {
    tell((error as Error).message);
  }
}

export function Copy({ label, file, text }: { label: string; file: string; text: Writer }): JSX.Element {
  return (
    <button type="button" onClick={() => deliver(copy, file, text)}>
      {label}
    </button>
  );
}

export function Download({
  name,
  format,
  writers,
}: {
  name: string;
  format: Format;
  writers: Writers;
}): JSX.Element {
  const [title, ending] = FORMATS[format];
  return (
    <button type="button" onClick={() => deliver(save, `${name}.${ending}`, writers[format] as Writer)}>
      Download {title}
    </button>
  );
}

/** A report as text, as JSON, and in these formats: just what the command line writes. */
export function reportWriters(source: Source, formats: readonly Format[] = ["latex"]): Writers {
  const all: Format[] = [...formats, "text", "json"];
  return Object.fromEntries(all.map((format) => [format, () => askOnce("exported", { source, format })]));
}

/** Pictures are for paper, and so are light in either theme. */
export function sceneWriters(draw: (palette: Palette) => Scene): Writers {
  return { svg: () => sceneSvg(draw(PALETTES.light)), tikz: () => sceneTikz(draw(PALETTES.light)) };
}

/** A menu of formats, each to be copied or saved under `name`. LaTeX has a button of its own, unless there is a `label`. */
export function Exports({
  name,
  label,
  writers,
}: {
  name: string;
  label?: string;
  writers: Writers;
}): JSX.Element {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const formats = (Object.keys(FORMATS) as Format[]).filter((format) => writers[format]);
  const button = (verb: string, how: typeof save, format: Format): JSX.Element => {
    const [title, ending] = FORMATS[format];
    const act = (): void => {
      menu.current?.hidePopover();
      deliver(how, `${name}.${ending}`, writers[format] as Writer);
    };
    return (
      <button type="button" aria-label={`${verb} ${title}`} onClick={act}>
        {verb}
      </button>
    );
  };
  return (
    <>
      {writers.latex && !label && <Copy label="Copy LaTeX" file={`${name}.tex`} text={writers.latex} />}
      <button type="button" class="opens" popovertarget={id}>
        {label ?? "Export"}
      </button>
      <div class="menu" id={id} popover="auto" ref={menu}>
        {formats.map((format) => (
          <div key={format}>
            <span>{FORMATS[format][0]}</span>
            {button("Copy", copy, format)}
            {button("Download", save, format)}
          </div>
        ))}
      </div>
    </>
  );
}
