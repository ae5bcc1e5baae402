import * as fs from "node:fs";
import { InputError, LimitError } from "@inv/monomial";

const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Pieces are gathered to this many characters, so that a large result takes few system calls. */
export const BLOCK = 1 << 16;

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
  ["EBADF", "it is not open for that"],
  ["ELOOP", "its links lead in a circle"],
  ["EROFS", "the file system is read-only"],
]);

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whether the reader of our output has gone. Sockets and Windows have their own words for it. */
export function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "ECONNRESET", "EOF"].includes(errorCode(error) ?? "");
}

/** Turns the failure of a system call into a message. */
export function attempt<T>(what: string, hint: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (!(error as NodeJS.ErrnoException).syscall || !code || isClosedPipe(error)) throw error;
    throw new InputError(`cannot ${what}: ${CAUSES.get(code) ?? code}`, { hint });
  }
}

/** Another process may have made a pipe or terminal non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/**
 * The open descriptor that a path names, if any. To open it anew would fail for a socket, which some shells use
 * for a pipe, and would lose its place in a file.
 */
export function descriptorNamed(path: string): number | undefined {
  const standard = ["/dev/stdin", "/dev/stdout", "/dev/stderr"].indexOf(path);
  if (standard >= 0) return standard;
  const [, owner, digits] = /^\/(?:dev|proc\/(?:self|(\d+)))\/fd\/(\d{1,9})$/.exec(path) ?? [];
  return digits && (!owner || Number(owner) === process.pid) ? Number(digits) : undefined;
}

function readBlock(descriptor: number, block: Buffer): number {
  try {
    return patiently(() => fs.readSync(descriptor, block));
  } catch (error) {
    // So ends a pipe on Windows.
    if (errorCode(error) === "EOF") return 0;
    throw error;
  }
}

function readAll(descriptor: number, name: string): Uint8Array {
  const blocks: Buffer[] = [];
  const block = Buffer.allocUnsafe(BLOCK);
  for (let total = 0; total <= MAX_INPUT_BYTES; ) {
    const count = readBlock(descriptor, block);
    if (count === 0) return Buffer.concat(blocks);
    blocks.push(Buffer.from(block.subarray(0, count)));
    total += count;
  }
  throw new LimitError("size", `${name} passes the input limit of 256 MB`, { hint: "this limit is fixed" });
}

/** What each descriptor gave. Read again, a pipe would seem to hold a system without generators. */
const consumed = new Map<number, Uint8Array>();

/** The bytes of a file, or of standard input for `-`. */
export function readInput(path: string): Uint8Array {
  const name = path === "-" ? "standard input" : path;
  return attempt(`read ${name}`, "give a system file, or - for standard input", () => {
    const given = path === "-" ? STDIN : descriptorNamed(path);
    const descriptor = given ?? fs.openSync(path, "r");
    const bytes = consumed.get(descriptor) ?? readAll(descriptor, name);
    if (given === undefined) fs.closeSync(descriptor);
    else consumed.set(given, bytes);
    return bytes;
  });
}

let room = Buffer.alloc(0);

/** The text in UTF-8, until the next call. A new buffer for each block would cost ten times as much. */
function encoded(text: string): Buffer {
  if (room.length < 3 * text.length) room = Buffer.allocUnsafe(4 * text.length);
  return room.subarray(0, room.write(text));
}

/** Writes at once. `process.stdout` is slow to set up, and would queue a large result in memory. */
export function write(descriptor: number, text: string | Uint8Array): void {
  // A Windows console does not take UTF-8 bytes.
  if (process.platform === "win32" && isTerminal(descriptor)) {
    (descriptor === STDERR ? process.stderr : process.stdout).write(text);
    return;
  }
  const bytes = typeof text === "string" ? encoded(text) : text;
  for (let done = 0; done < bytes.length; ) done += patiently(() => fs.writeSync(descriptor, bytes, done));
}

/** Loading `node:tty` takes milliseconds, so files and pipes are ruled out first. */
export function isTerminal(descriptor: number): boolean {
  return (
    fs.fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor)
  );
}
