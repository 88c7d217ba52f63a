import type { Actor } from "../accounts/actor";
import { admitChange } from "../base/audit";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import { LATEST } from "./problem-at";
import { freezeItemsOfProblem, lockProblems } from "../base/locks";

const BY_A_STUDENT = { some: { member: { role: "student" } } } as const;
const WORK = [
  { submissions: { some: {} } },
  { overrides: { some: {} } },
  { drafts: BY_A_STUDENT },
  { assignment: { sittings: BY_A_STUDENT } },
];

/** Only one without work. It also leaves the assignments that hold it. */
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
    const items = { revision: where };
    // This waits for any submission that is being stored, so that the search below finds it.
    await freezeItemsOfProblem(transaction, problemId);
    if (await transaction.item.findFirst({ where: { ...items, OR: WORK } })) {
      throw new ServiceError(
        "conflict",
        "This problem has submissions, marks or students' drafts, or is in a quiz that has been started, so it stays.",
      );
    }
    await transaction.variant.deleteMany({ where: { item: items } });
    await transaction.item.deleteMany({ where: items });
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
