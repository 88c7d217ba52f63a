import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import type { Note } from "../../feedback";
import { describeWords, fewWords, productOf, separates } from "../../language/describe-words";
import type { Side } from "../../language/describe-words";
import { featuresOf } from "../../language/simple-languages";
import { listed, quoteWord } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";

const MOST_LISTED = 3;

const verbOf = ({ spec }: WrongAttempt): string =>
  spec.answer === "regex" ? "matches" : "accepts";

/** A DFA has its state named instead, which says more than a longer description. */
const conditionsFor = ({ spec }: WrongAttempt): (1 | 2)[] => (spec.answer === "dfa" ? [1] : [1, 2]);

/** What the answer does accept, which the student can hold against the statement. */
export function ownLanguage(attempt: WrongAttempt, notation: Notation, budget: Budget): Note[] {
  const { own } = attempt;
  if (!own || own.size === 1) return [];
  const product = productOf(own, own, budget);
  const empty = quoteWord("", notation);
  for (const conditions of conditionsFor(attempt)) {
    const words = describeWords(product, (accepted) => accepted, empty, budget, conditions);
    if (!words) continue;
    return [{ code: "own-language", message: `Your answer ${verbOf(attempt)} exactly ${words}.` }];
  }
  return [];
}

/** What is missing and what is too much, where that is a simple language. */
export function differences(attempt: WrongAttempt, notation: Notation, budget: Budget): Note[] {
  const { own, minimal } = attempt;
  if (!own || !minimal) return [];
  const product = productOf(own, minimal, budget);
  // Another note says that only the empty word is wrong.
  if (product.states.slice(1).every(({ left, right }) => left === right)) return [];
  const verb = verbOf(attempt);

  function exactly(wanted: boolean, does: string): string | undefined {
    const isFault: Side = (mine, theirs) => theirs === wanted && mine !== wanted;
    const few = fewWords(product, isFault, MOST_LISTED, budget);
    if (few?.length === 0) return undefined;
    // If none is judged rightly, to describe the faults would be to describe the key.
    if (!product.states.slice(1).some(({ left, right }) => left === wanted && right === wanted)) {
      return undefined;
    }
    if (few) return `It ${does} only ${listed(few.map((word) => quoteWord(word, notation)))}.`;
    for (const conditions of conditionsFor(attempt)) {
      const describe = (side: Side): string | undefined =>
        describeWords(product, side, quoteWord("", notation), budget, conditions);
      const all = describe(isFault);
      if (all) return `It ${does} exactly ${all}.`;
      const some = describe((mine, theirs) => (theirs === wanted ? mine !== wanted : undefined));
      if (some) return `Among the ${wanted ? "" : "un"}wanted words, it ${does} exactly ${some}.`;
    }
    return undefined;
  }

  /** A feature of a missed word that no rightly accepted word has. A DFA has its state named instead. */
  function never(): string | undefined {
    const missed = product.states.slice(1).find(({ left, right }) => right && !left);
    if (!missed || own!.size === 1 || attempt.spec.answer === "dfa") return undefined;
    const acceptsEmpty = product.states[0]!.left && product.states[0]!.right;
    const isMet: Side = (mine, theirs) => (mine && theirs ? false : undefined);
    for (const feature of featuresOf(missed.word, product.alphabet)) {
      if (!separates(product, isMet, feature, budget)) continue;
      const words = acceptsEmpty && feature.holds(0) ? "non-empty words" : "words";
      const example = quoteWord(missed.word.join(""), notation);
      return `Among the wanted words, it misses all the ${words} ${feature.phrase}, such as ${example}.`;
    }
    return undefined;
  }

  const missing = exactly(true, "misses");
  const messages = {
    "missing-words": missing,
    "missing-sort": missing ? undefined : never(),
    "extra-words": exactly(false, `wrongly ${verb}`),
  };
  return Object.entries(messages).flatMap(([code, message]) =>
    message ? [{ code, message }] : [],
  );
}
