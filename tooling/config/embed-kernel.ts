// Compiles each kernel.ts under a package's assembly/ and embeds it in a TypeScript file, so that users have nothing to
// load or configure. With KERNEL_NAMES=1 the functions keep their names, for a profiler. A second build, for
// the tests, checks every index and assertion. A first line `// asc: FLAGS` adds flags for that kernel.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import asc from "assemblyscript/asc";

const COMMON_FLAGS = "--enable simd --runtime stub --outFile kernel.wasm";

/** The kernels' own `abort` means a lack of memory, so a failed check needs another. */
const CHECKED_IMPORTS = `{ ...imports, env: { ...imports?.env, abort(message: number, file: number, line: number): never {
    const { buffer } = exports.memory as WebAssembly.Memory;
    const text = (at: number): string =>
      at ? String.fromCharCode(...new Uint16Array(buffer, at, new Uint32Array(buffer, at - 4, 1)[0] / 2)) : "assertion";
    throw new Error(\`\${text(file)}:\${line}: \${text(message)}\`);
  } } }`;

async function embed(source: string, suffix: string, flags: string, imports: string): Promise<void> {
  let binary: Uint8Array | undefined;
  const words = [
    join("assembly", source),
    ...`${COMMON_FLAGS} ${flags}`.split(" "),
    ...(/^\/\/ asc: (.*)/.exec(readFileSync(join("assembly", source), "utf8"))?.[1].split(" ") ?? []),
  ];
  const { error } = await asc.main(words, {
    stderr: process.stderr,
    writeFile(_name: string, contents: Uint8Array | string): void {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw error ?? new Error("the compiler wrote no kernel");
  const folder = join("src", dirname(source));
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, `kernel.${suffix}.ts`),
    `// Generated from assembly/${source}.
let compiled: WebAssembly.Module | undefined;

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  // The loop is long enough to wake the optimiser, which costs a small run of Node.js several milliseconds.
  const native = Reflect.get(globalThis, "Buffer")?.from(base64, "base64");
  if (native) return native;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function instantiateKernel(imports?: WebAssembly.Imports): WebAssembly.Exports {
  if (!compiled) {
    compiled = new WebAssembly.Module(decoded("${Buffer.from(binary).toString("base64")}"));
  }
  const exports: WebAssembly.Exports = new WebAssembly.Instance(compiled, ${imports}).exports;
  return exports;
}
`,
  );
}

const names = process.env.KERNEL_NAMES ? " --debug" : "";
for (const source of readdirSync("assembly", { recursive: true, encoding: "utf8" })) {
  if (basename(source) !== "kernel.ts") continue;
  await embed(source, "generated", `-O3 --noAssert --uncheckedBehavior always${names}`, "imports");
  await embed(source, "checked.generated", "--uncheckedBehavior never", CHECKED_IMPORTS);
}
