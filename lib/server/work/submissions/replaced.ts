import { db } from "../../base/db";
import { Prisma } from "../../generated/client";
import type { SubmissionReport } from "./report";

/** Of submission `s` to assignment `a`: the last attempt counts, and a later one was taken. */
export const IS_REPLACED = Prisma.sql`(a."countedAttempt" = 'last' AND EXISTS (
  SELECT FROM "Submission" later JOIN "Result" r ON r."submissionId" = later.id
  WHERE later."memberId" = s."memberId" AND later."itemId" = s."itemId"
    AND later."receivedAt" > s."receivedAt" AND r."inForce" AND r.outcome <> 'limit'))`;

/** Flags the unmarked answers that the marking queue leaves out because a later one counts. */
export async function withReplaced<Report extends SubmissionReport>(
  reports: Report[],
): Promise<Report[]> {
  const unmarked = reports.filter(({ awaitsStaff }) => awaitsStaff).map(({ id }) => id);
  if (unmarked.length === 0) return reports;
  const rows = await db().$queryRaw<{ id: string }[]>`
    SELECT s.id FROM "Submission" s
    JOIN "Item" i ON i.id = s."itemId"
    JOIN "Assignment" a ON a.id = i."assignmentId"
    WHERE s.id = ANY(${unmarked}) AND ${IS_REPLACED}`;
  const replaced = new Set(rows.map(({ id }) => id));
  return reports.map((report) =>
    replaced.has(report.id) ? { ...report, replaced: true } : report,
  );
}
