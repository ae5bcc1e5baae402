// A stamp is a file that holds the state in which a step last succeeded. While it matches, the step is skipped.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./processes.js";

const STAMPS = join(ROOT, ".turbo", "stamps");
const LOCK = join(STAMPS, "lock");

/**
 * A file's text, or nothing if it is missing.
 * @param {string} path
 * @returns {string}
 */
export function textOf(path) {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/**
 * The name, size and time of a file, or of every file in a folder. It is far quicker than hashing them.
 * @param {string} path
 * @returns {string}
 */
export function listing(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) return "";
  if (!status.isDirectory()) return `${path} ${status.size} ${status.mtimeMs}\n`;
  return readdirSync(path)
    .map((name) => listing(join(path, name)))
    .join("");
}

/** @returns {boolean} */
function lockIsAbandoned() {
  const holder = Number(textOf(LOCK));
  try {
    // An empty lock is still being written, unless it is old.
    if (!holder) return Date.now() - statSync(LOCK).mtimeMs > 5000;
    process.kill(holder, 0);
    return holder === process.pid;
  } catch {
    return holder > 0;
  }
}

/**
 * Waits for any other set-up in this checkout, such as that of the other end of a pipe.
 * @returns {void}
 */
function lock() {
  mkdirSync(STAMPS, { recursive: true });
  for (let waits = 0; ; waits++) {
    try {
      writeFileSync(LOCK, `${process.pid}`, { flag: "wx" });
      return;
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
    }
    if (waits === 10) console.error(`Waiting for another set-up. If none is running, delete ${LOCK}.`);
    if (lockIsAbandoned()) rmSync(LOCK, { force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  }
}

/**
 * Runs a step, unless its inputs and outputs are as they were when it last succeeded.
 * @param {string} name
 * @param {{ inputs(): string, outputs(): string, run(): void }} step
 * @returns {void}
 */
export function unlessFresh(name, step) {
  const stamp = join(STAMPS, name);
  const isFresh = () => textOf(stamp) === step.inputs() + step.outputs();
  if (isFresh()) return;
  lock();
  try {
    if (isFresh()) return;
    // Taken first, so that an edit made during the step is noticed next time.
    const inputs = step.inputs();
    step.run();
    writeFileSync(stamp, inputs + step.outputs());
  } finally {
    rmSync(LOCK, { force: true });
  }
}
