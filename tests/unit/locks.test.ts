import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const LOCK = /FOR (NO KEY UPDATE|UPDATE|KEY SHARE|SHARE)|pg_\w*advisory|LOCK TABLE/;
/** Backups, migrations and the embedded server lock the database as a whole. */
const EXEMPT = /^(generated|site\/backup|site\/runtime)\//;

test("rows are locked only by the module that states the order of locks", () => {
  const locking = readdirSync("lib/server", { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts") && !EXEMPT.test(file))
    .filter((file) => LOCK.test(readFileSync(`lib/server/${file}`, "utf8")));
  expect(locking).toEqual(["base/locks.ts"]);
});
