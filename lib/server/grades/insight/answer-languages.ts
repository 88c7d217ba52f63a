import type { GradingTask } from "../../../exercises/grade";
import { kindNamed } from "../../../exercises/registry";

/** For each stored answer of a kind that is grouped by language, a name for its language. */
export function answerLanguages(tasks: readonly GradingTask[]): (string | undefined)[] {
  return tasks.map(({ kind, spec, answer, notation }) => {
    const { grouping } = kindNamed(kind);
    return grouping === "identical" ? undefined : grouping.keyOf(spec, answer, notation);
  });
}
