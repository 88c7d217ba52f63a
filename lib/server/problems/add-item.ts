import { audit } from "../audit";
import type { Transaction } from "../db";
import type { Revision } from "../generated/client";
import { toJson } from "../stored-json";

/** What a revision holds. It has passed the checks of publishing. */
export interface Content {
  readonly title: string;
  readonly statement: string;
  readonly kind: string;
  readonly topic?: string | null;
  readonly difficulty?: string | null;
  readonly spec: unknown;
}

interface Authorship {
  readonly courseId: string;
  readonly authorId: string;
}

interface NewProblem extends Authorship {
  readonly problemId?: string;
  readonly librarySlug?: string | null;
  readonly problem: Content;
}

interface Placing extends Authorship {
  readonly id?: string;
  readonly assignmentId: string;
  readonly points: number;
}

export async function storeRevision(
  transaction: Transaction,
  { courseId, authorId }: Authorship,
  { problemId, number }: Pick<Revision, "problemId" | "number">,
  { title, statement, kind, topic, difficulty, spec }: Content,
): Promise<Revision> {
  const content = { title, statement, kind, topic, difficulty, spec: toJson(spec) };
  const revision = await transaction.revision.create({
    data: { problemId, number, authorId, ...content },
  });
  await audit(transaction, {
    actorId: authorId,
    courseId,
    action: number === 1 ? "problem.create" : "problem.revise",
    subjectId: problemId,
    details: { title, number, revisionId: revision.id },
  });
  return revision;
}

export async function storeProblem(transaction: Transaction, draft: NewProblem): Promise<Revision> {
  const { problemId, courseId, librarySlug } = draft;
  const { id } = await transaction.problem.create({
    data: { id: problemId, courseId, librarySlug },
  });
  return storeRevision(transaction, draft, { problemId: id, number: 1 }, draft.problem);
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
  await audit(transaction, {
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
