// A member's submissions are those that they sent, and those that their group sent for them.
import { Prisma } from "../generated/client";

const COLUMNS = `s.id, s."itemId", s.number, s."receivedAt", s."revisionId", s."variantId",
  s."answerHash", s.answer, s.notation, s."memberId" AS "senderId"`;

/**
 * Stands in for the table of submissions, with a row for each member for whom one counts. Postgres
 * uses the indexes for a condition on `memberId` in WHERE, but not for one in a join.
 */
export const CREDITED_TEXT = `(
  SELECT ${COLUMNS}, s."memberId", 0 AS "shareId", false AS "afterClosing" FROM "Submission" s
  UNION ALL
  SELECT ${COLUMNS}, h."memberId", h.id, h."afterClosing"
  FROM "Share" h JOIN "Submission" s ON s.id = h."submissionId")`;

export const CREDITED = Prisma.raw(CREDITED_TEXT);

/**
 * For a prepared query: the submissions `s` of member $1 to item $2. The ids are hidden from the
 * planner, which would otherwise plan again for each pair, at ten times the cost of the query.
 */
export const OWN_SUBMISSIONS = `${CREDITED_TEXT} s
  WHERE s."memberId" = (SELECT $1::text) AND s."itemId" = (SELECT $2::text)`;

/** Of submission `s` by member `m`: it counts for somebody who has not been dropped. */
export const COUNTS_FOR_SOMEBODY = Prisma.sql`(m."droppedAt" IS NULL OR EXISTS (
  SELECT FROM "Share" h JOIN "Member" partner ON partner.id = h."memberId"
  WHERE h."submissionId" = s.id AND partner."droppedAt" IS NULL))`;

export function creditedTo(memberId: string): Prisma.SubmissionWhereInput {
  return { OR: [{ memberId }, { shares: { some: { memberId } } }] };
}
