import { AntichainSearch } from "./antichain-search";
import { ProductSearch } from "./product-search";
import { differs, type Finding, type Question, type Search } from "./search";

/** Steps in one turn of a search. */
const TURN = 500_000;
/** Product search's first turn is longer by this for each state and edge, to see a given DFA out. */
const STEPS_PER_PART = 100;
/** Steps for turning the antichains' shortest word into the first such word. */
const ORDERING = 10_000_000;

/**
 * Neither search wins everywhere, and which will cannot be told beforehand. So product search goes
 * first, and if it outgrows its turn the two alternate, costing about twice the better one.
 */
export function findWitness(question: Question): Finding {
  const { left, right, budget } = question;
  const parts = left.nfa.size + left.nfa.target.length + right.nfa.size + right.nfa.target.length;
  const product = new ProductSearch(question);
  let finding = product.advance(budget.spent + TURN + STEPS_PER_PART * parts);
  if (finding) return finding;

  const antichains = new AntichainSearch(question);
  while (!finding) {
    const pruned = antichains.advance(budget.spent + TURN);
    if (pruned === "none") return pruned;
    if (pruned) return putInOrder(question, pruned, product);
    finding = product.advance(budget.spent + TURN);
  }
  return finding;
}

/** Each way has only an allowance, since a known verdict must not be lost for a better word. */
function putInOrder(question: Question, shortest: readonly number[], product: Search): Finding {
  const { budget } = question;
  const allowance = (): number =>
    budget.spent + Math.min(ORDERING, (budget.limit - budget.spent) / 2);
  const until = allowance();
  const word = firstOfLength(question, shortest, until);
  return budget.spent <= until ? word : (product.advance(allowance()) ?? word);
}

/**
 * From one shortest witness to the first: at each place, asks whether an earlier symbol would do.
 * Once the budget's `spent` has passed `until`, it gives the best so far.
 */
export function firstOfLength(
  question: Question,
  shortest: readonly number[],
  until: number,
): readonly number[] {
  const { left, right, budget } = question;
  let word = shortest;
  let [p, q] = question.from;
  for (let i = 0; i < word.length; i++) {
    for (let a = 0; a < word[i]!; a++) {
      if (budget.spent > until) return word;
      const rest: Question = { ...question, from: [left.next(p, a), right.next(q, a)] };
      const old = word.slice(i + 1);
      const ending = isWitness(rest, old)
        ? old
        : new AntichainSearch(rest, old.length).advance(until);
      if (!ending) return word;
      if (ending !== "none") word = [...word.slice(0, i), a, ...ending];
    }
    [p, q] = [left.next(p, word[i]!), right.next(q, word[i]!)];
  }
  return word;
}

function isWitness(question: Question, word: readonly number[]): boolean {
  const { left, right, from, budget } = question;
  budget.spend(2 * word.length);
  return differs(question, left.after(from[0], word), right.after(from[1], word));
}
