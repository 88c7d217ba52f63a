import { run, runMigrations } from "graphile-worker";
import { closePool, openPool } from "../base/db";
import { deleteExpiredLinks } from "../accounts/links";
import { log } from "../base/log";
import { jobLogger } from "../base/logging/job-logger";
import { freeAbandonedMailJobs, mailJob } from "../accounts/mail-job";
import { deleteExpiredCounts } from "../base/rate-limit";
import { sendDueMail } from "../courses/people/send-due-mail";
import { regradeJob, requeueRegrades } from "../grades/regrade/regrade-job";
import { queueRounds } from "../lms/grades/grade-queue";
import { gradeRound } from "../lms/grades/round";
import { deleteExpiredLaunches } from "../lms/launch/receive";
import { deleteUnusedPictures } from "../work/exercise/answer-pictures";
import { deleteLapsedClaims } from "../work/marking/claims";
import { gradeJob } from "../work/grading/grade-job";
import { requeueUngraded } from "../work/grading/grading-queue";
import { collectDrafts } from "../work/quizzes/collect-drafts";

const logger = jobLogger(log);

export async function migrateJobs(databaseUrl: string): Promise<void> {
  await runMigrations({ connectionString: databaseUrl, logger });
}

/** Shorter than cron's minute, since a student is waiting for what a crash left ungraded. */
const WATCH_MS = 5000;
const RECENT_SECONDS = 15 * 60;
/** By then, jobs that a killed worker held count as abandoned, however old their answers are. */
const SECOND_LOOK_MS = 15_000;
const COLLECT_MS = 2000;
const MAIL_MS = 2000;
const LMS_WATCH_MS = 2000;

/** Never two rounds at once. */
function repeat(
  everyMs: number,
  failure: string,
  round: (stopping: AbortSignal) => Promise<void>,
): { stop(): Promise<void> } {
  const stopping = new AbortController();
  let running: Promise<void> | undefined;
  const timer = setInterval(() => {
    running ??= round(stopping.signal)
      .catch((error: unknown) => log.warn({ err: error }, failure))
      .finally(() => (running = undefined));
  }, everyMs);
  return {
    async stop() {
      clearInterval(timer);
      stopping.abort();
      await running;
    },
  };
}

function watchForUngraded(): { stop(): Promise<void> } {
  let rounds = 0;
  return repeat(WATCH_MS, "Could not look for ungraded work", () =>
    requeueUngraded(++rounds * WATCH_MS === SECOND_LOOK_MS ? undefined : RECENT_SECONDS),
  );
}

async function sweep(): Promise<void> {
  await requeueRegrades();
  await deleteExpiredCounts();
  await deleteExpiredLinks();
  await freeAbandonedMailJobs();
  await deleteUnusedPictures();
  await deleteLapsedClaims();
  await deleteExpiredLaunches();
}

/** A runner of its own, so that an LMS that hangs never holds a slot that grading needs. */
async function sendGradesToLms(): Promise<{ stop(): Promise<void> }> {
  const pgPool = openPool(2);
  const options = { pgPool, concurrency: 2, noHandleSignals: true, logger, parsedCronItems: [] };
  const runner = await run({ ...options, taskList: { "lms-grades": gradeRound } });
  const watch = repeat(LMS_WATCH_MS, "Could not look for grades to send", queueRounds);
  return {
    async stop() {
      await watch.stop();
      await runner.stop();
      await closePool(pgPool);
    },
  };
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
  const watches = [
    watchForUngraded(),
    repeat(MAIL_MS, "Could not look for mail to send", sendDueMail),
    await sendGradesToLms(),
    repeat(COLLECT_MS, "Could not look for quizzes that have ended", (stopping) =>
      collectDrafts(new Date(), stopping),
    ),
  ];
  return {
    async stop() {
      await Promise.all(watches.map((watch) => watch.stop()));
      await runner.stop();
      await closePool(pgPool);
    },
  };
}
