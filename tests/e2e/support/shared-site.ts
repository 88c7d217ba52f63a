import { rm } from "node:fs/promises";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { startSite, temporaryFolder } from "@/tests/support/site";
import { findBrowser } from "./find-browser";

/** One site for the whole run. Workers learn of it through the environment. */
export default async function setup() {
  const executablePath = await findBrowser();
  const folder = await temporaryFolder();
  const { url, student, instructor, stop, output } = await startSite({ STATECRAFT_DATA: folder });
  const postgres = await openEmbeddedPostgres(folder);
  process.env.TEST_SITE = JSON.stringify({
    url,
    student,
    instructor,
    executablePath,
    databaseUrl: postgres.url,
  });
  return async () => {
    await stop();
    await postgres.close();
    await rm(folder, { recursive: true });
    const logged = output.stderr.split("\n").filter((line) => /error/i.test(line));
    if (logged.length > 0) console.error(`The site logged errors:\n${logged.join("\n")}`);
  };
}
