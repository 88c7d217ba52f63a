import path from "node:path";
import { loadProblemFolder } from "../../exercises/problem-file/folder";
import { taskLabel } from "../../exercises/registry";
import { packageRoot } from "../base/package-root";
import { perProcess } from "../base/per-process";

export type BuiltInProblem = Awaited<ReturnType<typeof loadProblemFolder>>[number];

/** A built-in problem as lists show it: without its spec, which holds the key. */
export interface ProblemListing {
  readonly slug: string;
  readonly title: string;
  readonly kind: string;
  readonly task: string;
  readonly difficulty?: string;
}

export interface Topic<Problem> {
  readonly title: string;
  readonly problems: readonly Problem[];
}

const library = perProcess("library", () =>
  loadProblemFolder(path.join(packageRoot(), "problems")),
);

/** In course order. */
export function builtInProblems(): Promise<readonly BuiltInProblem[]> {
  return library.get();
}

export function byTopic(problems: readonly BuiltInProblem[]): Topic<BuiltInProblem>[] {
  const topicOf = (problem: BuiltInProblem): string => problem.topic ?? "Other problems";
  return [...new Set(problems.map(topicOf))].map((title) => ({
    title,
    problems: problems.filter((problem) => topicOf(problem) === title),
  }));
}

export function listByTopic(problems: readonly BuiltInProblem[]): Topic<ProblemListing>[] {
  return byTopic(problems).map((topic) => ({
    title: topic.title,
    problems: topic.problems.map(({ slug, title, kind, spec, difficulty }) => ({
      slug,
      title,
      kind,
      task: taskLabel({ kind, spec }),
      difficulty,
    })),
  }));
}
