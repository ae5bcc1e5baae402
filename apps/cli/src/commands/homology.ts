import type { Command } from "../command.js";

export const homologyCommands: readonly Command[] = [];
