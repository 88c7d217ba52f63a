// Membership for powers of several symbols, such as (ab)^n, and for counts that are not linear.
import type { Budget } from "../../automata/budget";
import { solutionsOf } from "./growth";
import type { Language } from "./language";
import { combined, shifted, solvableWith, variableAt, type Linear } from "./linear";
import { isPrime } from "./primes";
import { agreement, lengthOf, widthOf, type Runs } from "./runs";

const TRY_STEPS = 30;

export function matchesGroups(language: Language, word: Runs, budget: Budget): boolean {
  const { blocks } = language;
  const length = lengthOf(word);
  let ends = 0;
  const from = (at: bigint, counts: readonly bigint[]): boolean => {
    budget.spend(TRY_STEPS * (1 + word.length));
    const block = blocks[counts.length];
    if (!block) {
      if (at < length) return false;
      ends++;
      return allows(language, counts, budget);
    }
    const width = widthOf(block.symbol);
    const most = agreement(word, at, [{ symbol: block.symbol, count: length }]) / width;
    const take = (count: bigint): boolean => from(at + count * width, [...counts, count]);
    if (block.count.is === "number") return block.count.value <= most && take(block.count.value);

    // If later blocks can spell a long stretch of this one's copies, they can spell a shorter one
    // too. So after enough counts in a row that do not spell the word, no smaller count does.
    const patience = blocks.slice(counts.length + 1).reduce((sum, { symbol, count }) => {
      return sum + widthOf(symbol) * (count.is === "number" ? count.value : 3n);
    }, 1n);
    for (let count = most, failures = 0n; count >= 0n && failures < patience; count--) {
      const before = ends;
      if (take(count)) return true;
      failures = ends > before ? 0n : failures + 1n;
    }
    return false;
  };
  return from(0n, []);
}

/** Whether some values of the variables give these counts and meet the condition. */
function allows(
  { blocks, cases, variables }: Language,
  counts: readonly bigint[],
  budget: Budget,
): boolean {
  const zero: Linear[] = [];
  const atLeastZero: Linear[] = [];
  for (const [i, { count: term, form, grows }] of blocks.entries()) {
    const count = counts[i]!;
    if (grows) {
      const range = solutionsOf(term, count, budget);
      if (!range) return false;
      atLeastZero.push(shifted(form, -range[0]), shifted(combined(-1n, form, 0n, form), range[1]));
      continue;
    }
    zero.push(shifted(form, -count));
    const fact = term.is === "name" ? variables.indexOf(primeFact(term.name)) : -1;
    if (fact >= 0)
      zero.push(shifted(variableAt(fact, variables), isPrime(count, budget) ? -1n : 0n));
  }
  return solvableWith(cases, { zero, atLeastZero }, budget);
}

/** The name of a variable that is 1 if this one is prime, and 0 if not. */
export function primeFact(name: string): string {
  return `${name} is prime`;
}
