import type { Transaction } from "../base/db";
import type { Assignment } from "../generated/client";
import { addItem } from "./add-item";
import { builtInProblems, byTopic, type BuiltInProblem } from "../problems/library";

export interface Homework {
  readonly title: string;
  readonly slugs: readonly string[];
  readonly terms?: Partial<Assignment>;
}

const FIRST_HOMEWORK: Homework = { title: "Homework 1: From NFA to DFA", slugs: ["ends-with-01"] };

interface Target {
  readonly courseId: string;
  readonly authorId: string;
  readonly publishHomework: boolean;
  /** Gives items fixed ids, made of this and the problem's slug. */
  readonly idPrefix?: string;
  readonly moreHomework?: readonly Homework[];
}

/** Homework that counts, then the rest of the built-in library as practice. */
export async function fillWithBuiltIns(transaction: Transaction, target: Target): Promise<void> {
  const { courseId, authorId, publishHomework, idPrefix, moreHomework = [] } = target;

  async function assign(
    title: string,
    isPractice: boolean,
    problems: readonly BuiltInProblem[],
    terms?: Homework["terms"],
  ): Promise<void> {
    const feedbackLevel = isPractice ? "repair" : "diagnosis";
    const solutionsOpen = isPractice ? "afterAttempt" : "never";
    const published = isPractice || publishHomework;
    const assignment = await transaction.assignment.create({
      data: { courseId, title, isPractice, feedbackLevel, solutionsOpen, published, ...terms },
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
  const homework: BuiltInProblem[] = [];
  for (const { title, slugs, terms } of [FIRST_HOMEWORK, ...moreHomework]) {
    const problems = library.filter(({ slug }) => slugs.includes(slug));
    await assign(title, false, problems, terms);
    homework.push(...problems);
  }
  for (const topic of byTopic(library.filter((problem) => !homework.includes(problem)))) {
    await assign(topic.title, true, topic.problems);
  }
}
