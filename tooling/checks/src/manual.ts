// Reads the Markdown pages. CONTRIBUTING.md gives the conventions for their code blocks.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { marked, type Token } from "marked";
import { filesUnder, ROOT } from "./workspace.js";

/** A page, with its path from the root and its tokens at every depth, in reading order. */
export interface Page {
  readonly path: string;
  readonly tokens: readonly Token[];
}

/** Code to run, and what it prints if the page says so. */
export interface Example {
  readonly code: string;
  readonly output?: string;
}

export function parsePage(path: string, text: string = readFileSync(join(ROOT, path), "utf8")): Page {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type !== "space") tokens.push(token);
  });
  return { path, tokens };
}

export function pages(): Page[] {
  return filesUnder(".")
    .filter((path) => /^(docs\/)?[^/]+\.md$|\/README\.md$/.test(path))
    .map((path) => parsePage(path));
}

function codeIn(token: Token | undefined, language: string): string | undefined {
  return token?.type === "code" && token.lang === language ? token.text : undefined;
}

export function blocks({ tokens }: Page, language: string): string[] {
  return tokens.flatMap((token) => codeIn(token, language) ?? []);
}

/** The `ts` blocks, each with the `text` block right after it. */
export function programs({ tokens }: Page): Example[] {
  return tokens.flatMap((token, i) => {
    const code = codeIn(token, "ts");
    return code === undefined ? [] : [{ code, output: codeIn(tokens[i + 1], "text") }];
  });
}

/** The commands of the `console` blocks, each with the lines up to the next. */
export function commands(page: Page): Required<Example>[] {
  return blocks(page, "console")
    .flatMap((block) => block.split(/^\$ /m).filter((part) => part !== ""))
    .map((part) => {
      const [code, ...lines] = part.trimEnd().split("\n");
      return { code, output: lines.join("\n") };
    });
}

/** The real output, with `...` for the lines that the page leaves out so. It equals `shown` if that is true. */
export function abridge(real: string, shown: string): string {
  const text = real.replace(/[ \r]+$/gm, "").trimEnd();
  const pattern = shown
    .split("\n")
    .map((line) => (line.trim() === "..." ? "(?:.*\n)*?" : `${line.replace(/[^\w ]/g, "\\$&")}\n`));
  return new RegExp(`^${pattern.join("")}$`).test(`${text}\n`) ? shown : text;
}

/** The anchors that GitHub gives to the headings. */
function anchors({ tokens }: Page): string[] {
  return tokens.flatMap((token) =>
    token.type === "heading"
      ? token.text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, "")
          .replaceAll(" ", "-")
      : [],
  );
}

function targets({ tokens }: Page): string[] {
  return tokens.flatMap((token) => {
    if (token.type === "link" || token.type === "image") return token.href;
    if (token.type !== "html") return [];
    return Array.from(token.raw.matchAll(/\b(?:src|href)="([^"]+)"/g), (match) => match[1]);
  });
}

/** The relative links and images that lead to no file, or to no heading. */
export function brokenLinks(page: Page): string[] {
  return targets(page).filter((target) => {
    if (/^[a-z]+:/.test(target)) return false;
    const [file, anchor] = decodeURI(target).split("#");
    const path = file ? join(dirname(page.path), file) : page.path;
    if (!existsSync(join(ROOT, path))) return true;
    return anchor !== undefined && path.endsWith(".md") && !anchors(parsePage(path)).includes(anchor);
  });
}
