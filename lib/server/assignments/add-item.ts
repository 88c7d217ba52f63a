import { admitChange } from "../base/audit";
import type { Transaction } from "../base/db";
import { storeProblem, type Authorship, type NewProblem } from "../problems/store-problem";

interface Placing extends Authorship {
  readonly id?: string;
  readonly assignmentId: string;
  readonly points: number;
}

/** Puts a revision at the end of an assignment. */
export async function placeRevision(
  transaction: Transaction,
  { id: wanted, courseId, assignmentId, authorId, points }: Placing,
  revisionId: string,
): Promise<{ id: string }> {
  const { id } = await transaction.item.create({
    data: { id: wanted, assignmentId, revisionId, points },
  });
  await admitChange(transaction, {
    actorId: authorId,
    courseId,
    action: "item.create",
    subjectId: id,
    details: { assignmentId, revisionId, points },
  });
  return { id };
}

/** Stores a checked problem as its first revision, and places that in an assignment. */
export async function addItem(
  transaction: Transaction,
  item: NewProblem & Placing,
): Promise<{ id: string }> {
  return placeRevision(transaction, item, (await storeProblem(transaction, item)).id);
}
