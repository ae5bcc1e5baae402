import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** One command, measured as a whole process. */
export interface Timing {
  /** The least wall time of the runs. */
  readonly seconds: number;
  /** The peak resident memory, where GNU time is there to tell it. */
  readonly megabytes: number | undefined;
  readonly output: string;
}

/** A command is repeated for about this long, and at most so many times. */
const REPEAT_SECONDS = 3;
const MAX_RUNS = 7;
/** A run that takes longer has stalled. */
const LIMIT_SECONDS = 900;

let scratch: string | undefined;

export function scratchFile(name: string, text = ""): string {
  if (!scratch) {
    const folder = mkdtempSync(join(tmpdir(), "inv-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
    scratch = folder;
  }
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

export function isInstalled(program: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/** Pinning counts the compiler's and the collector's threads against Node.js, as "one core" should. */
export function canPin(): boolean {
  return isInstalled("taskset");
}

function runOnce(
  command: readonly string[],
  outputFile: string,
  memoryFile: string,
  oneCore: boolean,
): number {
  const [program, ...rest] = [
    ...(process.platform === "linux" && existsSync("/usr/bin/time")
      ? ["/usr/bin/time", "-f", "%M", "-o", memoryFile]
      : []),
    ...(oneCore && canPin() ? ["taskset", "-c", "0"] : []),
    ...command,
  ];
  // Settings such as NODE_EXTRA_CA_CERTS slow every start of Node.js, so only PATH is passed on.
  const output = openSync(outputFile, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(program, rest, {
    stdio: ["ignore", output, "pipe"],
    env: { PATH: process.env.PATH },
    timeout: 1000 * LIMIT_SECONDS,
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status !== 0) throw new Error(`${command.join(" ")} ended with status ${status}: ${stderr}`);
  return seconds;
}

/** One run of a command that may fail, or pass its limit. It counts CPU seconds, which a busy machine disturbs less. */
export function attempt(
  command: readonly string[],
  limit: number,
): { seconds: number; status: number | null; output: string } {
  const script = `(ulimit -t ${limit}; exec "$@"); status=$?; times >&2; exit $status`;
  const options = {
    env: { PATH: process.env.PATH },
    maxBuffer: 2 ** 29,
    encoding: "latin1",
    input: "",
  } as const;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, "sh", ...command], options);
  const ofChildren = [...stderr.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return {
    seconds: ofChildren.reduce(
      (sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds),
      0,
    ),
    status,
    output: stdout,
  };
}

/** Times commands in turns, so that a busy moment of the machine does not fall on one of them alone. */
export function time(commands: readonly (readonly string[])[], oneCore = true): Timing[] {
  const states = commands.map((command, i) => ({
    command,
    times: [] as number[],
    outputFile: scratchFile(`output-${i}`),
    memoryFile: scratchFile(`memory-${i}`),
  }));
  for (let run = 0; run < MAX_RUNS; run++) {
    for (const { command, times, outputFile, memoryFile } of states) {
      const spent = times.reduce((sum, seconds) => sum + seconds, 0);
      if (spent < REPEAT_SECONDS) times.push(runOnce(command, outputFile, memoryFile, oneCore));
    }
  }
  return states.map(({ times, outputFile, memoryFile }) => ({
    seconds: Math.min(...times),
    megabytes: Number(readFileSync(memoryFile, "utf8")) / 1024 || undefined,
    output: readFileSync(outputFile, "latin1"),
  }));
}
