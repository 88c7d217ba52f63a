import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db, type Transaction } from "../base/db";
import type { Revision } from "../generated/client";
import { placeRevision } from "./add-item";
import { pointsSchema, sameContent } from "../problems/problem-input";
import { storeProblem, type Content } from "../problems/store-problem";
import { found, parseInput } from "../base/service-error";
import { asId } from "../base/text";
import { LATEST, problemAt } from "../problems/problem-at";
import { lockProblems } from "../base/locks";

const choiceSchema = z.object({
  problems: z
    .array(z.string())
    .min(1, "Choose at least one problem.")
    .max(200, "Add at most 200 problems at a time."),
  points: pointsSchema,
});

/** The latest revision of a problem of the course that has exactly this content. */
export async function twinOf(
  transaction: Transaction,
  courseId: string,
  librarySlug: string | null,
  content: Content,
): Promise<Revision | undefined> {
  const alike = await transaction.problem.findMany({
    where: { courseId, librarySlug, revisions: { some: { title: content.title } } },
    select: { revisions: LATEST },
  });
  return alike.flatMap(({ revisions }) => revisions).find((last) => sameContent(last, content));
}

/** In the order given. A built-in problem is copied into the course, unless it has such a copy. */
export async function addProblems(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  input: unknown,
): Promise<void> {
  await placeIn(actor, courseId, "manage");
  const { problems, points } = parseInput(choiceSchema, input);
  const by = { courseId, authorId: actor.id };
  await db().$transaction(async (transaction) => {
    await lockProblems(transaction, courseId);
    const where = { id: asId(assignmentId), courseId };
    found(await transaction.assignment.findFirst({ where }), "assignment");
    for (const address of problems) {
      const { librarySlug, revision, ...problem } = await problemAt(transaction, courseId, address);
      const { id } =
        revision ??
        (await twinOf(transaction, courseId, librarySlug, problem)) ??
        (await storeProblem(transaction, { ...by, librarySlug, problem }));
      await placeRevision(transaction, { ...by, assignmentId, points }, id);
    }
  });
}
