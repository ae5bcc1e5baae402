// Compiles the kernel and embeds it in a TypeScript file, so that users have nothing to load or configure.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

let binary: Uint8Array | undefined;
const flags = "-O3 --enable simd --runtime stub --noAssert --initialMemory 1 --outFile kernel.wasm";
const { error } = await asc.main(
  ["assembly/kernel.ts", ...flags.split(" "), ...(process.env.NAMES ? ["--debug"] : [])],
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
  `export const KERNEL: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
