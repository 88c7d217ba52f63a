import type { Command } from "commander";

/** The commands that need no database. Each loads its code only when it runs. */
export function addOfflineCommands(program: Command): void {
  program.commandsGroup("On files, with no server:");
}
