import { afterAll, inject } from "vitest";
import { migrate } from "@/lib/server/runtime/migrate";
import { emptyDatabase } from "./empty-database";
import { joinDatabase } from "./join-database";

const databaseUrl = await emptyDatabase(inject("postgresUrl"));
afterAll(await joinDatabase(databaseUrl));
await migrate(databaseUrl);
