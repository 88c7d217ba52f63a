import type { Notation } from "../../../automata/notation";
import { listed, quote, quoteWord } from "../../../text/wording";
import type { Pass } from "./check";
import type { Flaw } from "./round";
import { lengthOf, showNumber, showRuns, type Runs } from "../../patterns/runs";

export function describePass({ from, to }: Pass): string {
  const small =
    from > 1n ? " Smaller values do not matter, since a pumping length can always be raised." : "";
  return `Every split was checked for each \`p\` from ${from} to ${to}, and a sample of splits for much larger \`p\`. None survives.${small} This is a check, not a proof: a proof has to argue for every \`p\`.`;
}

export function describeFlaw(flaw: Flaw, notation: Notation): string {
  const show = (word: Runs): string => quoteWord(showRuns(word), notation);
  const when = `For ${quote(`p = ${showNumber(flaw.p)}`)}`;
  if (flaw.sort === "no-word") {
    return `${when} there is no word, since the power ${quote(flaw.power.written)} is not a whole number from 0 up.`;
  }
  const word = `${when} the word is ${show(flaw.word)}`;
  if (flaw.sort !== "survives") {
    return flaw.sort === "too-short"
      ? `${word}. Its length is ${showNumber(lengthOf(flaw.word))}, which is less than \`p\`.`
      : `${word}, which is not in the language.`;
  }
  const [x, y, z] = flaw.parts.map(show);
  const results = new Set(
    flaw.pumped.map((each) => `with ${showNumber(each.exponent)} gives ${show(each.word)}`),
  );
  const outcome =
    results.size === 0
      ? "none of the exponents is a whole number from 0 up for it"
      : `pumping ${listed([...results])}, ${results.size === 1 ? "which is" : "all"} still in the language`;
  return `${word}. The split x = ${x}, y = ${y}, z = ${z} survives: ${outcome}.`;
}
