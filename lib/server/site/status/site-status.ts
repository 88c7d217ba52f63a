/** Everything here is read from the database, so any process of a site shows the same. */
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import type { Failure } from "../../generated/client";
import { requireAdministrator } from "../../accounts/site-options";
import { failuresKeptSince, saveFailures } from "./failures";

interface Queue {
  readonly task: string;
  readonly running: number;
  readonly due: number;
  /** Set for later, as a first try or after a failure. */
  readonly scheduled: number;
  readonly givenUp: number;
  /** How long the oldest of those that are due has waited. */
  readonly lateSeconds: number;
}

interface GradingTimes {
  readonly hours: number;
  readonly graded: number;
  /** Those that the grader gave up on, and left to staff. */
  readonly overLimit: number;
  /** From receipt to the stored result. */
  readonly medianMs: number | null;
  readonly p95Ms: number | null;
  readonly longestMs: number | null;
}

export interface SiteStatus {
  readonly at: Date;
  readonly ungraded: { readonly count: number; readonly oldestSeconds: number };
  readonly queues: readonly Queue[];
  readonly gradingTimes: readonly GradingTimes[];
  readonly failures: readonly Failure[];
  readonly database: { readonly version: string; readonly bytes: number };
}

async function ungraded(): Promise<SiteStatus["ungraded"]> {
  const [row] = await db().$queryRaw<[SiteStatus["ungraded"]]>`
    SELECT count(*)::int AS count,
      greatest(0, extract(epoch FROM now() - min("receivedAt")))::float AS "oldestSeconds"
    FROM "Submission" s WHERE NOT EXISTS (SELECT FROM "Result" r WHERE r."submissionId" = s.id)`;
  return row;
}

function queues(): Promise<Queue[]> {
  return db().$queryRaw`
    SELECT task_identifier AS task,
      count(*) FILTER (WHERE state = 'running')::int AS running,
      count(*) FILTER (WHERE state = 'due')::int AS due,
      count(*) FILTER (WHERE state = 'scheduled')::int AS scheduled,
      count(*) FILTER (WHERE state = 'given up')::int AS "givenUp",
      coalesce(extract(epoch FROM now() - min(run_at) FILTER (WHERE state = 'due')), 0)::float
        AS "lateSeconds"
    FROM (
      SELECT task_identifier, run_at, CASE
        WHEN locked_at IS NOT NULL THEN 'running'
        WHEN attempts >= max_attempts THEN 'given up'
        WHEN run_at <= now() THEN 'due' ELSE 'scheduled' END AS state
      FROM graphile_worker.jobs
      WHERE attempts < max_attempts OR updated_at > ${failuresKeptSince()}) jobs
    GROUP BY task_identifier ORDER BY task_identifier`;
}

/** The demo's sample students, who have no account, have work that is dated back. */
function gradingTimes(): Promise<GradingTimes[]> {
  return db().$queryRaw`
    WITH first AS (
      SELECT r."createdAt", r.outcome,
        greatest(0, 1000 * extract(epoch FROM r."createdAt" - s."receivedAt"))::float AS ms
      FROM "Result" r JOIN "Submission" s ON s.id = r."submissionId"
        JOIN "Member" m ON m.id = s."memberId" AND m."accountId" IS NOT NULL
      WHERE r."graderVersion" IS NOT NULL AND r."regradeId" IS NULL
        AND s."receivedAt" > now() - interval '7 days')
    SELECT hours, count(ms)::int AS graded,
      count(*) FILTER (WHERE outcome = 'limit')::int AS "overLimit",
      percentile_disc(0.5) WITHIN GROUP (ORDER BY ms) AS "medianMs",
      percentile_disc(0.95) WITHIN GROUP (ORDER BY ms) AS "p95Ms", max(ms) AS "longestMs"
    FROM unnest(ARRAY[1, 24, 168]) hours
      LEFT JOIN first ON "createdAt" > now() - make_interval(hours => hours)
    GROUP BY hours ORDER BY hours`;
}

async function database(): Promise<SiteStatus["database"]> {
  const [row] = await db().$queryRaw<[SiteStatus["database"]]>`
    SELECT split_part(current_setting('server_version'), ' ', 1) AS version,
      pg_database_size(current_database())::float AS bytes`;
  return row;
}

export async function getSiteStatus(actor: Actor): Promise<SiteStatus> {
  requireAdministrator(actor);
  await saveFailures();
  // In turn, since this page is opened when connections are scarce.
  return {
    at: new Date(),
    ungraded: await ungraded(),
    queues: await queues(),
    gradingTimes: await gradingTimes(),
    failures: await db().failure.findMany({
      where: { lastAt: { gte: failuresKeptSince() } },
      orderBy: { lastAt: "desc" },
      take: 50,
    }),
    database: await database(),
  };
}
