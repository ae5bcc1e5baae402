/** Below this, a second copy costs more than it saves. */
const LONG = 64;

let bounce = new Int32Array(0);

/**
 * `target.set(source, at)`. If the target is shared between threads, V8 copies byte by byte, unless both lie alike within
 * words of eight bytes. So a source that does not is first moved by one entry.
 */
export function copyWords(source: Int32Array, target: Int32Array, at: number): void {
  const parity = (target.byteOffset / 4 + at) & 1;
  if (
    source.length < LONG ||
    target.buffer instanceof ArrayBuffer ||
    ((source.byteOffset / 4) & 1) === parity
  ) {
    target.set(source, at);
    return;
  }
  if (bounce.length <= source.length) bounce = new Int32Array(2 * source.length);
  bounce.set(source, parity);
  target.set(bounce.subarray(parity, parity + source.length), at);
}
