import * as z from "zod";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { createProblem } from "./create-problem";
import { parseInput } from "../base/service-error";
import { asId } from "../base/text";
import { reviseProblem, type Overtaken, type Saved } from "../problems/revise-problem";

const targetSchema = z.looseObject({ assignmentId: z.string().nullable().default(null) });

/**
 * Turns an author's work into a revision. The author's page names even a new problem, so a save
 * that is sent twice makes one problem, and work outlives the deletion of the one that it edits.
 */
export async function saveProblem(
  actor: Actor,
  courseId: string,
  problemId: string,
  input: unknown,
): Promise<Saved | Overtaken> {
  await placeIn(actor, courseId, "manage");
  if (await db().problem.findUnique({ where: { id: asId(problemId) } })) {
    return reviseProblem(actor, courseId, problemId, input);
  }
  const { assignmentId, ...problem } = parseInput(targetSchema, input);
  await createProblem(actor, courseId, assignmentId, { ...problem, id: problemId });
  return { status: "saved", number: 1, moved: 0, held: [] };
}
