import type { Budget } from "../../../automata/budget";
import type { Language } from "./language";
import { combined, shifted, solvable, type Linear } from "./linear";
import type { Runs } from "./runs";

/**
 * Tries every way to share the runs among the blocks, since `a^i b^j a^k` can make one run of two
 * blocks. Each way says what the blocks must add up to, and the solver does the rest.
 */
export function isMember({ blocks, cases }: Language, word: Runs, budget: Budget): boolean {
  /** The blocks from `block` on must spell the runs from `run` on. */
  const spells = (block: number, run: number, equations: readonly Linear[]): boolean => {
    budget.spend(blocks.length);
    if (word.length - run > blocks.length - block) return false;
    const here = blocks[block];
    if (!here) {
      return cases.some(({ zero, atLeastZero }) =>
        solvable({ zero: [...equations, ...zero], atLeastZero }, budget),
      );
    }
    if (here.symbol !== word[run]?.symbol) return spells(block + 1, run, [...equations, here.form]);
    // The run takes the blocks up to one of its symbol. Those of other symbols on the way are empty.
    let sum = shifted(
      here.form.map(() => 0n),
      -word[run].count,
    );
    const empty: Linear[] = [];
    for (let last = block; last < blocks.length; last++) {
      const { symbol, form } = blocks[last]!;
      if (symbol !== here.symbol) {
        empty.push(form);
        continue;
      }
      sum = combined(1n, sum, 1n, form);
      if (spells(last + 1, run + 1, [...equations, ...empty, sum])) return true;
    }
    return false;
  };
  return spells(0, 0, []);
}
