import { db } from "../../base/db";
import { Prisma } from "../../generated/client";
import type { SubmissionReport } from "./report";
import { CREDITED } from "../../base/credited";

/** Of submission `s` to assignment `a`: the last attempt counts, and all who share it have a later one. */
export const IS_REPLACED = Prisma.sql`(a."countedAttempt" = 'last' AND 0 = (
  SELECT count(*) FROM ${CREDITED} own WHERE own.id = s.id AND (
    SELECT count(*) FROM ${CREDITED} later JOIN "Result" r ON r."submissionId" = later.id
    WHERE later."memberId" = own."memberId" AND later."itemId" = own."itemId"
      AND later."receivedAt" > own."receivedAt" AND NOT later."afterClosing"
      AND r."inForce" AND r.outcome <> 'limit') = 0))`;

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
