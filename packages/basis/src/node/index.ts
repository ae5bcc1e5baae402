/// <reference types="node" />
export type { Pool, Task } from "../pool.js";
export { serveTasks, type TaskHandler, type TaskRunner } from "./serve.js";
export { ThreadPool, type ThreadPoolOptions } from "./thread-pool.js";
