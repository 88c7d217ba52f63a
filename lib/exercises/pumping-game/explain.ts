import type { Notation } from "../../automata/notation";
import { listed, quote, quoteWord } from "../../text/wording";
import { lengthOf, showNumber, showRuns, type Runs } from "../patterns/runs";
import type { Pass } from "./rounds";
import type { Survivor, WordFlaw } from "./strategy";

export const WORD_ADVICE = {
  "no-word": "Every power has to be a whole number from 0 up, however large `p` is.",
  "not-a-member":
    "The lemma speaks only of words in the language. Start with one that is in it, and let pumping take it out.",
  "too-short":
    "The lemma speaks only of words with at least `p` symbols. You do not choose `p`, so your word has to grow with it.",
};

export function describePass({ from, to }: Pass): string {
  const small =
    from > 1n ? " Smaller values do not matter, since a pumping length can always be raised." : "";
  return `Every split was checked for each \`p\` from ${from} to ${to}, and a sample of splits for much larger \`p\`. None survives.${small} This is a check, not a proof: a proof has to argue for every \`p\`.`;
}

function when(p: bigint): string {
  return `For ${quote(`p = ${showNumber(p)}`)}`;
}

export function describeWordFlaw(flaw: WordFlaw, notation: Notation): string {
  if (flaw.sort === "no-word") {
    return `${when(flaw.p)} there is no word, since the power ${quote(flaw.power.written)} is not a whole number from 0 up.`;
  }
  const word = `${when(flaw.p)} the word is ${quoteWord(showRuns(flaw.word), notation)}`;
  return flaw.sort === "too-short"
    ? `${word}. Its length is ${showNumber(lengthOf(flaw.word))}, which is less than \`p\`.`
    : `${word}, which is not in the language.`;
}

/** `letters` has one for each part of the split. */
export function describeSurvivor(flaw: Survivor, letters: string, notation: Notation): string {
  const show = (word: Runs): string => quoteWord(showRuns(word), notation);
  const parts = flaw.parts.map((part, i) => `${letters[i]} = ${show(part)}`).join(", ");
  const results = new Set(
    flaw.pumped.map((each) => `with ${showNumber(each.exponent)} gives ${show(each.word)}`),
  );
  const outcome =
    results.size === 0
      ? "none of the exponents is a whole number from 0 up for it"
      : `pumping ${listed([...results])}, ${results.size === 1 ? "which is" : "all"} still in the language`;
  return `${when(flaw.p)} the word is ${show(flaw.word)}. The split ${parts} survives: ${outcome}.`;
}
