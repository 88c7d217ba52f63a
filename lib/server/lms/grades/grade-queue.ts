import { db, type Transaction } from "../../base/db";
import type { Prisma } from "../../generated/client";

/** For what changes where grades go. A change of the grades themselves is noticed without this. */
export async function compareSoon(
  client: Transaction,
  where: Prisma.LtiCourseWhereInput,
): Promise<void> {
  await client.ltiCourse.updateMany({ where, data: { compareAt: new Date() } });
}

/**
 * Queues a round for each tied course whose grades may have changed. Every grade follows from
 * results, from changes that write an audit entry, and from the clock. So no service has to tell the
 * LMS of anything, and a submission costs nothing more.
 */
export async function queueRounds(): Promise<void> {
  await db().$executeRaw`
    SELECT graphile_worker.add_job('lms-grades', json_build_object('tieId', t.id),
      job_key => 'lms-grades:' || t.id, job_key_mode => 'preserve_run_at', max_attempts => 1)
    FROM "LtiCourse" t JOIN "Course" c ON c.id = t."courseId"
    WHERE t."pausedUntil" <= ${new Date()} AND CASE
      WHEN t."compareAt" <= ${new Date()} THEN true
      WHEN c."archivedAt" IS NOT NULL THEN false
      ELSE t."seenEntries" <> (SELECT count(*) FROM "AuditEntry" WHERE "courseId" = c.id)
        OR EXISTS (
          SELECT FROM "Result" r
          JOIN "Submission" s ON s.id = r."submissionId"
          JOIN "Member" m ON m.id = s."memberId"
          WHERE r.id > t."seenResultId" AND m."courseId" = c.id) END`;
}
