import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { buildCommands } from "@/scripts/steps.js";

export default async function setup(project) {
  await buildCommands();
  if (process.env.TEST_POSTGRES_URL) {
    project.provide("postgresUrl", process.env.TEST_POSTGRES_URL);
    return undefined;
  }
  const folder = await mkdtemp(path.join(tmpdir(), "statecraft-test-"));
  const postgres = await openEmbeddedPostgres(folder);
  project.provide("postgresUrl", postgres.url);
  return async () => {
    await postgres.close();
    await rm(folder, { recursive: true });
  };
}
