import { checkForm, siteContext, type GradingTask } from "../grade";
import { kindNamed } from "../registry";
import { languagesOf, mistakeIn, mistakesOf } from "./apply";
import type { AuthorsWord } from "./schema";

/** The spec with this answer's language among its known mistakes, in place of any equal one. */
export function withKnownMistake(task: GradingTask & AuthorsWord): object {
  const { spec, answer, notation, comment, score } = task;
  const { knownLanguages } = kindNamed(task.kind);
  if (!knownLanguages) throw new Error("This kind of exercise has no known mistakes.");
  const language = knownLanguages.languageOf(spec, answer, notation);
  const same = knownLanguages.indexIn(spec, language, languagesOf(spec), siteContext(notation));
  const others = mistakesOf(spec).filter((_, index) => index !== same);
  const mistake = { language, comment, ...(score !== undefined && { score }) };
  return { ...(spec as object), knownMistakes: [...others, mistake] };
}

/** For each answer, what the problem says about it already. */
export function knownMistakesIn(tasks: readonly GradingTask[]): (AuthorsWord | undefined)[] {
  return tasks.map((task) => {
    const { knownLanguages } = kindNamed(task.kind);
    if (!knownLanguages || !checkForm(task).ok) return undefined;
    const mistake = mistakeIn(knownLanguages, task, siteContext(task.notation));
    return mistake && { comment: mistake.comment, score: mistake.score };
  });
}
