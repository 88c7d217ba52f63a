import type { Transaction } from "../db";
import { addItem } from "../problems/add-item";
import { builtInProblems, byTopic, type BuiltInProblem } from "../problems/library";

const HOMEWORK_SLUG = "ends-with-01";

interface Target {
  readonly courseId: string;
  readonly authorId: string;
  readonly publishHomework: boolean;
  /** Gives items fixed ids, made of this and the problem's slug. */
  readonly idPrefix?: string;
}

/** One homework that counts, then the rest of the built-in library as practice. */
export async function fillWithBuiltIns(transaction: Transaction, target: Target): Promise<void> {
  const { courseId, authorId, publishHomework, idPrefix } = target;

  async function assign(
    title: string,
    isPractice: boolean,
    problems: readonly BuiltInProblem[],
  ): Promise<void> {
    const feedbackLevel = isPractice ? "repair" : "diagnosis";
    const solutionsOpen = isPractice ? "afterAttempt" : "never";
    const published = isPractice || publishHomework;
    const assignment = await transaction.assignment.create({
      data: { courseId, title, isPractice, feedbackLevel, solutionsOpen, published },
    });
    for (const problem of problems) {
      await addItem(transaction, {
        id: idPrefix && idPrefix + problem.slug,
        courseId,
        assignmentId: assignment.id,
        authorId,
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
