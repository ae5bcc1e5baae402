import type { Key } from "../read/declaration.js";
import { readHeader } from "../read/header.js";

/** A system file with one setting changed or added. Every other character stays, and so does every comment. */
export function withHeaderLine(text: string, key: Key, value: string): string {
  const { header } = readHeader({ text });
  const old = header[key];
  if (old) {
    // A blank value ends before it starts.
    const [start, end] = [old.start, old.end].sort((a, b) => a - b);
    const comments = text.slice(start, end).match(/#.*/g) ?? [];
    const gap = /[:=]/.test(text[start - 1]) ? " " : "";
    return text.slice(0, start) + gap + [value, ...comments].join(" ") + text.slice(end);
  }
  const line = `${key}: ${value}`;
  const ends = Object.values(header).map(({ end }) => end);
  if (ends.length === 0)
    return text.replace(/^(?:[ \t]*#.*(?:\r\n?|\n))*/, (comments) => `${comments}${line}\n`);
  const last = Math.max(...ends);
  return text.slice(0, last) + text.slice(last).replace(/^.*/, (rest) => `${rest}\n${line}`);
}
