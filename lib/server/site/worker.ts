import { run, runMigrations } from "graphile-worker";
import { closePool, openPool } from "../base/db";
import { deleteExpiredLinks } from "../accounts/links";
import { log } from "../base/log";
import { jobLogger } from "../base/logging/job-logger";
import { mailJob } from "../accounts/mail-job";
import { deleteExpiredCounts } from "../base/rate-limit";
import { regradeJob, requeueRegrades } from "../grades/regrade/regrade-job";
import { gradeJob } from "../work/grading/grade-job";
import { requeueUngraded } from "../work/grading/grading-queue";

const logger = jobLogger(log);

export async function migrateJobs(databaseUrl: string): Promise<void> {
  await runMigrations({ connectionString: databaseUrl, logger });
}

/** Shorter than cron's minute, since a student is waiting for what a crash left ungraded. */
const WATCH_MS = 5000;
const RECENT_SECONDS = 15 * 60;

function watchForUngraded(): { stop(): Promise<void> } {
  let looking: Promise<void> | undefined;
  const timer = setInterval(() => {
    looking ??= requeueUngraded(RECENT_SECONDS)
      .catch((error: unknown) => log.warn({ err: error }, "Could not look for ungraded work"))
      .finally(() => (looking = undefined));
  }, WATCH_MS);
  return {
    async stop() {
      clearInterval(timer);
      await looking;
    },
  };
}

async function sweep(): Promise<void> {
  await requeueRegrades();
  await deleteExpiredCounts();
  await deleteExpiredLinks();
}

export async function startWorker(): Promise<{ stop(): Promise<void> }> {
  await requeueUngraded();
  await sweep();
  // The runner would close a pool of its own before it had recorded the end of its last job.
  const pgPool = openPool(5);
  const runner = await run({
    pgPool,
    concurrency: 4,
    noHandleSignals: true,
    logger,
    taskList: {
      grade: gradeJob,
      regrade: regradeJob,
      mail: mailJob,
      sweep,
      "find-ungraded": () => requeueUngraded(),
    },
    crontab: `* * * * * sweep ?max=1&jobKey=sweep
      */10 * * * * find-ungraded ?max=1&jobKey=find-ungraded`,
  });
  const watch = watchForUngraded();
  return {
    async stop() {
      await watch.stop();
      await runner.stop();
      await closePool(pgPool);
    },
  };
}
