import { afterAll, inject } from "vitest";
import { unsavedFailures } from "@/lib/server/base/logging/tally";
import { migrate } from "@/lib/server/site/runtime/migrate";
import { emptyDatabase } from "./empty-database";
import { joinDatabase } from "./join-database";

// What earlier files logged in this process.
unsavedFailures.take();

const databaseUrl = await emptyDatabase(inject("postgresUrl"));
afterAll(await joinDatabase(databaseUrl));
await migrate(databaseUrl);
