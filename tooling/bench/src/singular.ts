import { basisDigest } from "./answers.js";
import { scratchFile } from "./process.js";
import { operandsOf, type Program, powers } from "./programs.js";
import type { System } from "./systems.js";

/** What follows this line of the output is compared. All before it is printed only to be fair. */
const MARK = 'print("ANSWER");';

function ordering({ order = "degrevlex", position }: System): string {
  const own =
    { degrevlex: "dp", deglex: "Dp", lex: "lp" }[order] ??
    order.replace("weights", "wp").replace(/elim(.*)/, "dp$1,dp");
  return position === "pot" ? `(c,${own})` : `(${own},c)`;
}

/** Singular forgets a last component that no generator has. Its answer would be to another question. */
function fullRank(rank: number): string {
  return `attrib(I, "rank", ${rank}); if (size(module(transpose(I))[${rank}]) == 0) { ERROR("a free summand"); }`;
}

/** The generators are `I`. Questions that do not depend on the order are asked in degrevlex. */
function singular(
  label: string,
  script: string | ((system: System) => string),
  answer: Program["answer"],
  inAnyOrder = false,
): Program {
  return {
    label: `Singular ${label}`,
    needs: "Singular",
    command(system: System): string[] {
      const { characteristic, variables, generators, rank } = system;
      const text = `ring r = ${characteristic}, (${variables}), ${inAnyOrder ? "dp" : ordering(system)}; short = 0; int i; int j;
        ${rank ? "module" : "ideal"} I = ${generators}; ${rank ? fullRank(rank) : ""}
        ${typeof script === "string" ? script : script(system)}
        quit;\n`;
      return ["Singular", "-q", "--no-rc", scratchFile("input.sing", text)];
    },
    answer: (output, system) => answer(output.slice(output.indexOf("ANSWER") + 6).trim(), system),
  };
}

const digest: Program["answer"] = (output, system) => basisDigest(output.split(/[,\n]/), system);
const plain: Program["answer"] = (output) => output;

/** Prints `G` after the script. With c in the ordering, a vector would be written as a list. */
function printing(script: (system: System) => string): (system: System) => string {
  return (system) => {
    const fetched = `ring s = ${system.characteristic}, (${system.variables}), dp; short = 0; def G = fetch(r, G);`;
    return `${script(system)} ${system.rank ? fetched : ""} ${MARK} string(G);`;
  };
}

export const singularJanet = singular("janet()", `ideal G = janet(I); ${MARK} string(G);`, digest);

export const singularStd = singular(
  "std()",
  printing(() => "option(redSB); option(redTail); def G = std(I);"),
  digest,
);

export const singularCofactors = singular(
  "liftstd()",
  printing(
    () => "matrix T; def L = liftstd(I, T); string(T); option(redSB); option(redTail); def G = interred(L);",
  ),
  digest,
);

export const singularReduce = singular(
  "reduce()",
  printing(
    (system) => `${system.rank ? "module" : "ideal"} F = ${powers(system)}; def G = reduce(F, std(I));`,
  ),
  digest,
);

export const singularHilbert = singular("hilb()", `def G = std(I); hilb(G, 1); ${MARK} dim(G);`, plain);

export const singularSyzygies = singular(
  "syz()",
  ({ isHomogeneous }) =>
    isHomogeneous
      ? `module S = syz(I); intvec w; for (i = 1; i <= ncols(I); i++) { w[i] = deg(I[i]); } attrib(S, "isHomog", w);
 S = mres(S, 1)[1]; string(S); ${MARK} size(S);`
      : `string(syz(I)); ${MARK}`,
  plain,
  true,
);

/** Without a grading, the homological invariants are those of the top components. */
export const singularInvariants = singular(
  "dim() and mres()",
  ({ isHomogeneous }) =>
    isHomogeneous
      ? `intmat B = betti(mres(I, 0)); ${MARK} string(dim(std(I))) + "," + string(ncols(B) - 1);`
      : `def G = std(I); int d = dim(G); for (i = 1; i <= ncols(G); i++) { G[i] = G[i] - jet(G[i], deg(G[i]) - 1); }
 intmat B = betti(mres(G, 0)); ${MARK} d;`,
  plain,
  true,
);

/** `resolution` is Singular's expression for one. */
export function singularBetti(resolution: string): Program {
  const script = `intmat B = betti(${resolution}); ${MARK}
    for (i = 1; i <= ncols(B); i++) { for (j = 1; j <= nrows(B); j++) { if (B[j, i] > 0) {
      print(string(i - 1) + " " + string(i + j - 2) + " " + string(B[j, i]));
    } } }`;
  return singular(`betti(${resolution})`, script, (output) => output.split("\n").sort().join(", "), true);
}

export function singularMinimal(resolution: string): Program {
  const script = `list L = ${resolution}; string ranks = string(nrows(matrix(L[1])));
    for (i = 1; i <= size(L); i++) { if (size(L[i]) == 0) { break; } string(L[i]); ranks = ranks + "," + string(size(L[i])); }
    ${MARK} ranks;`;
  return singular(resolution, script, plain, true);
}

const reduced = (ideal: string): string =>
  `def H = ${ideal}; option(redSB); ideal G = std(H); ${MARK} string(G);`;

export const singularEliminate = singular(
  "eliminate()",
  (system) => reduced(`eliminate(I, ${operandsOf("eliminate", system).join("*")})`),
  digest,
);

export const singularSaturate = singular(
  "sat()",
  // Newer versions return the ideal itself, and older ones a list that starts with it.
  (system) => `LIB "elim.lib"; list L = sat(I, ideal(${operandsOf("saturate", system)})); ${reduced("L[1]")}`,
  digest,
);
