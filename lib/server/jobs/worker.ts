import { Logger, run, runMigrations } from "graphile-worker";
import { deleteExpiredLinks } from "../links/links";
import { log } from "../log";
import { mailJob } from "../mail/mail-job";
import { deleteExpiredCounts } from "../rate-limit";
import { regradeJob, requeueRegrades } from "../regrade/regrade-job";
import { settings } from "../settings";
import { gradeJob, requeueUngraded } from "./grade-job";

const logger = new Logger(() => (level, message) => {
  const severity: string = level;
  if (severity === "error") log.error(message);
  if (severity === "warning") log.warn(message);
});

export async function migrateJobs(databaseUrl: string): Promise<void> {
  await runMigrations({ connectionString: databaseUrl, logger });
}

async function sweep(): Promise<void> {
  await requeueUngraded();
  await requeueRegrades();
  await deleteExpiredCounts();
  await deleteExpiredLinks();
}

export async function startWorker(): Promise<{ stop(): Promise<void> }> {
  await sweep();
  const runner = await run({
    connectionString: settings().databaseUrl,
    concurrency: 2,
    maxPoolSize: 4,
    noHandleSignals: true,
    logger,
    taskList: { grade: gradeJob, regrade: regradeJob, mail: mailJob, sweep },
    crontab: "* * * * * sweep ?max=1&jobKey=sweep",
  });
  return { stop: () => runner.stop() };
}
