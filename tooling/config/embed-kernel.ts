// Compiles a package's assembly/kernel.ts and embeds it in a TypeScript file, so that users have nothing to
// load or configure. With KERNEL_NAMES=1 the functions keep their names, for a profiler.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const FLAGS = "-O3 --enable simd --runtime stub --noAssert --uncheckedBehavior always --outFile kernel.wasm";

let binary: Uint8Array | undefined;
const { error } = await asc.main(
  ["assembly/kernel.ts", ...FLAGS.split(" "), ...(process.env.KERNEL_NAMES ? ["--debug"] : [])],
  {
    stderr: process.stderr,
    writeFile(_name: string, contents: Uint8Array | string): void {
      if (typeof contents !== "string") binary = contents;
    },
  },
);
if (error || !binary) throw error ?? new Error("the compiler wrote no kernel");

writeFileSync(
  "src/kernel.generated.ts",
  `// Generated from assembly/kernel.ts.
let compiled: WebAssembly.Module | undefined;

export function instantiateKernel(imports?: WebAssembly.Imports): WebAssembly.Exports {
  if (!compiled) {
    const text = atob("${Buffer.from(binary).toString("base64")}");
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    compiled = new WebAssembly.Module(bytes);
  }
  return new WebAssembly.Instance(compiled, imports).exports;
}
`,
);
