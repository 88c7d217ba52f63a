// A production site on the built-in Postgres, for the benchmarks that send it load.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { joinDatabase, SECRET } from "../support/join-database";
import { startSite, temporaryFolder } from "../support/site";

/** Linux counts processor time in hundredths of a second. */
const TICK_MS = 10;

/** `serve` and the processes that it started, apart from Postgres. */
function processesOf(pid) {
  return String(execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,comm="]))
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([own, parent, , name]) => [own, parent].includes(String(pid)) && name !== "postgres")
    .map(([own, , kilobytes]) => ({ pid: own, megabytes: kilobytes / 1024 }));
}

function cpuMsOf({ pid }) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ");
  return (Number(fields[11]) + Number(fields[12])) * TICK_MS;
}

export async function withOwnSite(measure, settings = {}) {
  const folder = await temporaryFolder();
  const { STATECRAFT_PROCESSES = "" } = process.env;
  const site = await startSite(
    { STATECRAFT_DATA: folder, STATECRAFT_SECRET: SECRET, STATECRAFT_PROCESSES, ...settings },
    "--no-demo",
  );
  const postgres = await openEmbeddedPostgres(folder);
  const leave = await joinDatabase(postgres.url);
  const sum = (of) => processesOf(site.pid).reduce((total, one) => total + of(one), 0);
  try {
    await measure({
      url: site.url,
      megabytes: () => Math.round(sum((one) => one.megabytes)),
      cpuMs: () => sum(cpuMsOf),
    });
  } finally {
    await leave();
    const { stderr } = await site.stop();
    await postgres.close();
    await rm(folder, { recursive: true });
    const errors = stderr.split("\n").filter((line) => /error/i.test(line));
    for (const line of errors.slice(0, 5)) console.error(line);
  }
}
