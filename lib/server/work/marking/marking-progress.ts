import type { Actor } from "../../accounts/actor";
import { getRelease } from "../../assignments/release-marks";
import { db } from "../../base/db";
import { placeIn } from "../../courses/place";
import { guideOf } from "./marking-guide";
import { waitingIn } from "./marking-queue";
import { COUNTS_FOR_SOMEBODY } from "../../base/credited";

export interface MarkerProgress {
  readonly id: string;
  readonly name: string;
  readonly marked: number;
  /** Of their scores, from 0 to 1, before late penalties. */
  readonly mean: number;
}

export interface ProblemProgress {
  readonly id: string;
  readonly title: string;
  readonly waiting: number;
  readonly markers: readonly MarkerProgress[];
}

export interface AssignmentProgress {
  readonly id: string;
  readonly title: string;
  readonly namesHidden: boolean;
  readonly marksAreOut: boolean;
  readonly problems: readonly ProblemProgress[];
}

/** Marks that stand, on current students' answers. Means compare only within one problem. */
function markersOf(itemIds: readonly string[]): Promise<(MarkerProgress & { itemId: string })[]> {
  return db().$queryRaw`
    SELECT "itemId", a.id, a.name, count(*)::int AS marked, avg(score) AS mean FROM (
      SELECT DISTINCT ON (s.id) s."itemId", r."markerId", r.score
      FROM "Submission" s
      JOIN "Member" m ON m.id = s."memberId" AND m.role = 'student' AND ${COUNTS_FOR_SOMEBODY}
      JOIN "Result" r ON r."submissionId" = s.id AND r."graderVersion" IS NULL
      WHERE s."itemId" = ANY(${itemIds}) ORDER BY s.id, r.id DESC
    ) mark JOIN "Account" a ON a.id = mark."markerId"
    WHERE score IS NOT NULL GROUP BY "itemId", a.id ORDER BY a.name, a.id`;
}

/** For the problems that have a rubric or answers waiting, latest assignment first. */
export async function getMarkingProgress(
  actor: Actor,
  courseId: string,
): Promise<AssignmentProgress[]> {
  const { course } = await placeIn(actor, courseId, "review");
  const waiting = await waitingIn(course.id);
  const all = await db().assignment.findMany({
    where: { courseId: course.id },
    include: { items: { include: { revision: true }, orderBy: { position: "asc" } } },
    orderBy: { position: "desc" },
  });
  const waitingAt = (id: string): number => waiting.filter(({ itemId }) => itemId === id).length;
  const assignments = all.flatMap((assignment) => {
    const items = assignment.items.filter(
      ({ id, revision }) => waitingAt(id) > 0 || guideOf(revision),
    );
    return items.length > 0 ? [{ ...assignment, items }] : [];
  });
  const markers = await markersOf(assignments.flatMap(({ items }) => items.map(({ id }) => id)));
  const progress = [];
  for (const { id, title, namesHidden, items } of assignments) {
    const problems = items.map((item) => ({
      id: item.id,
      title: item.revision.title,
      waiting: waitingAt(item.id),
      markers: markers.filter(({ itemId }) => itemId === item.id),
    }));
    const marksAreOut = (await getRelease(actor, course.id, id)).areOut;
    progress.push({ id, title, namesHidden, marksAreOut, problems });
  }
  return progress;
}
