import { effectiveResult } from "../../../policy/attempts";
import type { Working } from "../../../policy/rubric-mark";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";
import { colleaguesOn } from "./claims";
import { nameForMarkers } from "./hidden-names";
import { workingOf } from "./worked-marks";
import { creditedTo } from "../../base/credited";

export interface StaffNote {
  readonly id: number;
  readonly author: string;
  readonly at: string;
  readonly text: string;
}

export interface StandingMark extends StaffNote {
  readonly working?: Working;
}

export interface StaffNotes {
  /** The author's name, or the number that stands for it while names are hidden. */
  readonly name: string;
  readonly nameIsHidden: boolean;
  /** The others for whom it counts, named likewise. */
  readonly partners: readonly string[];
  /** Who else has it open for marking. */
  readonly colleague: string | null;
  /** The author's latest attempt, if that is not this one. */
  readonly later: { readonly id: string; readonly number: number } | null;
  readonly assignment: {
    readonly id: string;
    readonly title: string;
    readonly countedAttempt: string;
  };
  readonly byStudent: boolean;
  /** An override or an excuse decides the grade, so a mark here does not change it. */
  readonly setAside: boolean;
  /** The person's mark that stands, with the comment that came with it. */
  readonly mark: StandingMark | null;
  readonly comments: readonly StaffNote[];
}

/** Who marked a submission and who commented on it. Its author sees the words without the names. */
export async function getStaffNotes(
  actor: Actor,
  courseId: string,
  submissionId: string,
): Promise<StaffNotes> {
  const { course } = await placeIn(actor, courseId, "review");
  const named = { select: { name: true } };
  const row = await db().submission.findFirst({
    where: { id: asId(submissionId), member: { courseId: course.id } },
    select: {
      id: true,
      number: true,
      shares: { select: { member: true }, orderBy: { id: "asc" } },
      member: { include: { overrides: true, extensions: { where: { excuse: { not: null } } } } },
      item: {
        select: {
          id: true,
          assignment: {
            select: { id: true, title: true, namesHidden: true, countedAttempt: true },
          },
        },
      },
      results: { where: { graderVersion: null }, include: { marker: named } },
      comments: { include: { author: named }, orderBy: { id: "asc" } },
    },
  });
  const { id, number, member, shares, item, results, comments } = found(row, "submission");
  const mark = effectiveResult(results);
  const working = mark && workingOf(mark);
  return {
    name: nameForMarkers(member, item),
    partners: shares.map((share) => nameForMarkers(share.member, item)),
    nameIsHidden: item.assignment.namesHidden,
    colleague: (await colleaguesOn(actor, [id])).get(id) ?? null,
    later: await db().submission.findFirst({
      where: { ...creditedTo(member.id), itemId: item.id, number: { gt: number } },
      select: { id: true, number: true },
      orderBy: { number: "desc" },
    }),
    assignment: item.assignment,
    byStudent: member.role === "student",
    setAside:
      member.overrides.some(({ itemId }) => itemId === item.id) ||
      member.extensions.some(({ assignmentId }) => assignmentId === item.assignment.id),
    mark: mark
      ? {
          id: mark.id,
          author: mark.marker?.name ?? "staff",
          at: mark.createdAt.toISOString(),
          text: working?.note ?? mark.comment ?? "",
          working,
        }
      : null,
    comments: comments.map(({ id, author, createdAt, text }) => ({
      id,
      author: author.name,
      at: createdAt.toISOString(),
      text,
    })),
  };
}

export async function removeComment(
  actor: Actor,
  courseId: string,
  submissionId: string,
  commentId: number,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  await db().$transaction(async (transaction) => {
    const comments = await transaction.comment.findMany({
      where: { submission: { id: asId(submissionId), member: { courseId: course.id } } },
    });
    const { id, text } = found(
      comments.find((one) => one.id === commentId),
      "comment",
    );
    await transaction.comment.deleteMany({ where: { id } });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "comment.remove",
      subjectId: submissionId,
      details: { comment: text },
    });
  });
}
