import { afterAll, inject } from "vitest";
import { closeDb } from "@/lib/server/db";
import { closeGradingPool } from "@/lib/server/grading/pool";
import { migrate } from "@/lib/server/runtime/migrate";
import { adoptSettings, readEnvironment } from "@/lib/server/settings";
import { emptyDatabase } from "./empty-database";

const databaseUrl = await emptyDatabase(inject("postgresUrl"));
adoptSettings({ ...readEnvironment({}), databaseUrl, secret: "a secret for tests only" });
await migrate(databaseUrl);

afterAll(async () => {
  await closeGradingPool();
  await closeDb();
});
