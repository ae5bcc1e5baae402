import { InputError } from "@inv/monomial";
import { type JsonObject, jsonPieces, type Piece } from "./layout/json.js";

/** A whole text, or its lines without their line breaks. A generator lets a huge result stream. */
export type Lines = string | Iterable<string>;

/** The forms that only some reports can take. `latex` is a fragment for the body of a document. */
export type OptionalFormat =
  "latex" | "svg" | "dot" | "tikz" | "csv" | "inv" | "singular" | "macaulay2" | "msolve";

/** A form in which a report can be written. */
export type Format = "text" | "json" | OptionalFormat;

/**
 * A result, ready to be shown. The function that makes a report does the mathematics, so that it fails before
 * anything is written. The methods only write, each when it is asked.
 */
export interface Report extends Readonly<Partial<Record<OptionalFormat, () => Lines>>> {
  /** For people. */
  text(): Lines;
  json(): JsonObject;
  /** What the reader should know besides, in whichever format. */
  readonly warnings?: readonly string[];
  /** What the result rests on, to be shown beside a format that has no room for it, such as a picture. */
  readonly caveats?: readonly string[];
}

/** The report in one format, in pieces to be written one after another. It ends in a line break. */
export function* render(report: Report, format: Format): Generator<string> {
  for (const piece of rawPieces(report, format))
    yield typeof piece === "string" ? piece : new TextDecoder().decode(piece);
}

/** The same, but a long piece may come as bytes. */
export function* rawPieces(report: Report, format: Format): Generator<Piece> {
  if (format === "json") {
    yield* jsonPieces(report.json());
    yield "\n";
    return;
  }
  const lines = report[format]?.();
  if (lines === undefined) {
    throw new InputError(`this result cannot be written as ${format}`, { hint: "use text or json" });
  }
  if (typeof lines === "string") yield lines.endsWith("\n") ? lines : `${lines}\n`;
  else for (const line of lines) yield `${line}\n`;
}

/** The same as one string, for results of a size that people read. */
export function renderToString(report: Report, format: Format): string {
  return Array.from(render(report, format)).join("");
}
