import type { Environment } from "../../base/environment";
import { adoptSettings } from "../../base/settings";
import { closePools } from "./close-pools";
import { openEmbeddedPostgres, type Database } from "./embedded-postgres";
import { migrate } from "./migrate";
import { storedSecret } from "./stored-secret";

export async function openDatabase({ databaseUrl, dataFolder }: Environment): Promise<Database> {
  if (databaseUrl === undefined) return openEmbeddedPostgres(dataFolder);
  return { url: databaseUrl, close: () => Promise.resolve() };
}

/** Runs `work` with the settings in force and the database migrated, and leaves nothing running. */
export async function withSite(
  environment: Environment,
  work: (migrated: readonly string[]) => Promise<void>,
): Promise<void> {
  const { dataFolder } = environment;
  const secret = environment.secret ?? (await storedSecret(dataFolder, "secret"));
  const database = await openDatabase(environment);
  try {
    adoptSettings({ ...environment, secret, databaseUrl: database.url });
    await work(await migrate(database.url));
  } finally {
    await closePools();
    await database.close();
  }
}
