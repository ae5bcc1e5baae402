// The speed of the elimination kernel, beside the most that the processor's 128-bit vector units allow.
import { Eliminator, patternOf } from "@inv/linalg";
import { seededRandom } from "@inv/monomial";
import asc from "assemblyscript/asc";
import { figure, table } from "./tables.js";

const PIVOTS = 4000;
const LENGTH = 400;
const ROWS = 256;

/** The x86 instructions that V8 emits for four multiply-adds. A 64-bit product takes two shuffles beside its multiplication. */
const LANES = [
  { prime: 32003, instructions: 4 },
  { prime: 1073741827, instructions: 12 },
];

function leastNanoseconds(task: () => unknown): number {
  const times = Array.from({ length: 25 }, () => {
    const start = performance.now();
    task();
    return 1e6 * (performance.now() - start);
  });
  return Math.min(...times);
}

/** Simple vector instructions that wait for nothing, in a nanosecond. */
async function peakInstructions(): Promise<number> {
  const sums = Array.from({ length: 10 }, (_, i) => `s${i}`);
  const rounds = 5e6;
  const { binary } = await asc.compileString(
    `export function spin(rounds: i32): i32 {
      const step = i32x4.splat(rounds);
      ${sums.map((sum, i) => `let ${sum} = i32x4.splat(rounds + ${i});`).join(" ")}
      for (; rounds > 0; rounds--) { ${sums.map((sum) => `${sum} = v128.xor(i32x4.add(${sum}, step), step);`).join(" ")} }
      return ${sums.map((sum) => `i32x4.extract_lane(${sum}, 0)`).join(" ^ ")};
    }`,
    { optimize: true, enable: ["simd"], runtime: "stub" },
  );
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary as Uint8Array<ArrayBuffer>));
  return (
    (2 * rounds * sums.length) / leastNanoseconds(() => (exports.spin as (rounds: number) => number)(rounds))
  );
}

/** Every pivot reaches every row, and all rows are the same, so the sweep is all the work. */
function multiplyAdds(prime: number): number {
  const random = seededRandom(prime);
  const row = (start: number): { columns: Int32Array; values: Int32Array } => ({
    columns: Int32Array.from({ length: LENGTH + 1 }, (_, k) => start + k),
    values: Int32Array.from({ length: LENGTH + 1 }, (_, k) => (k === 0 ? 1 : 1 + (random() % (prime - 1)))),
  });
  const pivots = Array.from({ length: PIVOTS }, (_, start) => row(start));
  const { pattern, vectors } = patternOf(pivots, new Array(ROWS).fill(row(0)), PIVOTS + LENGTH);
  const eliminator = new Eliminator();
  return (PIVOTS * LENGTH * ROWS) / leastNanoseconds(() => eliminator.echelon(pattern, vectors, { prime }));
}

export async function kernelTable(): Promise<string> {
  const peak = await peakInstructions();
  const rows = LANES.map(({ prime, instructions }) => [
    `${prime}`,
    figure(multiplyAdds(prime)),
    figure((4 * peak) / instructions),
  ]);
  return [
    "### The kernel",
    `Multiply-adds in a nanosecond, on a band matrix that fits the cache. The limit is the processor's ${figure(peak)} vector instructions in a nanosecond, over the ${LANES.map(({ instructions }) => instructions).join(" or ")} that four multiply-adds take on x86.`,
    table(["prime", "reached", "limit"], rows),
  ].join("\n\n");
}
