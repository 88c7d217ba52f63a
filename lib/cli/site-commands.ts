import type { Command } from "commander";

/** The commands that need the database. Each loads its code only when it runs. */
export function addSiteCommands(program: Command): void {
  program.commandsGroup("The site:");
}
