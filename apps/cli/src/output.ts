import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { InputError } from "@inv/monomial";
import type { Piece } from "@inv/report/internal";
import { attempt, BLOCK, descriptorNamed, STDOUT, write } from "./files.js";

/** The pieces of a result, with short texts gathered into blocks. None is empty. */
export function* inBlocks(pieces: Iterable<Piece>): Generator<Piece, undefined> {
  let block = "";
  for (const piece of pieces) {
    const isText = typeof piece === "string";
    if (isText) block += piece;
    if (isText && block.length < BLOCK) continue;
    if (block) yield block;
    if (!isText) yield piece;
    block = "";
  }
  if (block) yield block;
}

/** Where a write to the path lands: in an open descriptor, or in a file that need not exist. Links must not circle. */
function destination(path: string): number | string {
  const real = join(fs.realpathSync.native(dirname(path)), basename(path));
  const descriptor = descriptorNamed(real);
  if (descriptor !== undefined) return descriptor;
  if (!fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  const target = fs.readlinkSync(real);
  // `join` would cancel a `..` against a folder that is itself a link.
  return destination(isAbsolute(target) ? target : dirname(real) + sep + target);
}

/**
 * Where a result goes: an open descriptor, or a file. A file is written under another name and then renamed,
 * so that it is either whole or untouched.
 */
export class Output {
  /** Whether an interruption could leave something behind. */
  readonly needsCleaning: boolean = false;
  private readonly name: string = "the result";
  private readonly target: number | string = STDOUT;
  private readonly mode: number | undefined;
  private temporary: string | undefined;

  /** Fails at once if the file cannot be written, and not after a long computation. */
  constructor(path: string | undefined) {
    if (path === undefined || path === "-") return;
    this.name = path;
    const existing = this.attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
    if (existing?.isDirectory() || /(?:^|[\\/])$/.test(path)) {
      throw new InputError(`cannot write ${path}: it is a folder`, { hint: "give --output a file name" });
    }
    const target = this.attempt(() => destination(path));
    if (typeof target === "number") {
      this.attempt(() => fs.fstatSync(target));
      this.target = target;
      return;
    }
    if (existing) this.attempt(() => fs.accessSync(path, fs.constants.W_OK));
    // A device or a pipe cannot be replaced, and has nothing to harm.
    this.needsCleaning = !existing || existing.isFile();
    this.target = this.needsCleaning ? target : path;
    if (!this.needsCleaning) return;
    this.attempt(() => fs.accessSync(dirname(target), fs.constants.W_OK));
    this.mode = existing?.mode;
  }

  /** Writes the first block, and then all the others. */
  send(first: Piece | undefined, blocks: Iterator<Piece, undefined>): void {
    const { target } = this;
    const writeAll = (descriptor: number): void => {
      for (let block = first; block; block = blocks.next().value) write(descriptor, block);
    };
    this.attempt(() => {
      if (typeof target === "number") return writeAll(target);
      if (!this.needsCleaning) return writeAll(fs.openSync(target, "w"));
      const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
      this.temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.tmp`);
      const descriptor = fs.openSync(this.temporary, "wx");
      if (this.mode !== undefined) fs.fchmodSync(descriptor, this.mode);
      writeAll(descriptor);
      fs.fsyncSync(descriptor);
      fs.closeSync(descriptor);
      fs.renameSync(this.temporary, target);
    });
  }

  /** Removes what an unfinished `send` left. */
  clean(): void {
    if (this.temporary) fs.rmSync(this.temporary, { force: true });
  }

  private attempt<T>(action: () => T): T {
    return attempt(
      `write ${this.name}`,
      "use --output to write to a folder that has room, and that you may write to",
      action,
    );
  }
}
