import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError, LimitError } from "@inv/monomial";

const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Pieces are gathered to this many characters, so that a large result takes few system calls. */
const BLOCK = 1 << 16;

/** A JavaScript string holds 2^29 characters at most, and the parsed text takes far more room. */
const MAX_INPUT_BYTES = 2 ** 28;

const CAUSES: ReadonlyMap<string, string> = new Map([
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["ENOSPC", "the disk is full"],
  ["EFBIG", "the file is too large"],
  ["EROFS", "the file system is read-only"],
]);

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Turns the failure of a system call into a message. */
function attempt<T>(what: string, hint: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (!(error as NodeJS.ErrnoException).syscall || !code || code === "EPIPE") throw error;
    throw new InputError(`cannot ${what}: ${CAUSES.get(code) ?? code}`, { hint });
  }
}

/** Another process may have made a pipe or terminal non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) === "EOF") return 0;
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

let standardInput: Uint8Array | undefined;

/** What `readInput` took from standard input, which cannot be read twice. */
export function consumedInput(): Uint8Array | undefined {
  return standardInput;
}

/** The bytes of a file, or of standard input for `-`. */
export function readInput(path: string): Uint8Array {
  return attempt(
    `read ${path === "-" ? "standard input" : path}`,
    "give a system file, or - for standard input",
    () => {
      const descriptor = path === "-" ? STDIN : fs.openSync(path, "r");
      const blocks: Buffer[] = [];
      const block = Buffer.allocUnsafe(BLOCK);
      for (let total = 0; total <= MAX_INPUT_BYTES; ) {
        const count = patiently(() => fs.readSync(descriptor, block));
        if (count === 0) {
          const bytes = Buffer.concat(blocks);
          if (descriptor === STDIN) standardInput = bytes;
          else fs.closeSync(descriptor);
          return bytes;
        }
        blocks.push(Buffer.from(block.subarray(0, count)));
        total += count;
      }
      throw new LimitError("size", `${path} passes the input limit of 256 MB`, {
        hint: "this limit is fixed",
      });
    },
  );
}

/** Writes at once. `process.stdout` is slow to set up, and would queue a large result in memory. */
export function write(descriptor: number, text: string): void {
  // A Windows console does not take UTF-8 bytes.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === STDERR ? process.stderr : process.stdout).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += patiently(() => fs.writeSync(descriptor, bytes, done));
}

/** Loading `node:tty` takes milliseconds, so files and pipes are ruled out first. */
export function isTerminal(descriptor: number): boolean {
  return (
    fs.fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor)
  );
}

/** The next block of a result, or "" at its end. */
export function nextBlock(pieces: Iterator<string>): string {
  let block = "";
  while (block.length < BLOCK) {
    const piece = pieces.next();
    if (piece.done) break;
    block += piece.value;
  }
  return block;
}

/**
 * Where a result goes: standard output, or a file. A file is written under another name and then renamed,
 * so that it is either whole or untouched.
 */
export class Output {
  /** Whether an interruption could leave something behind. */
  readonly needsCleaning: boolean = false;
  private readonly path: string | undefined;
  private readonly mode: number | undefined;
  private temporary: string | undefined;

  /** Fails at once if the file cannot be written, and not after a long computation. */
  constructor(path: string | undefined) {
    if (path === undefined || path === "-") return;
    this.path = path;
    const existing = this.attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
    if (existing?.isDirectory() || /(?:^|[\\/])$/.test(path)) {
      throw new InputError(`cannot write ${path}: it is a folder`, { hint: "give --output a file name" });
    }
    if (existing) this.attempt(() => fs.accessSync(path, fs.constants.W_OK));
    // A device or a pipe cannot be replaced, and has nothing to harm.
    if (existing && !existing.isFile()) return;
    const target = existing ? fs.realpathSync(path) : path;
    this.attempt(() => fs.accessSync(dirname(target), fs.constants.W_OK));
    this.path = target;
    this.mode = existing?.mode;
    this.needsCleaning = true;
  }

  /** Writes the first block, and then all the others. */
  send(first: string, pieces: Iterator<string>): void {
    this.attempt(() => {
      const { path } = this;
      if (path && this.needsCleaning) {
        const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
        this.temporary = join(dirname(path), `.${basename(path).slice(0, 50)}.${unique}.tmp`);
      }
      const descriptor = path ? fs.openSync(this.temporary ?? path, this.temporary ? "wx" : "w") : STDOUT;
      if (this.mode !== undefined) fs.fchmodSync(descriptor, this.mode);
      for (let block = first; block; block = nextBlock(pieces)) write(descriptor, block);
      if (!path || !this.temporary) return;
      fs.fsyncSync(descriptor);
      fs.closeSync(descriptor);
      fs.renameSync(this.temporary, path);
    });
  }

  /** Removes what an unfinished `send` left. */
  clean(): void {
    if (this.temporary) fs.rmSync(this.temporary, { force: true });
  }

  private attempt<T>(action: () => T): T {
    return attempt(
      `write ${this.path ?? "the result"}`,
      "use --output to write to a folder that has room, and that you may write to",
      action,
    );
  }
}
