// asc: --enable threads --importMemory --sharedMemory --maximumMemory 65535 --noAssert
// The same kernel, on a memory that threads share. WebAssembly fixes that choice at compile time.
// It must have no static data, such as the texts of assertions: each new thread would write that over the matrix.

export * from "../kernel";
