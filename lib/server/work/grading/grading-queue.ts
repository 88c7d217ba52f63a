import { db } from "../../base/db";

export type GradingLane = "quick" | "slow";

/** Larger numbers run later. Regrades stand between the quick answers and the slow ones. */
const SLOW_PRIORITY = 20;
/** Until then the request that stored a submission may still be grading it. */
const HEAD_START_SECONDS = 10;
/** A killed worker's jobs stay locked for hours. Grading one twice does no harm. */
const ABANDONED_SECONDS = { quick: 10, slow: 120 };

/** A slow answer stands further back for each one that its author already has waiting. */
export async function enqueueGrading(ids: readonly string[], lane: GradingLane): Promise<void> {
  await db().$executeRaw`
    SELECT graphile_worker.add_job(
      'grade', json_build_object('id', s.id, 'lane', ${lane}::text),
      job_key => 'grade:' || s.id, max_attempts => 3,
      priority => CASE WHEN ${lane}::text = 'quick' THEN 0 ELSE ${SLOW_PRIORITY}::int + (
        SELECT least(count(*), 1000)::int FROM "Submission" own
        WHERE own."memberId" = s."memberId"
          AND NOT EXISTS (SELECT FROM "Result" r WHERE r."submissionId" = own.id)) END)
    FROM "Submission" s WHERE s.id = ANY(${ids}::text[])
    ORDER BY s.id`;
}

/**
 * A submission without a result is itself the record of work to do, so storing one queues nothing.
 * This queues those that nobody is grading: all of them, or those of the last so many seconds.
 */
export async function requeueUngraded(withinSeconds?: number): Promise<void> {
  const since = new Date(withinSeconds === undefined ? 0 : Date.now() - withinSeconds * 1000);
  const until = new Date(Date.now() - HEAD_START_SECONDS * 1000);
  const overdue = await db().$queryRaw<{ id: string }[]>`
    SELECT s.id FROM "Submission" s
    WHERE s."receivedAt" BETWEEN ${since} AND ${until}
      AND NOT EXISTS (
        SELECT FROM "Result" r
        WHERE r."submissionId" = s.id AND r."inForce" AND r."graderVersion" IS NOT NULL)
      AND NOT EXISTS (
        SELECT FROM graphile_worker.jobs j
        WHERE j.key = 'grade:' || s.id AND CASE WHEN j.locked_at IS NULL
          THEN j.attempts < j.max_attempts
          ELSE j.locked_at > now() - make_interval(secs => CASE WHEN j.priority = 0
            THEN ${ABANDONED_SECONDS.quick}::int ELSE ${ABANDONED_SECONDS.slow}::int END) END)`;
  if (overdue.length > 0)
    await enqueueGrading(
      overdue.map(({ id }) => id),
      "quick",
    );
}
