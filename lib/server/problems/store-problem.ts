import { admitChange } from "../base/audit";
import type { Transaction } from "../base/db";
import type { Revision } from "../generated/client";
import { toJson } from "../base/stored-json";

/** What a revision holds. It has passed the checks of publishing. */
export interface Content {
  readonly title: string;
  readonly statement: string;
  readonly kind: string;
  readonly topic?: string | null;
  readonly difficulty?: string | null;
  readonly spec: unknown;
}

export interface Authorship {
  readonly courseId: string;
  readonly authorId: string;
}

export interface NewProblem extends Authorship {
  readonly problemId?: string;
  readonly librarySlug?: string | null;
  readonly problem: Content;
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
  await admitChange(transaction, {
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
