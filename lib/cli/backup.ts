import { backUp } from "../server/site/backup/back-up";
import { hasCluster } from "../server/site/runtime/postgres-cluster";
import { openDatabase } from "../server/site/runtime/with-site";
import { readEnvironment } from "../server/base/environment";
import { CommandError } from "./exit";
import { print } from "./output";
import { untilStopped } from "./stop-signal";

/** Alone among the commands it does not migrate, so it can be run just before an upgrade does. */
export function backup(file: string): Promise<void> {
  const environment = readEnvironment();
  const { databaseUrl, dataFolder } = environment;
  // Or a nightly job in the wrong folder would go on backing up an empty site.
  if (databaseUrl === undefined && !hasCluster(dataFolder)) {
    throw new CommandError(
      `There is no site in ${dataFolder}. Set STATECRAFT_DATA or DATABASE_URL.`,
    );
  }
  return untilStopped("No backup was written.", async (signal) => {
    const database = await openDatabase(environment);
    await backUp(database.url, file, signal).finally(() => database.close());
    await print(`Backed up the site to ${file}\n`);
  });
}
