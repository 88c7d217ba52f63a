import type { Notation } from "../../../automata/notation";
import { listed, quote } from "../../../text/wording";
import type { Note } from "../../feedback";
import { describeSurvivor, describeWordFlaw, WORD_ADVICE } from "../../pumping-game/explain";
import { EXPONENTS, WORD } from "../../pumping-game/form";
import type { Referee } from "../../pumping-game/grade";
import { EXPONENT_NAMES } from "./form";
import { checkStrategy, LEAST_CHECKED, type Flaw } from "./round";

export const referee: Referee<Flaw> = {
  names: EXPONENT_NAMES,
  least: LEAST_CHECKED,
  play: checkStrategy,
  describe,
  diagnose,
};

function describe(flaw: Flaw, notation: Notation): string {
  return flaw.sort === "survives"
    ? describeSurvivor(flaw, "uvwxy", notation)
    : describeWordFlaw(flaw, notation);
}

function diagnose(flaw: Flaw): Note[] {
  if (flaw.sort !== "survives")
    return [{ code: flaw.sort, cell: WORD.cell, message: WORD_ADVICE[flaw.sort] }];
  const exponents = flaw.pumped
    .map(({ exponent }) => exponent)
    .filter((exponent) => exponent !== 1n);
  if (exponents.length === 0) {
    const message =
      "Pumping takes a whole number from 0 up, and 1 only gives back the word itself.";
    return [{ code: "exponent-one", cell: EXPONENTS.cell, message }];
  }
  const [, v = [], , x = []] = flaw.parts;
  const symbols = listed([...new Set([...v, ...x].map(({ symbol }) => quote(symbol)))]);
  const change = exponents.includes(0n)
    ? exponents.length > 1
      ? "adds or removes"
      : "removes"
    : "adds";
  const message = `In this split, pumping ${change} copies of ${symbols}, and the language allows that. You do not choose the split: vwx may be anywhere in the word, and v and x may be in different blocks.`;
  return [{ code: "change-allowed", message }];
}
