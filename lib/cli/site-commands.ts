import { Option, type Command } from "commander";

/** The commands that need the database. Each loads its code only when it runs. */
export function addSiteCommands(program: Command): void {
  program.commandsGroup("The site:");
  program
    .command("serve")
    .description("run the database, the site and its worker")
    .option("--no-demo", "do not make the demo course and its accounts")
    .addOption(new Option("--dev", "serve the source, for `npm run dev`").hideHelp())
    .action(async (options: { demo: boolean; dev?: boolean }) => {
      await (await import("./serve")).serve(options);
    });
  program
    .command("worker")
    .description("run background jobs, with no site")
    .action(async () => (await import("./worker")).worker());
  program
    .command("migrate")
    .description("bring the database up to date")
    .action(async () => (await import("./migrate")).migrate());
  program
    .command("token")
    .description("print a new API token for an account")
    .argument("<email>")
    .action(async (email: string) => (await import("./token")).token(email));
}
