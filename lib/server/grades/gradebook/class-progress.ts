import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { Prisma } from "../../generated/client";
import { getMarkingQueue } from "../../work/marking/marking-queue";
import { asId } from "../../base/text";
import { CREDITED } from "../../base/credited";

export interface Progress {
  readonly students: number;
  /** The students with at least one submission. */
  readonly submitted: number;
  readonly toMark: number;
  readonly firstToMark?: string;
}

export interface ClassProgress {
  readonly students: number;
  readonly on: (id: string) => Progress;
}

/** How far the current students are with each assignment or, given one, with each of its items. */
export async function getClassProgress(
  actor: Actor,
  courseId: string,
  assignmentId?: string,
): Promise<ClassProgress> {
  const { course } = await placeIn(actor, courseId, "review");
  const [key, within] = assignmentId
    ? [Prisma.sql`i.id`, Prisma.sql`AND i."assignmentId" = ${asId(assignmentId)}`]
    : [Prisma.sql`i."assignmentId"`, Prisma.empty];
  const where = { courseId: course.id, role: "student", droppedAt: null } as const;
  const ids = (await db().member.findMany({ where, select: { id: true } })).map(({ id }) => id);
  const students = ids.length;
  const [counts, piles] = await Promise.all([
    db().$queryRaw<{ id: string; count: number }[]>`
      SELECT id, count(*)::int FROM (
        SELECT DISTINCT ${key} AS id, s."memberId"
        FROM ${CREDITED} s
        JOIN "Item" i ON i.id = s."itemId"
        WHERE s."memberId" = ANY(${ids}) ${within}
      ) pairs GROUP BY id`,
    getMarkingQueue(actor, course.id),
  ]);
  function on(id: string): Progress {
    const own = piles.filter((pile) => id === (assignmentId ? pile.itemId : pile.assignmentId));
    return {
      students,
      submitted: counts.find((row) => row.id === id)?.count ?? 0,
      toMark: own.reduce((sum, { count }) => sum + count, 0),
      firstToMark: own[0]?.firstId,
    };
  }
  return { students, on };
}
