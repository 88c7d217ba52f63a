import type { Runner } from "./runner";
import { withinBudget, type Obstacle } from "./subject";
import { splitWords, typedWord } from "./words";

const MOST_WORDS = 200;

export type Trial = { readonly text: string } & (
  { readonly accepted: boolean } | { readonly output: string } | Obstacle
);

/** A word that cannot be read does not keep the others from being tried. */
export function tryWords(runner: Runner, list: string): Trial[] | Obstacle {
  const texts = splitWords(list, runner.alphabet);
  if (texts.length > MOST_WORDS) {
    return { obstacle: `The list has ${texts.length} words, and may have ${MOST_WORDS} at most.` };
  }
  return withinBudget("These words are too much to run at once.", (budget) => {
    const accepts = runner.acceptor(budget);
    return texts.map((text) => {
      const typed = typedWord(text, runner.alphabet);
      const verdict = "obstacle" in typed ? typed : accepts(typed.word);
      return typeof verdict === "boolean" ? { text, accepted: verdict } : { text, ...verdict };
    });
  });
}
