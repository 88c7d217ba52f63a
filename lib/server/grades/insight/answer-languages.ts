import type { GradingTask } from "../../../exercises/grade";
import { constructKind } from "../../../exercises/kinds/construct/kind";
import { languageKey } from "../../../exercises/language/language-key";

/** For each stored answer that is a machine or a regex, a name for its language. */
export function answerLanguages(tasks: readonly GradingTask[]): (string | undefined)[] {
  return tasks.map(({ kind, spec, answer, notation }) => {
    if (kind !== "construct") return undefined;
    const { alphabet } = constructKind.specSchema.parse(spec);
    return languageKey(constructKind.answerSchema.parse(answer), {
      alphabet,
      dialect: notation.dialect,
    });
  });
}
