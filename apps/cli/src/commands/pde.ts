import type { Command } from "../command.js";

export const pdeCommands: readonly Command[] = [];
