import { Logger, run, runMigrations } from "graphile-worker";
import { log } from "../log";
import { deleteExpiredCounts } from "../rate-limit";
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
  await deleteExpiredCounts();
}

export async function startWorker(): Promise<{ stop(): Promise<void> }> {
  await sweep();
  const runner = await run({
    connectionString: settings().databaseUrl,
    concurrency: 2,
    maxPoolSize: 4,
    noHandleSignals: true,
    logger,
    taskList: { grade: gradeJob, sweep },
    crontab: "* * * * * sweep ?max=1&jobKey=sweep",
  });
  return { stop: () => runner.stop() };
}
