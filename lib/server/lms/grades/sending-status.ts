import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";
import { countedAssignments } from "../../courses/people/class-list";
import { placeIn } from "../../courses/place";
import { compareGrades, isSameScore, type Cell, type Score } from "./compare";

export type SendingState = Cell["state"];

export interface ScoreLine {
  readonly student: { readonly id: string; readonly name: string };
  readonly assignmentId: string;
  readonly state: SendingState;
  /** Here, or for one that is withdrawn, in the LMS. */
  readonly score: Score | null;
  /** When it arrived, or when it is tried next. */
  readonly at: string | null;
  readonly error: string | null;
}

export interface TieStatus {
  readonly id: string;
  readonly lms: string;
  readonly title: string;
  readonly error: string | null;
  readonly assignments: readonly { id: string; title: string; hasColumn: boolean }[];
  readonly lines: readonly ScoreLine[];
}

function lineOf(cell: Cell, pausedUntil: Date): ScoreLine {
  const { student, assignmentId, state, last } = cell;
  const score = cell.score ?? (state === "withdrawn" ? last : undefined);
  const error = cell.score && isSameScore(last, cell.score) ? last.error : null;
  const retryAt =
    cell.state === "waiting" && error && new Date(Math.max(+cell.tryAt, +pausedUntil));
  return {
    student: { id: student.id, name: student.name },
    assignmentId,
    state,
    score: score ? { points: score.points, outOf: score.outOf } : null,
    at: (state === "sent" ? last?.stampedAt : retryAt || undefined)?.toISOString() ?? null,
    error,
  };
}

export async function isTied(actor: Actor, courseId: string): Promise<boolean> {
  const { course } = await placeIn(actor, courseId, "review");
  return (await db().ltiCourse.count({ where: { courseId: course.id } })) > 0;
}

/** Worked out afresh, by the code that sends. */
export async function sendingStatus(actor: Actor, courseId: string): Promise<TieStatus[]> {
  const { course } = await placeIn(actor, courseId, "review");
  const ties = await db().ltiCourse.findMany({
    where: { courseId: course.id },
    include: { platform: true, columns: true },
    orderBy: [{ title: "asc" }, { id: "asc" }],
  });
  const assignments = await countedAssignments(course.id);
  return Promise.all(
    ties.map(async ({ id, platform, title, contextId, error, columns, pausedUntil }) => ({
      ...{ id, error, lms: platform.name, title: title ?? contextId },
      assignments: assignments.map(({ id, title }) => {
        return { id, title, hasColumn: columns.some(({ assignmentId }) => assignmentId === id) };
      }),
      lines: (await compareGrades({ id, course })).map((cell) => lineOf(cell, pausedUntil)),
    })),
  );
}

/** Tries what has failed at once. For one assignment, it also posts again what has arrived. */
export async function sendAgain(
  actor: Actor,
  courseId: string,
  { tieId, assignmentId }: { tieId: string; assignmentId?: string },
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  const where = { id: asId(tieId), courseId: course.id };
  const { id } = found(await db().ltiCourse.findFirst({ where }), "course of an LMS");
  const now = new Date();
  await db().$transaction([
    db().ltiScore.updateMany({
      where: assignmentId
        ? { column: { tieId: id, assignmentId: await ownAssignment(course.id, assignmentId) } }
        : { column: { tieId: id }, arrived: false },
      data: { arrived: false, failures: 0, failingSince: null, error: null },
    }),
    db().ltiCourse.update({
      where: { id },
      data: { compareAt: now, pausedUntil: now, askedAt: null, setbacks: 0 },
    }),
  ]);
}

async function ownAssignment(courseId: string, id: string): Promise<string> {
  const where = { id: asId(id), courseId };
  return found(await db().assignment.findFirst({ where }), "assignment").id;
}
