import { serveTasks } from "./serve.js";

serveTasks();
