import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db, type Transaction } from "../base/db";
import type { Revision } from "../generated/client";
import { checkedContent, sameContent } from "./problem-input";
import { storeRevision } from "./store-problem";
import { found, parseInput, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { LATEST } from "./problem-at";
import { freezeItemsOfProblem, lockProblems } from "../base/locks";
import { carryOver, marksAlike } from "./reword";

export interface Saved {
  readonly status: "saved";
  readonly number: number;
  /** The items that now show this revision. */
  readonly moved: number;
  /** Those that students have answered or begun as a quiz, and whose marks may change, which only a regrade moves. */
  readonly held: readonly { readonly itemId: string }[];
}

/** Somebody saved a revision that the author has not seen, so nothing was stored. */
export interface Overtaken {
  readonly status: "overtaken";
  readonly number: number;
  readonly author: string | null;
}

const baseSchema = z.object({ basedOn: z.int32().min(0) });

export async function reviseProblem(
  actor: Actor,
  courseId: string,
  problemId: string,
  input: unknown,
): Promise<Saved | Overtaken> {
  const { course } = await placeIn(actor, courseId, "manage");
  const where = { problem: { id: asId(problemId), courseId: course.id } };
  const { kind } = found(await db().revision.findFirst({ where, ...LATEST }), "problem");
  const { basedOn } = parseInput(baseSchema, input);
  const content = await checkedContent(input);
  if (content.kind !== kind) {
    throw new ServiceError("invalid", "A problem keeps its kind. Write a new problem instead.");
  }
  const by = { courseId: course.id, authorId: actor.id };
  return db().$transaction(async (transaction) => {
    await lockProblems(transaction, course.id);
    const include = { author: { select: { name: true } } };
    const row = await transaction.revision.findFirst({ where, include, ...LATEST });
    const latest = found(row, "problem");
    const unchanged = sameContent(latest, content);
    if (latest.number !== basedOn && !unchanged) {
      return { status: "overtaken", number: latest.number, author: latest.author?.name ?? null };
    }
    const next = { problemId, number: latest.number + 1 };
    const revision = unchanged ? latest : await storeRevision(transaction, by, next, content);
    await transaction.problemDraft.deleteMany({ where: { ...by, problemId } });
    const items = await moveItems(transaction, by, revision);
    return { status: "saved", number: revision.number, ...items };
  });
}

export async function moveItems(
  transaction: Transaction,
  { courseId, authorId }: { courseId: string; authorId: string },
  revision: Revision,
): Promise<Pick<Saved, "moved" | "held">> {
  const { id, problemId, number } = revision;
  // This waits for any submission that is being stored, so that the count below includes it.
  await freezeItemsOfProblem(transaction, problemId);
  const byAStudent = {
    where: { member: { role: "student" } },
    select: { memberId: true },
    take: 1,
  } as const;
  const items = await transaction.item.findMany({
    where: { revision: { problemId }, revisionId: { not: id } },
    include: {
      revision: true,
      submissions: byAStudent,
      assignment: { select: { isQuiz: true, sittings: byAStudent } },
    },
  });
  const free = items.filter(({ submissions, assignment, revision: shown }) => {
    // A quiz hands in drafts, with no chance to look at a changed problem first.
    const isBegun = assignment.isQuiz && assignment.sittings.length > 0;
    return (submissions.length === 0 && !isBegun) || marksAlike(shown, revision);
  });
  for (const item of free) {
    if (marksAlike(item.revision, revision)) await carryOver(transaction, item, id);
    await transaction.item.update({ where: { id: item.id }, data: { revisionId: id } });
    await admitChange(transaction, {
      actorId: authorId,
      courseId,
      action: "item.revise",
      subjectId: item.id,
      details: { number, from: item.revisionId, to: id },
    });
  }
  const held = items.filter((item) => !free.includes(item)).map(({ id }) => ({ itemId: id }));
  return { moved: free.length, held };
}
