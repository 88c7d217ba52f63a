import { Argument, Option, type Command } from "commander";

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
    .command("backup")
    .description("write the whole site to one file")
    .argument("<file>")
    .action(async (file: string) => (await import("./backup")).backup(file));
  program
    .command("restore")
    .description("put a backup in the place of the site")
    .argument("<file>")
    .option("--replace", "do so even though the site holds work")
    .action(async (file: string, options: { replace?: boolean }) => {
      await (await import("./restore")).restore(file, options);
    });
  program
    .command("token")
    .description("print a new API token for an account")
    .argument("<email>")
    .action(async (email: string) => (await import("./token")).token(email));
  addUserCommands(
    program.command("user").description("list, invite, change, export and erase accounts"),
  );
  addLtiCommands(
    program.command("lti").description("register an LMS, and connect its courses to ours"),
  );
}

function addLtiCommands(lti: Command): void {
  const load = () => import("./lti");
  const more = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  lti
    .command("add")
    .description("register an LMS")
    .requiredOption("--name <name>", "what to call it")
    .requiredOption("--issuer <url>", "its issuer, or platform id")
    .requiredOption("--client-id <id>", "the client id that it gave Statecraft")
    .requiredOption("--deployment <id>", "a deployment id; may be repeated", more)
    .requiredOption("--auth-url <url>", "its authentication address")
    .requiredOption("--token-url <url>", "its access token address")
    .requiredOption("--keys-url <url>", "the address of its public keys")
    .option("--host <host>", "another host of its services; may be repeated", more)
    .option("--audience <text>", "the audience of token requests, for Brightspace")
    .action(async (options: { deployment: string[]; host?: string[] }) => {
      await (await load()).add(options);
    });
  lti
    .command("link")
    .description("connect a course of an LMS to one of ours")
    .argument("<course>", "the id in the course's address")
    .requiredOption("--issuer <url>", "the issuer of a registered LMS")
    .requiredOption("--context <id>", "the LTI id of its course")
    .option("--client-id <id>", "only under this registration of the issuer")
    .action(async (course: string, options: object) => (await load()).link(course, options));
}

function addUserCommands(user: Command): void {
  const load = () => import("./user");
  const account = ["<account>", "its id, email address or login"] as const;
  user
    .command("list")
    .description("print each account's id, role, ways to sign in and name")
    .argument("[search]")
    .action(async (search?: string) => (await load()).list(search));
  user
    .command("invite")
    .description("print a link whose holder may create courses")
    .argument("<email>")
    .action(async (email: string) => (await load()).invite(email));
  user
    .command("reset")
    .description("print a link that sets a new password")
    .argument(...account)
    .action(async (name: string) => (await load()).reset(name));
  user
    .command("role")
    .description("decide what an account may do on the site")
    .argument(...account)
    .addArgument(new Argument("<role>").choices(["member", "instructor", "administrator"]))
    .action(async (name: string, role: string) => (await load()).setRole(name, role));
  user
    .command("move")
    .description("give an account's courses, with their work, to another account")
    .argument("<from>", account[1])
    .argument("<to>", account[1])
    .action(async (from: string, to: string) => (await load()).move(from, to));
  const person = [
    "<person>",
    "a verified address, or the id of an account or a roster entry",
  ] as const;
  user
    .command("export")
    .description("print everything that the site holds about a person, as JSON")
    .argument(...person)
    .action(async (name: string) => (await import("./person")).exportData(name));
  user
    .command("erase")
    .description("erase a person's account, roster entries and work, for good")
    .argument(...person)
    .option("--yes", "do it, rather than say what would go")
    .action(async (name: string, options: { yes?: boolean }) => {
      await (await import("./person")).erase(name, options);
    });
}
