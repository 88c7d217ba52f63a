import type { Budget } from "../../automata/budget";
import { matchesCopies } from "./copies";
import { matchesGroups } from "./groups";
import type { Language } from "./language";
import { combined, shifted, solvable, together, type Linear, type System } from "./linear";
import type { Runs } from "./runs";

/** One way for the blocks to spell a word: what each run adds up to, and the blocks left empty. */
interface Sharing {
  readonly sums: readonly Linear[];
  readonly empty: readonly Linear[];
}

/** There can be several, since `a^i b^j a^k` can make one run of two blocks. */
function sharings({ blocks }: Language, word: Runs, budget: Budget): Sharing[] {
  const from = (block: number, { sums, empty }: Sharing): Sharing[] => {
    budget.spend(blocks.length);
    if (word.length - sums.length > blocks.length - block) return [];
    const here = blocks[block];
    if (!here) return [{ sums, empty }];
    if (here.symbol !== word[sums.length]?.symbol) {
      return from(block + 1, { sums, empty: [...empty, here.form] });
    }
    // The run takes the blocks up to one of its symbol. Those of other symbols on the way are empty.
    let sum: Linear = here.form.map(() => 0n);
    const skipped = [...empty];
    return blocks.slice(block).flatMap(({ symbol, form }, i) => {
      if (symbol !== here.symbol) {
        skipped.push(form);
        return [];
      }
      sum = combined(1n, sum, 1n, form);
      return from(block + i + 1, { sums: [...sums, sum], empty: [...skipped] });
    });
  };
  return from(0, { sums: [], empty: [] });
}

/** The word is in the language if one of these can be solved. Equation i is that of run i. */
function systemsFor(language: Language, word: Runs, budget: Budget): System[] {
  return sharings(language, word, budget).flatMap(({ sums, empty }) => {
    const lengths = sums.map((sum, run) => shifted(sum, -word[run]!.count));
    return language.cases.map(({ zero, atLeastZero }) => ({
      zero: [...lengths, ...empty, ...zero],
      atLeastZero,
    }));
  });
}

export function isMember(language: Language, word: Runs, budget: Budget): boolean {
  if (language.word) return matchesCopies(language, language.word, word, budget);
  if (!language.isPlain) return matchesGroups(language, word, budget);
  return systemsFor(language, word, budget).some((system) => solvable(system, budget));
}

/**
 * For a plain language, the length of the shortest y inside one run that stays in the language with all these exponents.
 * That length is one more unknown, so one system covers every length from 1 to `longest`, which
 * must be less than the run's. Each exponent has its own copy of the language's variables.
 */
export function shortestSurvivor(
  language: Language,
  { word, run, longest }: { word: Runs; run: number; longest: bigint },
  exponents: readonly bigint[],
  budget: Budget,
): bigint | undefined {
  const variables = language.blocks[0]!.form.length - 1;
  const zeros = (copies: number): bigint[] => Array<bigint>(copies * variables).fill(0n);
  const systems = systemsFor(language, word, budget);
  const choices = exponents.map((exponent, copy) => {
    const widened = ([constant, ...factors]: Linear, y = 0n): Linear => [
      ...[constant!, ...zeros(copy), ...factors],
      ...[...zeros(exponents.length - copy - 1), y],
    ];
    return systems.map(({ zero, atLeastZero }) => ({
      zero: zero.map((form, i) => widened(form, i === run ? 1n - exponent : 0n)),
      atLeastZero: atLeastZero.map((form) => widened(form)),
    }));
  });
  const holds = (copy: number, sofar: System): boolean =>
    solvable(sofar, budget) &&
    (choices[copy]?.some((system) => holds(copy + 1, together(sofar, system))) ?? true);
  const survivesUpTo = (most: bigint): boolean => {
    const others = zeros(exponents.length);
    const bounds = [
      [-1n, ...others, 1n],
      [most, ...others, -1n],
    ];
    return holds(0, { zero: [], atLeastZero: bounds });
  };

  if (!survivesUpTo(longest)) return undefined;
  let [low, high] = [0n, longest];
  while (high - low > 1n) {
    // Most survivors are short, so the search grows from below before it halves.
    const grown = (low + 1n) ** 2n;
    const middle = grown < (low + high) / 2n ? grown : (low + high) / 2n;
    if (survivesUpTo(middle)) high = middle;
    else low = middle;
  }
  return high;
}
