import { audit } from "../audit";
import type { Transaction } from "../db";
import { toJson } from "../stored-json";

export interface NewItem {
  readonly id?: string;
  readonly courseId: string;
  readonly assignmentId: string;
  readonly authorId: string;
  readonly points: number;
  readonly librarySlug?: string;
  readonly problem: { title: string; statement: string; kind: string; spec: unknown };
}

/** Stores a checked problem as its first revision, and places that in an assignment. */
export async function addItem(transaction: Transaction, item: NewItem): Promise<{ id: string }> {
  const { courseId, assignmentId, authorId, points, librarySlug } = item;
  const { title, statement, kind, spec } = item.problem;
  const problem = await transaction.problem.create({ data: { courseId, librarySlug } });
  const revision = await transaction.revision.create({
    data: {
      problemId: problem.id,
      number: 1,
      title,
      statement,
      kind,
      spec: toJson(spec),
      authorId,
    },
  });
  const { id } = await transaction.item.create({
    data: { id: item.id, assignmentId, revisionId: revision.id, points },
  });
  await audit(transaction, {
    actorId: authorId,
    courseId,
    action: "item.create",
    subjectId: id,
    details: { assignmentId, revisionId: revision.id, points },
  });
  return { id };
}
