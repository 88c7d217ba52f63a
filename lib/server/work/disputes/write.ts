import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { creditedTo } from "../../base/credited";
import { db } from "../../base/db";
import { lockSubmissions } from "../../base/locks";
import { found, parseInput, ServiceError } from "../../base/service-error";
import { asId, requiredText } from "../../base/text";
import { heldBy, placeIn } from "../../courses/place";
import { accessItem } from "../items/item-access";
import { disputeOf, WITH_DISPUTE, type Dispute } from "../submissions/dispute-thread";
import { requireUnarchived } from "../../base/archived";

const MOST_UNANSWERED = 3;

const questionSchema = z.object({ text: requiredText("your question", 3000) });
const replySchema = z.object({
  text: requiredText("a reply", 3000),
  /** The last message that the page showed, so that none is answered twice or closed unread. */
  after: z.int(),
});

function requireOpen(dispute: Dispute | null): Dispute {
  if (!dispute?.until)
    throw new ServiceError("conflict", "This attempt has no mark that you can ask about.");
  if (!dispute.isOpen) throw new ServiceError("closed", "The time to ask about this mark is over.");
  return dispute;
}

/** Anybody for whom the submission counts may ask, and all of them see the reply. */
export async function askAboutMark(
  actor: Actor,
  submissionId: string,
  input: unknown,
  now = new Date(),
): Promise<Dispute> {
  const id = asId(submissionId);
  const row = await db().submission.findFirst({
    where: { id, member: { course: { members: { some: heldBy(actor) } } } },
    select: { itemId: true },
  });
  const access = await accessItem(actor, found(row, "submission").itemId, now);
  const { member, course } = access;
  return db().$transaction(async (transaction) => {
    await lockSubmissions(transaction, [id]);
    const load = async (): Promise<Dispute | null> => {
      const where = { id, ...creditedTo(member.id) };
      const include = { results: true, ...WITH_DISPUTE };
      const own = await transaction.submission.findFirst({
        where,
        include,
        omit: { answer: true },
      });
      return disputeOf(found(own, "submission"), access, now);
    };
    const before = await load();
    requireUnarchived(course);
    const dispute = requireOpen(before);
    const { text } = parseInput(questionSchema, input);
    const unanswered = dispute.messages.slice(
      dispute.messages.findLastIndex(({ byStaff }) => byStaff) + 1,
    );
    // A request that is sent again after a lost reply.
    if (unanswered.at(-1)?.text === text) return dispute;
    if (unanswered.length >= MOST_UNANSWERED) {
      throw new ServiceError(
        "conflict",
        "The staff have your messages. Wait for their reply before you write again.",
      );
    }
    await transaction.disputeMessage.create({
      data: { submissionId: id, memberId: member.id, text, createdAt: now },
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "dispute.ask",
      subjectId: id,
      details: {},
    });
    return (await load())!;
  });
}

/** Takes the dispute out of the inbox. A mark is changed as any other is, with `markSubmission`. */
export async function replyToDispute(
  actor: Actor,
  courseId: string,
  submissionId: string,
  input: unknown,
): Promise<void> {
  const { course } = await placeIn(actor, courseId, "review");
  const id = asId(submissionId);
  const { text, after } = parseInput(replySchema, input);
  await db().$transaction(async (transaction) => {
    await lockSubmissions(transaction, [id]);
    const last = await transaction.disputeMessage.findFirst({
      where: { submission: { id, member: { courseId: course.id } } },
      orderBy: { id: "desc" },
    });
    if (found(last, "dispute").id !== after) {
      const who = last?.replierId ? "A colleague has replied" : "The student has written again";
      throw new ServiceError(
        "conflict",
        `${who} since you opened this page, so nothing was sent. Copy your reply, and reload the page.`,
      );
    }
    await transaction.disputeMessage.create({
      data: { submissionId: id, replierId: actor.id, text },
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: course.id,
      action: "dispute.reply",
      subjectId: id,
      details: { comment: text },
    });
  });
}
