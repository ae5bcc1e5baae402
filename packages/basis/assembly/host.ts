// What the kernel asks of its caller. Each of these throws or may throw, which unwinds the kernel.

/** A field of some term is too small for its value. */
export declare function overflow(): void;

/** Takes entries of the matrix under construction, from the one at `start` on. */
export declare function takeEntries(address: usize, count: i32, start: u32): void;
