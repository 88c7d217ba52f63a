import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { found, parseInput } from "../base/service-error";
import { asId } from "../base/text";
import { placeRevision } from "./add-item";
import { builtInProblems } from "../problems/library";
import { checkedContent, pointsSchema, problemIdSchema } from "../problems/problem-input";
import { storeProblem } from "../problems/store-problem";

const extrasSchema = z.object({
  id: problemIdSchema.optional(),
  copyOf: z.string().optional(),
  points: pointsSchema.default(10),
});

/**
 * Adds a problem that passes its checks to the course, and to an assignment if one is named.
 * The `id` that it returns is that of the item, or else of the problem.
 */
export async function createProblem(
  actor: Actor,
  courseId: string,
  assignmentId: string | null,
  input: unknown,
): Promise<{ id: string }> {
  const { course } = await placeIn(actor, courseId, "manage");
  const where = { id: asId(assignmentId ?? ""), courseId: course.id };
  if (assignmentId !== null) found(await db().assignment.findFirst({ where }), "assignment");
  const { id, copyOf, points } = parseInput(extrasSchema, input);
  const problem = await checkedContent(input);
  const librarySlug = copyOf && (await builtInProblems()).find(({ slug }) => slug === copyOf)?.slug;
  const by = { courseId: course.id, authorId: actor.id };
  return db().$transaction(async (transaction) => {
    const first = await storeProblem(transaction, { ...by, problemId: id, librarySlug, problem });
    await transaction.problemDraft.deleteMany({ where: { ...by, problemId: first.problemId } });
    if (assignmentId === null) return { id: first.problemId };
    return placeRevision(transaction, { ...by, assignmentId, points }, first.id);
  });
}
