/// <reference types="node" />
export { serveTasks, type TaskHandler } from "./serve.js";
export { ThreadPool, type ThreadPoolOptions } from "./thread-pool.js";
