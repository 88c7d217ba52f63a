import * as z from "zod";
import { KIND_NAMES, kindNamed } from "../../exercises/registry";
import type { Actor } from "../accounts/actor";
import { placeIn } from "../courses/place";
import { db } from "../db";
import { inThread } from "../grading/pool";
import { found, parseInput, ServiceError } from "../service-error";
import { asId, optionalText, requiredText } from "../text";
import { addItem, type NewItem } from "./add-item";
import { builtInProblems } from "./library";

const POINTS = "Give from 0 to 1,000 points, in steps of 0.01.";
const pointsSchema = z.number(POINTS).min(0, POINTS).max(1000, POINTS).multipleOf(0.01, POINTS);

const problemSchema = z.object({
  title: requiredText("a title"),
  statement: optionalText("a statement", 20_000).default(""),
  kind: z.enum(KIND_NAMES),
  spec: z.unknown(),
  points: pointsSchema,
});

const choiceSchema = z.object({
  slugs: z.array(z.string()).min(1, "Choose at least one problem.").max(200),
  points: pointsSchema,
});

async function destination(
  actor: Actor,
  courseId: string,
  assignmentId: string,
): Promise<Pick<NewItem, "courseId" | "assignmentId" | "authorId">> {
  const { course } = await placeIn(actor, courseId, "manage");
  const where = { id: asId(assignmentId), courseId: course.id };
  const assignment = found(await db().assignment.findFirst({ where }), "assignment");
  return { courseId: course.id, assignmentId: assignment.id, authorId: actor.id };
}

/** Adds a new problem to an assignment, if it passes the checks of `statecraft check`. */
export async function createProblem(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  input: unknown,
): Promise<{ id: string }> {
  const target = await destination(actor, courseId, assignmentId);
  const { points, title, statement, kind, spec } = parseInput(problemSchema, input);
  const issues = await inThread("slow", "checkProblem", { kind, spec });
  if (issues.length > 0) {
    throw new ServiceError("invalid", "The problem did not pass its checks.", {
      problems: issues.map(({ message }) => ({ code: "bad-spec", message })),
    });
  }
  const problem = { title, statement, kind, spec: kindNamed(kind).specSchema.parse(spec) };
  return db().$transaction((transaction) => addItem(transaction, { ...target, points, problem }));
}

export async function addBuiltInProblems(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  input: unknown,
): Promise<void> {
  const target = await destination(actor, courseId, assignmentId);
  const { slugs, points } = parseInput(choiceSchema, input);
  const library = await builtInProblems();
  const chosen = slugs.map((slug) =>
    found(
      library.find((problem) => problem.slug === slug),
      "built-in problem",
    ),
  );
  await db().$transaction(async (transaction) => {
    for (const problem of chosen) {
      await addItem(transaction, { ...target, points, problem, librarySlug: problem.slug });
    }
  });
}
