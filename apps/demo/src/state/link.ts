/** A share link ends in `#v1.` and then the workspace: as JSON, compressed by zlib, in base64url. */
import { InputError } from "@inv/monomial";
import * as v from "valibot";
import { type Workspace, workspaceSchema } from "./workspace.js";

const VERSION = 1;

/** A short link can unpack to gigabytes, so reading stops here. */
const MAX_BYTES = 1_000_000;

function damaged(cause: string): InputError {
  return new InputError(`This link is damaged: ${cause}.`, {
    hint: "It may have been cut short when it was copied. Ask for it again.",
  });
}

/** The part of a link from `#` on. */
export async function writeLink(workspace: Workspace): Promise<string> {
  const json = new Blob([JSON.stringify(workspace)]);
  if (json.size > MAX_BYTES)
    throw new InputError("This system is too long for a link.", { hint: "Share it as a file." });
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** zlib's checksum makes this fail, and not give other equations, when a character has changed. */
async function unpack(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      size += chunk.length;
      if (size > MAX_BYTES) throw damaged("it holds more than a megabyte");
      controller.enqueue(chunk);
    },
  });
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]).stream();
  return new Response(packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).json();
}

/** The whole workspace of a link, or an `InputError`: never a part of it. */
export async function readLink(fragment: string): Promise<Workspace> {
  const [, version, payload] = /^#v([1-9]\d*)\.(.*)$/.exec(fragment) ?? [];
  if (version === undefined) throw damaged("it names no version");
  if (Number(version) > VERSION) {
    throw new InputError(
      `This link is of version ${version}, and this page reads links up to version ${VERSION}.`,
      {
        hint: "Open it in a newer copy of the workbench.",
      },
    );
  }
  const data = await unpack(payload).catch((error: unknown) => {
    throw error instanceof InputError ? error : damaged("its contents cannot be unpacked");
  });
  const result = v.safeParse(workspaceSchema, data);
  if (result.success) return result.output;
  throw damaged(`it has no valid ${v.getDotPath(result.issues[0]) ?? "workspace"}`);
}
