import type { Budget } from "../../automata/budget";
import { EPSILON } from "../../automata/machine";
import { spendOnJson, spendOnName } from "../../automata/output";
import { variableNamer, type Grammar, type Rule } from "../grammar";
import type { Pda } from "../pda";
import { simpleMachine, type SimpleMachine, type SimpleMove } from "./simple-moves";

export interface Triples {
  readonly grammar: Grammar;
  /** For each rule, its move. A leftmost derivation uses them in the order of the run. */
  readonly moves: readonly SimpleMove[];
  readonly simple: SimpleMachine;
}

/** The task of popping one symbol from one state. */
interface Goal {
  readonly state: string;
  readonly symbol: string;
  /** The variable for each state in which it can end. */
  readonly ends: Map<string, string>;
  readonly waiting: Partial[];
}

/** A rule in the making: `rest` is still to be popped. */
interface Partial {
  readonly goal: Goal;
  readonly move: SimpleMove;
  readonly body: readonly string[];
  readonly rest: readonly string[];
}

/**
 * The textbook's triples: <p,X,q> derives what the machine reads while it goes from p to q and pops
 * X. They are made on demand and only once they derive a word, so few of all possible ones are.
 */
export function tripleGrammar(pda: Pda, budget: Budget): Triples {
  const simple = simpleMachine(pda, budget);
  const movesFrom = new Map(simple.states.map((state) => [state, [] as SimpleMove[]]));
  for (const move of simple.moves) movesFrom.get(move.from)!.push(move);
  const fresh = variableNamer({ alphabet: pda.alphabet, variables: [] });
  const goals = new Map<string, Goal>();
  const variables: string[] = [];
  const rules: Rule[] = [];
  const moves: SimpleMove[] = [];
  const pending: [partial: Partial, state: string][] = [];

  const nameOf = ({ state, symbol }: Goal, end: string): string => {
    spendOnName(budget, [state, symbol, end]);
    const name = fresh(`<${[state, symbol, end].join().replace(/[<>]/g, "")}>`);
    variables.push(name);
    return name;
  };
  const queue = (partial: Partial, state: string): void => {
    spendOnJson(budget, 10);
    pending.push([partial, state]);
  };
  const extend = ({ body, rest, ...same }: Partial, variable: string, state: string): void =>
    queue({ ...same, body: [...body, variable], rest: rest.slice(1) }, state);
  const goalOf = (state: string, symbol: string): Goal => {
    const key = `${state}\0${symbol}`;
    budget.spend(8 + (key.length >> 1));
    const known = goals.get(key);
    if (known) return known;
    const goal = { state, symbol, ends: new Map<string, string>(), waiting: [] };
    goals.set(key, goal);
    budget.spend(64 + movesFrom.get(state)!.length);
    for (const move of movesFrom.get(state)!) {
      if ((move.pop[0] ?? symbol) !== symbol) continue;
      const rest = move.pop.length === 0 ? [...move.push, symbol] : move.push;
      queue({ goal, move, body: move.read === EPSILON ? [] : [move.read], rest }, move.to);
    }
    return goal;
  };

  const whole = goalOf(simple.begin, simple.bottom);
  for (const [partial, state] of pending) {
    const { goal, move, body, rest } = partial;
    if (rest.length > 0) {
      const next = goalOf(state, rest[0]!);
      next.waiting.push(partial);
      for (const [end, variable] of next.ends) extend(partial, variable, end);
      continue;
    }
    if (!goal.ends.has(state)) {
      const variable = nameOf(goal, state);
      goal.ends.set(state, variable);
      for (const waiter of goal.waiting) extend(waiter, variable, state);
    }
    rules.push([goal.ends.get(state)!, body]);
    moves.push(move);
  }
  const start = whole.ends.get(simple.end) ?? nameOf(whole, simple.end);
  const grammar: Grammar = { type: "grammar", alphabet: pda.alphabet, variables, start, rules };
  return { grammar, moves, simple };
}
