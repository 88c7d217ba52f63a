// Finite automata and linear grammars, each from the other.
import { Budget } from "../automata/budget";
import { EPSILON, type Machine, type Transition } from "../automata/machine";
import { spendOnJson } from "../automata/output";
import { variableNamer, withRules, type Grammar, type Rule } from "./grammar";
import { hasForm } from "./normal-forms";
import { asVariable } from "./text/signs";
import type { Worked } from "./working";

/** A right-linear grammar with a variable for each state. */
export function machineToGrammar(machine: Machine, budget = new Budget()): Worked<Grammar> {
  spendOnJson(budget, 2 * (machine.states.length + machine.transitions.length));
  const { alphabet } = machine;
  const fresh = variableNamer({ alphabet, variables: [] });
  const names = new Map(
    machine.states.map((state) => [state, fresh(asVariable(state.replace(/^q(?=\d+$)/, "Q")))]),
  );
  const name = (state: string): string => names.get(state)!;
  const hasOneStart = machine.start.length === 1;
  const start = hasOneStart ? name(machine.start[0]!) : fresh("S");
  const result = withRules({ alphabet, start }, [
    ...(hasOneStart ? [] : machine.start).map((state): Rule => [start, [name(state)]]),
    ...machine.transitions.map(([from, symbol, to]): Rule => {
      return [name(from), symbol === EPSILON ? [name(to)] : [symbol, name(to)]];
    }),
    ...machine.accept.map((state): Rule => [name(state), []]),
  ]);
  const steps = [
    {
      text: "Give each state a variable, which derives the words that are accepted from there.",
      table: { head: ["State", "Variable"], rows: [...names] },
    },
    {
      text:
        "A move from P to Q on a symbol gives P a rule with that symbol and then Q. " +
        "Each accepting state gets an empty rule.",
      grammar: result,
    },
  ];
  return { result, steps };
}

/** An ε-NFA, if the grammar is right-linear or left-linear as it is written. */
export function grammarToMachine(
  grammar: Grammar,
  budget = new Budget(),
): Worked<Machine> | undefined {
  const isRight = hasForm(grammar, "right-linear");
  if (!isRight && !hasForm(grammar, "left-linear")) return undefined;
  const variables = new Set(grammar.variables);
  const fresh = variableNamer(grammar);
  const extra = fresh(isRight ? "end" : "begin");
  const states = [...variables, extra];
  const transitions: Transition[] = [];
  for (const [head, body] of grammar.rules) {
    spendOnJson(budget, 1 + 2 * body.length);
    const inner = body.find((symbol) => variables.has(symbol)) ?? extra;
    const symbols = body.filter((symbol) => !variables.has(symbol));
    let from = isRight ? head : inner;
    for (const symbol of symbols.slice(0, -1)) {
      const between = fresh(head);
      states.push(between);
      transitions.push([from, symbol, between]);
      from = between;
    }
    transitions.push([from, symbols.at(-1) ?? EPSILON, isRight ? inner : head]);
  }
  const [start, accept] = isRight ? [grammar.start, extra] : [extra, grammar.start];
  const { alphabet } = grammar;
  const result = { alphabet, states, start: [start], accept: [accept], transitions };
  const path = isRight
    ? `from its variable to the one at its end, or to ${extra} if it has none`
    : `to its variable from the one at its beginning, or from ${extra} if it has none`;
  const text =
    `Make a state for each variable, and one more, ${extra}. Each rule becomes a path that reads ` +
    `its terminals, ${path}. Start in ${start}, and accept in ${accept}.`;
  return { result, steps: [{ text, machine: result }] };
}
