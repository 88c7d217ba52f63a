import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { asId } from "../../base/text";
import { Prisma } from "../../generated/client";
import { IS_REPLACED } from "../submissions/replaced";
import { COUNTS_FOR_SOMEBODY } from "../../base/credited";

/** Of submission `s`, as `effectiveResult` chooses it. It follows `SELECT` and a column. */
export const RESULT_THAT_COUNTS = Prisma.sql`
  FROM "Result" WHERE "submissionId" = s.id AND "inForce"
  ORDER BY "graderVersion" IS NULL DESC, id DESC LIMIT 1`;

/** Of submission `s`: the result that counts has no score, so a person has to give one. */
export const AWAITS_MARK = Prisma.sql`(SELECT outcome <> 'graded' ${RESULT_THAT_COUNTS})`;

interface Waiting {
  readonly id: string;
  readonly itemId: string;
}

/**
 * What waits for a person, problem by problem and oldest first. Where the last attempt counts, one
 * that a later attempt has replaced needs no mark. `keep` stays in its place even if it has one.
 */
export function waitingIn(courseId: string, keep: string | null = null): Promise<Waiting[]> {
  return db().$queryRaw`
    SELECT s.id, s."itemId"
    FROM (
      SELECT "submissionId" AS id FROM "Result" WHERE "inForce" AND outcome <> 'graded'
      UNION SELECT ${keep}::text
    ) candidate
    JOIN "Submission" s USING (id)
    JOIN "Member" m ON m.id = s."memberId"
    JOIN "Item" i ON i.id = s."itemId"
    JOIN "Assignment" a ON a.id = i."assignmentId"
    WHERE a."courseId" = ${courseId} AND (s.id = ${keep} OR (
      m.role = 'student' AND ${COUNTS_FOR_SOMEBODY}
      AND ${AWAITS_MARK} AND NOT ${IS_REPLACED}))
    ORDER BY a.position, i.position, s."receivedAt", s.id`;
}

export interface Pile {
  readonly itemId: string;
  readonly assignmentId: string;
  readonly problem: string;
  readonly assignment: string;
  readonly count: number;
  readonly firstId: string;
}

/** A pile for each problem with answers to mark. */
export async function getMarkingQueue(actor: Actor, courseId: string): Promise<Pile[]> {
  const { course } = await placeIn(actor, courseId, "review");
  const waiting = await waitingIn(course.id);
  const titled = { select: { title: true } };
  const items = await db().item.findMany({
    where: { id: { in: [...new Set(waiting.map(({ itemId }) => itemId))] } },
    select: { id: true, assignmentId: true, revision: titled, assignment: titled },
    orderBy: [{ assignment: { position: "asc" } }, { position: "asc" }],
  });
  return items.map(({ id, assignmentId, revision, assignment }) => {
    const own = waiting.filter(({ itemId }) => itemId === id);
    return {
      itemId: id,
      assignmentId,
      problem: revision.title,
      assignment: assignment.title,
      count: own.length,
      firstId: own[0]!.id,
    };
  });
}

/** The answer to mark after this one. Past the end come those that were skipped. */
export async function nextToMark(
  actor: Actor,
  courseId: string,
  submissionId: string,
): Promise<{ nextId: string | null; others: number }> {
  const { course } = await placeIn(actor, courseId, "review");
  const ids = (await waitingIn(course.id, asId(submissionId))).map(({ id }) => id);
  const others = ids.filter((id) => id !== submissionId);
  return { nextId: ids[ids.indexOf(submissionId) + 1] ?? others[0] ?? null, others: others.length };
}
