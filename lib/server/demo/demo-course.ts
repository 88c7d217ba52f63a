import { DEFAULT_NOTATION } from "../../automata/notation";
import type { Transaction } from "../db";
import type { Account } from "../generated/client";
import { addItem } from "../problems/add-item";
import { builtInProblems, byTopic, type BuiltInProblem } from "../problems/library";
import { toJson } from "../stored-json";

export const DEMO_COURSE_ID = "demo";

const HOMEWORK_SLUG = "ends-with-01";

/** One homework that counts, then the rest of the built-in library as practice. */
export async function createDemoCourse(
  transaction: Transaction,
  people: Record<"instructor" | "student", Account>,
): Promise<void> {
  const courseId = DEMO_COURSE_ID;
  await transaction.course.create({
    data: {
      id: courseId,
      title: "Automata and Regular Languages (demo)",
      timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      notation: toJson(DEFAULT_NOTATION),
      members: {
        create: (["instructor", "student"] as const).map((role) => {
          const { id, name, email } = people[role];
          return { accountId: id, role, name, email };
        }),
      },
    },
  });

  async function assign(
    title: string,
    isPractice: boolean,
    problems: readonly BuiltInProblem[],
  ): Promise<void> {
    const feedbackLevel = isPractice ? "solution" : "diagnosis";
    const assignment = await transaction.assignment.create({
      data: { courseId, title, isPractice, feedbackLevel, published: true },
    });
    for (const problem of problems) {
      await addItem(transaction, {
        id: `demo-${problem.slug}`,
        courseId,
        assignmentId: assignment.id,
        authorId: people.instructor.id,
        points: 10,
        librarySlug: problem.slug,
        problem,
      });
    }
  }

  const library = await builtInProblems();
  const homework = library.filter(({ slug }) => slug === HOMEWORK_SLUG);
  await assign("Homework 1: From NFA to DFA", false, homework);
  for (const topic of byTopic(library.filter((problem) => !homework.includes(problem)))) {
    await assign(topic.title, true, topic.problems);
  }
}
