import { Command, CommanderError } from "commander";
import { description, version } from "../../package.json";
import { EXIT, raiseExitCode, reportError } from "./exit";
import { addOfflineCommands } from "./offline-commands";
import { showStatus } from "./output";
import { addSiteCommands } from "./site-commands";

// `print` sees a failed write through its callback. Unheard, the event would crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const program = new Command("statecraft").description(description).version(version).exitOverride();
addOfflineCommands(program);
addSiteCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) reportError(error);
  // Commander has already printed the help, the version or what was wrong with the usage.
  else if (error.exitCode !== 0) raiseExitCode(EXIT.badInput);
}
showStatus("");
