import type { Command } from "../command.js";

export const termsCommands: readonly Command[] = [];
