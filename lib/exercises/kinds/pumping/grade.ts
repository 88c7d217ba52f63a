import { quote } from "../../../text/wording";
import type { Note } from "../../feedback";
import { lengthOf, widthOf } from "../../patterns/runs";
import { WORD_ADVICE } from "../../pumping-game/explain";
import { EXPONENTS, WORD } from "../../pumping-game/form";
import type { Referee } from "../../pumping-game/grade";
import { checkStrategy, LEAST_CHECKED } from "./check";
import { describeFlaw } from "./explain";
import { EXPONENT_NAMES } from "./form";
import type { Flaw } from "./round";

export const referee: Referee<Flaw> = {
  names: EXPONENT_NAMES,
  least: LEAST_CHECKED,
  play: checkStrategy,
  describe: describeFlaw,
  diagnose,
};

function diagnose(flaw: Flaw): Note[] {
  if (flaw.sort !== "survives") {
    return [{ code: flaw.sort, cell: WORD.cell, message: WORD_ADVICE[flaw.sort] }];
  }
  const { p, word, parts, pumped } = flaw;
  const exponents = pumped.map(({ exponent }) => exponent);
  if (exponents.length > 0 && exponents.every((exponent) => exponent === 1n)) {
    const message = "Pumping with 1 gives back the word itself, which is in the language.";
    return [{ code: "exponent-one", cell: EXPONENTS.cell, message }];
  }
  const first = word[0]!;
  if (word.some(({ symbol }) => widthOf(symbol) > 1n)) {
    const message =
      "You do not choose the split: y may be any piece of the first `p` symbols, and may hold whole copies of a group or cut through one.";
    return [{ code: "change-allowed", message }];
  }
  if (first.count < p && lengthOf([...parts[0], ...parts[1]]) > first.count) {
    const message = `Your word starts with fewer than \`p\` copies of ${quote(first.symbol)}, so \`|xy| ≤ p\` does not keep y among them. You do not choose the split.`;
    return [{ code: "short-first-run", cell: WORD.cell, message }];
  }
  if (exponents.length === 0) return [];
  const message = `In this split, pumping changes only how many copies of ${quote(first.symbol)} the word starts with, and the language allows that change. You need a change that it does not allow, for every length of y.`;
  return [{ code: "change-allowed", message }];
}
