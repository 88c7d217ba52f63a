import { effectiveResult } from "../../../policy/attempts";
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { asId } from "../../base/text";
import { placeIn } from "../../courses/place";
import { RESULT_FIELDS } from "../items/class-work";
import { nameForMarkers } from "../marking/hidden-names";
import type { Message } from "../submissions/dispute-thread";

const PAGE_SIZE = 50;

export interface DisputeRow {
  readonly submissionId: string;
  readonly student: string;
  readonly assignment: string;
  readonly problem: string;
  readonly score: number | null;
  /** Empty if the mark is the grader's. */
  readonly marker: string | null;
  readonly last: { readonly at: string; readonly text: string };
}

/** The ids of disputed submissions: those that wait oldest first, and the others newest first. */
async function disputedIn(courseId: string, answered: boolean): Promise<string[]> {
  const rows = await db().$queryRaw<{ id: string }[]>`
    SELECT "submissionId" AS id FROM (
      SELECT DISTINCT ON (d."submissionId") d.id, d."submissionId", d."replierId"
      FROM "DisputeMessage" d
      JOIN "Submission" s ON s.id = d."submissionId"
      JOIN "Member" m ON m.id = s."memberId" AND m."courseId" = ${courseId}
      ORDER BY d."submissionId", d.id DESC
    ) last WHERE ("replierId" IS NOT NULL) = ${answered} ORDER BY last.id`;
  const ids = rows.map(({ id }) => id);
  return answered ? ids.reverse() : ids;
}

export async function waitingDisputes(actor: Actor, courseId: string): Promise<string[]> {
  return disputedIn((await placeIn(actor, courseId, "review")).courseId, false);
}

export async function listDisputes(
  actor: Actor,
  courseId: string,
  { answered = false, page = 1 } = {},
): Promise<{ rows: DisputeRow[]; hasMore: boolean }> {
  const { course } = await placeIn(actor, courseId, "review");
  const all = await disputedIn(course.id, answered);
  const ids = all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const submissions = await db().submission.findMany({
    where: { id: { in: ids } },
    select: {
      id: true,
      member: true,
      revision: { select: { title: true } },
      item: { include: { assignment: true } },
      results: { select: { ...RESULT_FIELDS, marker: { select: { name: true } } } },
      dispute: { orderBy: { id: "desc" }, take: 1 },
    },
  });
  const rows = submissions
    .sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    .flatMap(({ id, member, revision, item, results, dispute }) => {
      const mark = effectiveResult(results);
      return dispute.map(({ createdAt, text }) => ({
        submissionId: id,
        student: nameForMarkers(member, item),
        assignment: item.assignment.title,
        problem: revision.title,
        score: mark?.score ?? null,
        marker: mark?.marker?.name ?? null,
        last: { at: createdAt.toISOString(), text },
      }));
    });
  return { rows, hasMore: all.length > page * PAGE_SIZE };
}

/** As staff see it: with each other's names, and the students' unless those are hidden. */
export async function getDisputeMessages(
  actor: Actor,
  courseId: string,
  submissionId: string,
): Promise<Message[]> {
  const { course } = await placeIn(actor, courseId, "review");
  const messages = await db().disputeMessage.findMany({
    where: { submission: { id: asId(submissionId), member: { courseId: course.id } } },
    include: {
      member: true,
      replier: { select: { name: true } },
      submission: { select: { item: { include: { assignment: true } } } },
    },
    orderBy: { id: "asc" },
  });
  return messages.map(({ id, member, replier, submission, createdAt, text }) => ({
    id,
    author: member ? nameForMarkers(member, submission.item) : replier!.name,
    byStaff: member === null,
    at: createdAt.toISOString(),
    text,
  }));
}
