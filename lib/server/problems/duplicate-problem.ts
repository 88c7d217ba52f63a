import { toStorable } from "../../automata/symbols";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../base/db";
import { storeProblem } from "./store-problem";
import { problemAt } from "./problem-at";

const SUFFIX = " (copy)";

/** A new problem of the course, from any revision of one of its own or from a built-in one. */
export async function duplicateProblem(
  actor: Actor,
  courseId: string,
  address: string,
): Promise<{ id: string }> {
  await placeIn(actor, courseId, "manage");
  const { librarySlug, revision, ...content } = await problemAt(db(), courseId, address);
  const renamed = toStorable(content.title.slice(0, 200 - SUFFIX.length)) + SUFFIX;
  const problem = { ...content, title: revision ? renamed : content.title };
  const { problemId } = await db().$transaction((transaction) =>
    storeProblem(transaction, { courseId, authorId: actor.id, librarySlug, problem }),
  );
  return { id: problemId };
}
