/** The libraries' hints name options and functions. Where the page can do the same, the hint becomes a button. */
import { hintWithFlags } from "@inv/monomial/internal";
import type { Workspace } from "../state/workspace.js";

export type Remedy = { readonly label: string } & (
  | { readonly changes: Partial<Workspace> }
  | { readonly rewrite: "inRegularCoordinates" }
  | { readonly ideal: string }
);

/** A phrase, the words that replace it, and its buttons. */
type Rule = readonly [phrase: RegExp, words: string, remedies?: (match: RegExpExecArray) => Remedy[]];

function ideals([, list]: RegExpExecArray): Remedy[] {
  return list.split(", ").flatMap((ideal) => (ideal === "..." ? [] : { label: `Take ${ideal}`, ideal }));
}

function janetLike(): Remedy[] {
  return [{ label: "Use Janet-like division", changes: { division: "janet-like" } }];
}

const RULES: readonly Rule[] = [
  [/try the option `division: janetLike`, whose bases/, "Janet-like bases", janetLike],
  [/use the option `division: janetLike`, which/, "Janet-like division", janetLike],
  [
    /use the option `division: janet`, whose bases are finite/,
    "Janet bases are always finite",
    () => [{ label: "Use Janet division", changes: { division: "janet" } }],
  ],
  [
    /, or for polynomials the function `regularCoordinates`/,
    "",
    () => [{ label: "Change coordinates", rewrite: "inRegularCoordinates" }],
  ],
  [/; the script also has (.*), which the option `ideal: NAME` chooses/, "", ideals],
  [/; the option `ideal` takes another of the script's ideals \((.*)\)/, "", ideals],
  [
    /, or saturate to drop the components that you do not want/,
    "$&",
    () => [{ label: "Saturate", changes: { view: "elimination", operation: "saturate" } }],
  ],
  [/; the function `standardTerms` lists them/, "; they are listed above"],
  [/leave them out, and the function `compatibilityConditions`.*/, "write rational functions in their place"],
  [/(?:, or )?raise the limit with the option `maxSize`/, ""],
  [/with the option `at`/, "in the field above"],
  [/raise the option `digits`/, "ask for more digits"],
  [/ask for its ranks \(the function `resolutionRanks`\).*/, "open its first maps only"],
  [/, or the option `algorithm: "gerdt"`.*/, ""],
];

export function adviceOf(hint: string, isPolynomial: boolean): { text: string; remedies: Remedy[] } {
  const remedies = RULES.flatMap(([phrase, , make]) => {
    const match = phrase.exec(hint);
    return (match && make?.(match)) ?? [];
  });
  const text = hintWithFlags(RULES.reduce((rest, [phrase, words]) => rest.replace(phrase, words), hint));
  return {
    text: /(?:^|[\s`])(?:--[a-z]|inv [a-z])/.test(text) ? `On the command line: ${text}` : text,
    remedies: remedies.filter((remedy) => isPolynomial || !("rewrite" in remedy)),
  };
}
