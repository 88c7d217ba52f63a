import { Budget } from "./budget";
import { EPSILON, type Machine } from "./machine";
import { stateNames, stateNumbers } from "./names";
import { compile, EPSILON_EDGE, type Nfa } from "./nfa";
import { spendOnJson } from "./output";
import { StateSet } from "./state-set";

export interface Run {
  readonly accepted: boolean;
  /** The ε-closed set after no symbols, after one, and so on. Sets keep the machine's order. */
  readonly afterEachPrefix: string[][];
}

/** A word with a symbol outside the alphabet is rejected. */
export function accepts(machine: Machine, word: string, budget = new Budget()): boolean {
  return acceptor(machine, budget)(word);
}

/** `accepts` for many words, compiling once. Without a budget to share, each word has its own. */
export function acceptor(machine: Machine, budget?: Budget): (word: string) => boolean {
  const simulate = simulator(compile(machine));
  return (word) => simulate(word, budget ?? new Budget());
}

export function run(machine: Machine, word: string, budget = new Budget()): Run {
  const afterEachPrefix: string[][] = [];
  const accepted = simulator(compile(machine))(word, budget, (states) => {
    spendOnJson(budget, 3);
    budget.spend(states.length);
    afterEachPrefix.push(stateNames(machine, states));
  });
  return { accepted, afterEachPrefix };
}

export function epsilonClosure(machine: Machine, states: readonly string[]): string[] {
  const set = new StateSet(compile(machine));
  set.load(stateNumbers(machine, states));
  set.close();
  return stateNames(machine, set.toArray());
}

/** δ(states, symbol): one move, with no closure before or after it. */
export function move(machine: Machine, states: readonly string[], symbol: string): string[] {
  const nfa = compile(machine);
  const set = new StateSet(nfa);
  const from = stateNumbers(machine, states);
  if (symbol === EPSILON) set.addMoves(from, EPSILON_EDGE);
  else if (nfa.alphabet.includes(symbol)) set.addMoves(from, nfa.alphabet.indexOf(symbol));
  return stateNames(machine, set.toArray());
}

function simulator(
  nfa: Nfa,
): (word: string, budget: Budget, visit?: (states: readonly number[]) => void) => boolean {
  const symbols = new Map(nfa.alphabet.map((symbol, a) => [symbol, a]));
  const set = new StateSet(nfa);
  return (word, budget, visit) => {
    const settle = (): number[] => {
      budget.spend(1 + set.close());
      const states = set.toArray();
      visit?.(states);
      return states;
    };
    set.load(nfa.start);
    let states = settle();
    for (const symbol of word) {
      const a = symbols.get(symbol);
      set.clear();
      if (a !== undefined) budget.spend(set.addMoves(states, a));
      states = settle();
    }
    return states.some((state) => nfa.accepting[state] === 1);
  };
}
