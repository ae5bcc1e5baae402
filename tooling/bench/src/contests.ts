import { isInstalled, type Timing, time } from "./process.js";
import { inv, invOperation, msolve, msolveReal, type Program } from "./programs.js";
import {
  singularBetti,
  singularCofactors,
  singularEliminate,
  singularJanet,
  singularMinimal,
  singularSaturate,
  singularStd,
  singularSyzygies,
} from "./singular.js";
import { type System, system } from "./systems.js";

/** Two programs on some systems. */
export interface Contest {
  readonly name: string;
  readonly ours: Program;
  readonly peer: Program;
  readonly systems: readonly System[];
  /** What tells it from another contest of the same two programs. */
  readonly subject?: string;
  /** Otherwise both are pinned to one core. */
  readonly usesAllCores?: boolean;
  /** Runs only when it is named. */
  readonly slow?: boolean;
}

/** The outcome on one system. The peer's is missing if it is not installed. */
export interface Heat {
  readonly system: System;
  readonly ours: Omit<Timing, "output">;
  readonly peer?: Omit<Timing, "output">;
}

const P = 32003;
const P30 = 1073741827;

const SOLVED: readonly System[] = [
  system("Katsura-#", 8, 0),
  system("Katsura-#", 9, 0),
  system("cyclic-#", 7, 0),
  system("eco-#", 10, 0),
];

export const CONTESTS: readonly Contest[] = [
  {
    name: "janet",
    ours: inv("basis"),
    peer: singularJanet,
    systems: [
      system("cyclic-#", 7, P),
      system("Katsura-#", 9, P),
      system("Katsura-#", 8, 0),
      system("cyclic-#", 7, 0),
    ],
  },
  {
    name: "groebner",
    subject: "modulo a small prime",
    ours: inv("groebner"),
    peer: msolve("-g", "2"),
    systems: [
      system("cyclic-#", 8, P),
      system("Katsura-#", 10, P),
      system("eco-#", 12, P),
      system("noon-#", 8, P),
      system("Reimer-#", 7, P),
    ],
  },
  {
    name: "rational",
    subject: "over QQ",
    ours: inv("groebner"),
    peer: msolve("-g", "2"),
    systems: [
      system("cyclic-#", 7, 0),
      system("Katsura-#", 9, 0),
      system("Katsura-#", 10, 0),
      system("eco-#", 11, 0),
      system("Reimer-#", 7, 0),
    ],
  },
  {
    name: "fastest",
    ours: inv("groebner"),
    peer: msolve("-g", "2", "-l", "44"),
    systems: [
      system("Katsura-#", 12, P30),
      system("eco-#", 13, P30),
      system("noon-#", 9, P30),
      system("Reimer-#", 8, P30),
    ],
  },
  {
    name: "threads",
    usesAllCores: true,
    ours: inv("groebner", "--threads", "2"),
    peer: msolve("-g", "2", "-l", "44", "-t", "2"),
    systems: [system("Katsura-#", 12, P30), system("eco-#", 13, P30)],
  },
  { name: "real", ours: inv("solve", "--real"), peer: msolveReal, systems: SOLVED },
  {
    name: "complex",
    ours: inv("solve"),
    peer: msolveReal,
    systems: SOLVED.filter(({ name }) => !name.startsWith("cyclic")),
  },
  {
    name: "eliminate",
    ours: invOperation("eliminate"),
    peer: singularEliminate,
    systems: [system("Katsura-#", 7, P), system("Katsura-#", 5, 0), system("cyclic-#", 6, 0)],
  },
  {
    name: "saturate",
    ours: invOperation("saturate"),
    peer: singularSaturate,
    systems: [system("Katsura-#", 7, P), system("Katsura-#", 6, 0), system("cyclic-#", 6, 0)],
  },
  {
    name: "betti",
    ours: inv("betti"),
    peer: singularBetti("fres(std(I), 0)"),
    systems: [system("minors 4x#", 5, P), system("normal curve-#", 14, P)],
  },
  {
    name: "sparse-betti",
    ours: inv("betti"),
    peer: singularBetti("mres(I, 0)"),
    systems: [system("trinomials of degree #", 6, P), system("trinomials of degree #", 7, P)],
  },
  {
    name: "minimal",
    ours: inv("resolve", "--minimal"),
    peer: singularMinimal("minres(fres(std(I), 0))"),
    systems: [
      system("minors 4x#", 4, P),
      system("normal curve-#", 11, P),
      system("8 quadrics in # variables", 6, P),
    ],
  },
  {
    name: "syzygies",
    ours: inv("resolve", "--syzygies"),
    peer: singularSyzygies,
    systems: [
      system("minors 4x#", 4, 0),
      system("cyclic-#", 5, 0),
      system("Katsura-#", 6, P),
      system("14 quadrics in # variables", 9, P),
    ],
  },
  {
    name: "cofactors",
    ours: inv("groebner", "--transformation"),
    peer: singularCofactors,
    systems: [
      system("cyclic-#", 6, P),
      system("cyclic-#", 6, 0),
      system("Katsura-#", 7, 0),
      system("Katsura-#", 8, P),
    ],
  },
  {
    name: "toric",
    ours: inv("groebner"),
    peer: singularStd,
    systems: [system("monomial curve-#", 503, 0), system("monomial curve-#", 5003, 0)],
  },
  {
    name: "gerdt",
    ours: inv("basis", "--algorithm", "gerdt"),
    peer: singularJanet,
    systems: [system("cyclic-#", 7, P)],
  },
  {
    name: "cyclic-9",
    subject: "on cyclic-9",
    ours: inv("groebner"),
    peer: msolve("-g", "2", "-l", "44"),
    systems: [system("cyclic-#", 9, P)],
    slow: true,
  },
];

/** Throws if the answers differ: a time for a wrong answer means nothing. */
export function runHeat({ ours, peer, usesAllCores }: Contest, system: System): Heat {
  const programs = peer.needs && !isInstalled(peer.needs) ? [ours] : [ours, peer];
  const timings = time(
    programs.map((program) => program.command(system)),
    !usesAllCores,
  );
  const answers = programs.map((program, i) => program.answer(timings[i].output, system));
  if (answers.some((answer) => answer !== answers[0])) {
    throw new Error(`${ours.label} and ${peer.label} disagree on ${system.name}:\n${answers.join("\n")}`);
  }
  const [own, other] = timings.map(({ seconds, megabytes }) => ({ seconds, megabytes }));
  return { system, ours: own, peer: other };
}

/** How many times faster we are. */
export function speedUp({ ours, peer }: Heat): number | undefined {
  return peer && peer.seconds / ours.seconds;
}

/** `quote` marks a command. */
export function titleOf({ ours, peer, subject }: Contest, quote = ""): string {
  return [
    quote + ours.label + quote,
    "against",
    quote + peer.label + quote,
    ...(subject ? [subject] : []),
  ].join(" ");
}
