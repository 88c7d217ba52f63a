import { closeDb } from "@/lib/server/base/db";
import { closeGradingPool } from "@/lib/server/base/threads";
import { readEnvironment } from "@/lib/server/base/environment";
import { adoptSettings } from "@/lib/server/base/settings";

export const SECRET = "a secret for tests only";

async function leave() {
  await closeGradingPool();
  await closeDb();
}

/** Points the services of this process at a database, and gives the way to let go of it. */
export async function joinDatabase(databaseUrl) {
  await closeDb();
  adoptSettings({ ...readEnvironment({}), databaseUrl, secret: SECRET });
  return leave;
}
