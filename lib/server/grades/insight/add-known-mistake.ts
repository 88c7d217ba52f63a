import * as z from "zod";
import { BEST_MISTAKE_SCORE, LONGEST_COMMENT } from "../../../exercises/known-mistakes/schema";
import { kindNamed } from "../../../exercises/registry";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import { lockProblems } from "../../base/locks";
import { found, parseInput, ServiceError } from "../../base/service-error";
import { notationSchema } from "../../base/stored-json";
import { asId, requiredText } from "../../base/text";
import { inThread } from "../../base/threads";
import type { Revision } from "../../generated/client";
import { LATEST } from "../../problems/problem-at";
import { checkedContent, sameContent } from "../../problems/problem-input";
import { moveItems } from "../../problems/revise-problem";
import { storeRevision } from "../../problems/store-problem";
import { hasVariants } from "../../work/items/instance";
import { staffItem } from "../../work/items/staff-item";
import type { RegradeTarget } from "../regrade/regrade-steps";

const BEST_PERCENT = 100 * BEST_MISTAKE_SCORE;
const PERCENT = `A wrong answer can earn from 0 to ${BEST_PERCENT}%.`;

const mistakeSchema = z.object({
  submissionId: z.string().transform(asId),
  comment: requiredText("a comment", LONGEST_COMMENT),
  percent: z.number(PERCENT).min(0, PERCENT).max(BEST_PERCENT, PERCENT).nullish(),
});

/** With variants, what is a near miss for one student is far off for the next. */
export function canLearnMistakes(revision: Pick<Revision, "kind" | "spec">): boolean {
  return kindNamed(revision.kind).knownLanguages !== undefined && !hasVariants(revision);
}

/**
 * Adds the language of a submission to the problem, as a new revision. The question is the same,
 * so the item moves to it at once although students have answered. Their results stay as they are.
 */
export async function addKnownMistake(
  actor: Actor,
  { courseId, itemId }: RegradeTarget,
  input: unknown,
): Promise<void> {
  const { id, course, revision } = await staffItem(actor, courseId, itemId, "manage");
  const { submissionId, comment, percent } = parseInput(mistakeSchema, input);
  const where = { id: submissionId, itemId: id };
  const submission = found(await db().submission.findFirst({ where }), "submission");
  if (!canLearnMistakes(revision)) {
    throw new ServiceError("invalid", "This problem cannot take known mistakes from answers.");
  }
  const task = {
    kind: revision.kind,
    spec: revision.spec,
    answer: submission.answer,
    notation: notationSchema.parse(submission.notation),
  };
  if (!(await inThread("slow", "checkForm", task)).ok) {
    throw new ServiceError("invalid", "This answer does not keep the problem's present rules.");
  }
  const score = typeof percent === "number" ? Number((percent / 100).toFixed(6)) : undefined;
  const spec = await inThread("slow", "withKnownMistake", { ...task, comment, score });
  const content = await checkedContent({ ...revision, spec });

  const by = { courseId: course.id, authorId: actor.id };
  await db().$transaction(async (transaction) => {
    await lockProblems(transaction, course.id);
    const { problemId, number } = revision;
    const latest = await transaction.revision.findFirstOrThrow({ where: { problemId }, ...LATEST });
    if (sameContent(latest, content) && latest.id === revision.id) return;
    if (latest.id !== revision.id) {
      throw new ServiceError(
        "conflict",
        "The problem has a newer revision than this exercise. Regrade first, or add the mistake in the problem's form.",
      );
    }
    const next = await storeRevision(transaction, by, { problemId, number: number + 1 }, content);
    const { held } = await moveItems(transaction, by, next);
    if (!held.some((item) => item.itemId === id)) return;
    await moveAnsweredItem(transaction, id, revision, next);
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "item.revise",
      subjectId: id,
      details: { number: next.number, from: revision.id, to: next.id },
    });
  });
}

async function moveAnsweredItem(
  transaction: Transaction,
  itemId: string,
  from: Revision,
  to: Revision,
): Promise<void> {
  // A regrade stands on the item's revision, and would go on to grade by the one left behind.
  await transaction.regrade.deleteMany({ where: { itemId, status: "preview" } });
  const regrades = await transaction.regrade.count({ where: { itemId, hasWork: true } });
  const where = { id: itemId, revisionId: from.id };
  const moved =
    regrades === 0 &&
    (await transaction.item.updateMany({ where, data: { revisionId: to.id } })).count > 0;
  if (moved) return;
  const message = "A regrade of this exercise is running. Try again when it has finished.";
  throw new ServiceError("conflict", message);
}
