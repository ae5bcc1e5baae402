import { faultAt, locate, type Source } from "@inv/polynomial";
import { blank, type Header, type Key, settingAt } from "./declaration.js";
import { plainName } from "./names.js";

const KEYS: readonly (readonly [Key, RegExp])[] = [
  ["vars", /^(?:vars?|variables?|indeterminates)$/],
  ["field", /^(?:field|characteristic|char)$/],
  ["minpoly", /^min(?:imal)?poly(?:nomial)?s?$/],
  ["order", /^(?:term|monomial)?order(?:ing)?$/],
  ["position", /^position$/],
  ["rank", /^rank$/],
  ["shifts", /^shifts?$/],
  ["unknowns", /^unknowns?$/],
  ["derivations", /^derivations?$/],
  ["functions", /^functions?$/],
  ["rhs", /^rhs$/],
  ["eliminate", /^eliminate$/],
];

/** `key: value`. Were `vars = x, y` and `vars x, y` not header lines, they would be misread as generators. */
const HEADER_LINE =
  /^([^\S\r\n]*)(?:([a-z][\w -]{0,30})[^\S\r\n]{0,9}[:：](?!=)|(vars|variables|field|minpoly|order|unknowns|derivations(?=[ \t]*:?=))(?:[ \t]*:?=|[ \t]+(?=[a-z\u0370-\u03ff])))([^#\r\n\u2028\u2029]*)/gim;

/** The header of a file in our own format, and the `code` that is left when its lines are blanked. */
export function readHeader(source: Source): { header: Header; code: string } {
  const { text } = source;
  const header: Header = {};
  const pieces: string[] = [];
  let done = 0;
  for (const match of text.matchAll(HEADER_LINE)) {
    const [line, indent, word = match[3], , rest] = match;
    const keySpan = {
      start: match.index + indent.length,
      end: match.index + indent.length + word.trimEnd().length,
    };
    const plain = word.toLowerCase().replace(/[-_ ]/g, "");
    const key = KEYS.find(([, spellings]) => spellings.test(plain))?.[0];
    if (!key) {
      const hint = `the keys are ${KEYS.map(([name]) => name).join(", ")}; comments start with #`;
      throw faultAt(source, keySpan, `unknown header key "${word.trim()}"`, hint);
    }
    const earlier = header[key];
    if (earlier) {
      const hint = `remove this line or line ${locate(source, earlier).line}; a file holds one system`;
      throw faultAt(source, keySpan, `the header sets ${key} twice`, hint);
    }
    const start = match.index + line.length - rest.length;
    const whole = /^(?:vars|unknowns|derivations)$/.test(key) ? withContinuation(text, start, rest) : rest;
    const value = whole
      .replace(/#.*|\\(?=\s)/g, "")
      .trim()
      .replace(/\s?[,;.:]$/, "")
      .replace(/^(["'])(.*)\1$/, "$2");
    header[key] = settingAt(source, start, whole, value.trim());
    pieces.push(text.slice(done, match.index));
    done = start + whole.length;
    pieces.push(blank(text.slice(match.index, done)));
  }
  pieces.push(text.slice(done));
  return { header, code: pieces.join("") };
}

/** A list that ends in a separator runs on, if the next line holds new names and nothing else. */
function withContinuation(text: string, start: number, first: string): string {
  const words = (line: string): string[] => line.split(/[\s,<>;\\]+/).filter(Boolean);
  const seen = new Set(words(first));
  const nextLine = /(?:#.*)?(?:\r\n?|\n)([^#\r\n]*)/y;
  let end = start + first.length;
  for (let line = first; /[,<>\\]$/.test(line.trimEnd()); ) {
    nextLine.lastIndex = end;
    line = nextLine.exec(text)?.[1] ?? "";
    const names = words(line);
    if (names.length === 0 || names.some((name) => seen.has(name) || !plainName(name))) break;
    // A product of declared names, such as xy, is the first generator.
    if (names.some((name) => name.length > 1 && Array.from(name).every((letter) => seen.has(letter)))) break;
    for (const name of names) seen.add(name);
    end = nextLine.lastIndex;
  }
  return text.slice(start, end);
}
