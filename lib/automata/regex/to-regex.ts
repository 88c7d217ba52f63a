import { Budget, LimitError } from "../budget";
import type { Machine } from "../machine";
import { minimize } from "../minimize";
import { DEFAULT_NOTATION } from "../notation";
import { reversal } from "../operations";
import { trim } from "../shape";
import { checked } from "../validate";
import { abbreviate } from "./abbreviate";
import { eliminateAll } from "./elimination";
import { kleeneResult } from "./kleene";
import { type PrintOptions, printRegex } from "./print";
import { type Term, Terms } from "./terms";

export interface ToRegexOptions extends PrintOptions {
  /** Left out, state elimination is tried on several machines for the language. */
  readonly method?: "elimination" | "kleene";
  readonly budget?: Budget;
}

/** What one more try at a shorter expression may spend. */
const TRY_STEPS = 1_000_000;

/** The minimal DFA, and the mirror image of one, which suits "ends with" as the other "starts with". */
const RESHAPINGS: ((machine: Machine, budget: Budget) => Machine)[] = [
  minimize,
  (machine, budget) => reversal(minimize(reversal(machine), budget)),
];

/** An expression for the machine's language. At worst it is exponential in the number of states. */
export function toRegex(given: Machine, options: ToRegexOptions = {}): string {
  const { method, dialect = DEFAULT_NOTATION.dialect, budget = new Budget() } = options;
  const machine = trim(checked(given));
  const terms = new Terms(budget);
  const convert = { elimination: eliminateAll, kleene: kleeneResult, shortest: shortestOfTries };
  const regex = terms.output(convert[method ?? "shortest"](machine, terms));
  return printRegex(abbreviate(regex, dialect), options);
}

function shortestOfTries(machine: Machine, terms: Terms): Term {
  let smallest = machine;
  let best: Term | undefined;
  for (const reshape of RESHAPINGS) {
    attempt(terms.budget, (budget) => {
      const other = trim(reshape(machine, budget));
      if (other.states.length < smallest.states.length) smallest = other;
      best = shorter(best, eliminateAll(other, new Terms(budget)));
    });
  }
  if (!best) return eliminateAll(smallest, terms);
  return (
    attempt(terms.budget, (budget) => shorter(best, eliminateAll(machine, new Terms(budget)))) ??
    best
  );
}

function shorter(old: Term | undefined, next: Term): Term {
  return old && old.size < next.size ? old : next;
}

/** Work that may be given up. It takes at most a quarter of what is left of the budget. */
function attempt<Result>(budget: Budget, work: (budget: Budget) => Result): Result | undefined {
  const share = new Budget(Math.min(TRY_STEPS, Math.floor((budget.limit - budget.spent) / 4)));
  try {
    return work(share);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  } finally {
    budget.spend(Math.min(share.spent, share.limit));
  }
}
