import { Budget } from "./budget";
import { EPSILON, type Machine, type Transition } from "./machine";
import { pairName } from "./names";
import { compilePair, EPSILON_EDGE } from "./nfa";
import { spendOnJson, spendOnName } from "./output";
import { Pairs } from "./pairs";
import { checked } from "./validate";

/**
 * The reachable part of the product, with states named `(p,q)`. A symbol moves both sides and an
 * ε-move just one, so two DFAs give a DFA and NFAs need no subset construction.
 */
export function intersection(a: Machine, b: Machine, budget = new Budget()): Machine {
  const [left, right] = compilePair(checked(a), checked(b));
  const pairs = new Pairs(budget);
  const states: string[] = [];
  const accept: string[] = [];
  const transitions: Transition[] = [];
  const name = (p: number, q: number): string => {
    const pair = pairs.add(p, q);
    if (pair === states.length) {
      spendOnName(budget, [a.states[p]!, b.states[q]!]);
      states.push(pairName(a.states[p]!, b.states[q]!));
      if (left.accepting[p] === 1 && right.accepting[q] === 1) accept.push(states[pair]!);
    }
    return states[pair]!;
  };
  const start = left.start.flatMap((p) => right.start.map((q) => name(p, q)));

  for (let pair = 0; pair < pairs.size; pair++) {
    const [p, q] = [pairs.left(pair), pairs.right(pair)];
    const connect = (symbol: string, nextP: number, nextQ: number): void => {
      spendOnJson(budget, 1);
      transitions.push([states[pair]!, symbol, name(nextP, nextQ)]);
    };
    let [i, j] = [left.first[p]!, right.first[q]!];
    const [iEnd, jEnd] = [left.first[p + 1]!, right.first[q + 1]!];
    budget.spend(iEnd - i + jEnd - j);
    for (; i < iEnd && left.symbol[i] === EPSILON_EDGE; i++) connect(EPSILON, left.target[i]!, q);
    for (; j < jEnd && right.symbol[j] === EPSILON_EDGE; j++) {
      // An ε-loop does nothing, and with one on the left too it would be listed twice.
      if (right.target[j] !== q) connect(EPSILON, p, right.target[j]!);
    }
    for (; i < iEnd; i++) {
      const symbol = left.symbol[i]!;
      while (j < jEnd && right.symbol[j]! < symbol) j++;
      for (let k = j; k < jEnd && right.symbol[k] === symbol; k++) {
        connect(left.alphabet[symbol]!, left.target[i]!, right.target[k]!);
      }
    }
  }
  return {
    alphabet: [...new Set([...a.alphabet, ...b.alphabet])],
    states,
    start,
    accept,
    transitions,
  };
}
