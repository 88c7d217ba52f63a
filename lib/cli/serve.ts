import { firstAdministratorLink } from "../server/accounts/first-administrator";
import { ensureDemo, type DemoAccount } from "../server/site/demo/ensure-demo";
import { startWorker } from "../server/site/worker";
import { listen } from "../server/site/runtime/http-server";
import { runningServer } from "../server/site/runtime/postgres-cluster";
import { siblings } from "../server/base/siblings";
import { startWebProcesses } from "../server/site/runtime/web-processes";
import { withSite } from "../server/site/runtime/with-site";
import { readEnvironment, type Environment } from "../server/base/environment";
import { recordFailures } from "../server/site/status/failures";
import { print, warn } from "./output";
import { prepareSite } from "./site-handler";
import { stopSignal } from "./stop-signal";

function welcome(url: string, accounts: readonly DemoAccount[], setupLink?: string): string {
  const lines = accounts.map(
    ({ role, email, password = "(its password was changed)" }) =>
      `  ${`Demo ${role}`.padEnd(17)}${email.padEnd(24)}${password}`,
  );
  const setup = setupLink
    ? ["", "  Make the first administrator (this link works once):", `  ${setupLink}`]
    : [];
  return [
    "",
    `Statecraft is ready at ${url}`,
    "",
    ...lines,
    ...setup,
    "",
    "Press Ctrl-C to stop.",
    "",
  ].join("\n");
}

async function databaseNews({ databaseUrl, dataFolder }: Environment): Promise<string> {
  if (databaseUrl !== undefined) return "Connecting to the database…";
  return (await runningServer(dataFolder))
    ? `The database in ${dataFolder} is already running, so this site shares it.`
    : "Starting the database…";
}

export async function serve({
  demo,
  dev = false,
}: {
  demo: boolean;
  dev?: boolean;
}): Promise<void> {
  const stopped = stopSignal();
  const environment = readEnvironment();
  siblings.get().count = dev ? 1 : environment.processes;
  // First, so that a port in use is reported before anything else has started.
  const http = await listen(environment);
  try {
    warn(await databaseNews(environment));
    await withSite(environment, async () => {
      const accounts = demo ? await ensureDemo() : [];
      warn("Starting the site…");
      const failures = recordFailures();
      const site = await prepareSite(dev ? http.server : undefined);
      const jobs = await startWorker();
      http.answerWith(site.handler);
      await print(welcome(environment.url, accounts, await firstAdministratorLink()));
      const others = startWebProcesses(http.server);

      await stopped;
      warn("Stopping…");
      await Promise.all([others.stop(), http.close(), jobs.stop(), dev && site.close()]);
      await failures.stop();
    });
  } finally {
    await http.close();
  }
  // Next's development server leaves watchers behind.
  if (dev) process.exit();
}
