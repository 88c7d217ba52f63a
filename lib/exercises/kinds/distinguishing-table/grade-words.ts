import { separatingWord } from "../../../automata/distinguish";
import type { Machine } from "../../../automata/machine";
import { run } from "../../../automata/run";
import type { Context, Mark } from "../../contract";
import { markOf, type Fault, type Verdict } from "../../worksheet/marking";
import { quote, quoteWord } from "../../../text/wording";
import { claimIn, EQUIVALENT, staircaseOf, type Pair } from "./form";

const SCORING =
  "The score is the share of cells that are right. Any word that separates a pair will do. A cell that follows correctly from a slip in another cell counts as right, and a blank does not. Right cells that take no working are left out of the count: those with the empty word or `≡`, or the largest group with one and the same entry, whichever are more. Full marks need every cell to be truly right.";

export function gradeWords(dfa: Machine, typed: readonly string[][], context: Context): Mark {
  const { budget, notation } = context;
  const pairs = staircaseOf(dfa).flat();
  const claimAt = ({ row, column }: Pair): string | undefined =>
    claimIn(typed[row]?.[column], dfa.alphabet);
  const after = (state: string, word: string): string =>
    run({ ...dfa, start: [state] }, word, budget).afterEachPrefix.at(-1)![0]!;
  const accepting = (state: string): boolean => dfa.accept.includes(state);

  /** What the student said of the pair that the symbol leads to. A state is equivalent to itself. */
  const claimAfter = (pair: Pair, symbol: string): string | undefined => {
    const ends = [after(pair.p, symbol), after(pair.q, symbol)];
    const next = pairs.find(({ p, q }) => ends.includes(p) && ends.includes(q));
    return next ? claimAt(next) : EQUIVALENT;
  };
  // Both rules lead to a shorter word, so every chain of excuses ends in a cell marked wrong.
  const follows = (pair: Pair, claim: string): boolean => {
    if (claim === EQUIVALENT) {
      const alike = accepting(pair.p) === accepting(pair.q);
      return alike && dfa.alphabet.every((symbol) => claimAfter(pair, symbol) === EQUIVALENT);
    }
    const [first, ...rest] = claim;
    return first !== undefined && claimAfter(pair, first) === rest.join("");
  };

  const diagnose = (
    { p, q }: Pair,
    claim: string,
    shortest: string | undefined,
  ): Fault["diagnosis"] => {
    if (claim !== EQUIVALENT) {
      const [left, right] = [after(p, claim), after(q, claim)];
      const both = accepting(left) ? "Both accept" : "Neither accepts";
      const ends =
        left === right
          ? `leads from both states to ${quote(left)}`
          : `leads from ${quote(p)} to ${quote(left)}, and from ${quote(q)} to ${quote(right)}. ${both}`;
      return {
        code: "word-does-not-separate",
        message: `${quoteWord(claim, notation)} ${ends}, so it does not tell them apart.`,
      };
    }
    const [symbol] = shortest!;
    if (symbol === undefined) {
      const message = "One of the two accepts and the other does not, so they are not equivalent.";
      return { code: "acceptance-differs", message };
    }
    const message = `On ${quote(symbol)} they move to ${quote(after(p, symbol))} and ${quote(after(q, symbol))}, which are not equivalent.`;
    return { code: "successors-differ", message };
  };

  const verdicts = pairs.map((pair): Verdict => {
    const { cell, name, p, q } = pair;
    const claim = claimAt(pair);
    const shortest = separatingWord(dfa, p, q, budget);
    const fault = (): Fault => ({
      diagnosis: claim === undefined ? undefined : diagnose(pair, claim, shortest),
      repair:
        shortest === undefined
          ? `No word separates ${quote(p)} and ${quote(q)}, so write \`${EQUIVALENT}\`.`
          : `${quoteWord(shortest, notation)} separates ${quote(p)} and ${quote(q)}.`,
    });
    if (claim === undefined) return { cell, name, sort: "word", mark: "wrong", blank: true, fault };
    const right =
      claim === EQUIVALENT
        ? shortest === undefined
        : accepting(after(p, claim)) !== accepting(after(q, claim));
    const mark = right ? "right" : follows(pair, claim) ? "follows" : "wrong";
    // The first round of the method can be read off the accepting marks.
    const copied = claim === "" || claim === EQUIVALENT;
    return { cell, name, sort: "word", mark, entry: claim, copied, fault };
  });
  return markOf(verdicts, SCORING);
}
