import { acceptor } from "../../../automata/run";
import { withinBudget, type Obstacle, type Subject } from "./subject";
import { splitWords, typedWord } from "./words";

const MOST_WORDS = 200;

export type Trial = { readonly text: string } & ({ readonly accepted: boolean } | Obstacle);

/** A word that cannot be read does not keep the others from being tried. */
export function tryWords(subject: Subject, list: string): Trial[] | Obstacle {
  const texts = splitWords(list, subject.alphabet);
  if (texts.length > MOST_WORDS) {
    return { obstacle: `The list has ${texts.length} words, and may have ${MOST_WORDS} at most.` };
  }
  return withinBudget("These words are too much to run at once.", (budget) => {
    const accepts = acceptor(subject.machine, budget);
    return texts.map((text) => {
      const typed = typedWord(text, subject.alphabet);
      return "obstacle" in typed ? { text, ...typed } : { text, accepted: accepts(typed.word) };
    });
  });
}
