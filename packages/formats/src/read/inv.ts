import { type Expression, faultAt, parseExpressions, type Source } from "@inv/polynomial";
import type { Declaration, Reading } from "./declaration.js";
import { type Label, withDefinitions } from "./definitions.js";
import { readHeader } from "./header.js";

/** Reads the header and the generators of a file in our own format. */
export function readInv(source: Source, reading: Reading): Declaration {
  const { header, code } = readHeader(source);
  const labels = new Map<Expression, Label>();
  const onDefinition = (label: Label, value: Expression): void => void labels.set(value, label);
  const expressions = parseExpressions(source, { ...reading, code, onDefinition });
  if (labels.size === 0) return { header, expressions };
  const declared = new Set(
    [header.vars, header.unknowns, header.functions, header.field].flatMap((line) =>
      line?.value.split(/[\s,<>()]+/),
    ),
  );
  const clash = [...labels.values()].find(({ name }) => declared.has(name));
  if (clash)
    throw faultAt(
      source,
      clash,
      `${clash.name} is declared, and cannot name a generator`,
      "for an equation, write =",
    );
  return { header, expressions: withDefinitions(source, expressions, labels, reading.onNote) };
}
