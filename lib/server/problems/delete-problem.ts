import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { LATEST } from "./problem-at";
import { lockProblems } from "../base/locks";

/** Only while no assignment holds it. An item with submissions is never removed, so none is lost. */
export async function deleteProblem(
  actor: Actor,
  courseId: string,
  problemId: string,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  await db().$transaction(async (transaction) => {
    await lockProblems(transaction, courseId);
    const where = { problem: { id: asId(problemId), courseId } };
    const { title } = found(await transaction.revision.findFirst({ where, ...LATEST }), "problem");
    if (await transaction.item.findFirst({ where: { revision: where } })) {
      throw new ServiceError(
        "conflict",
        "An assignment holds this problem. Remove it there first.",
      );
    }
    await transaction.revision.deleteMany({ where });
    await transaction.problem.delete({ where: { id: problemId } });
    await transaction.problemDraft.deleteMany({
      where: { problemId, courseId, authorId: actor.id },
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: "problem.delete",
      subjectId: problemId,
      details: { title },
    });
  });
}
