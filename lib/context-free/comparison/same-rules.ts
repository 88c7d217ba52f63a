import type { Budget } from "../../automata/budget";
import { usefulVariables, type Numbered } from "../numbered";

/**
 * Whether two grammars over one alphabet differ only in names, order, useless rules and copies of
 * variables. As in minimising a DFA, variables are split until those of a class have the same rules
 * up to classes. Each can then copy any derivation of another, so their languages are equal.
 */
export function haveSameRules(left: Numbered, right: Numbered, budget: Budget): boolean {
  const sides = [left, right].map((grammar) => ({ grammar, useful: usefulVariables(grammar) }));
  let classes = sides.map(({ grammar }) => grammar.rulesOf.map(() => 0));
  for (let count = 1; ;) {
    const numbers = new Map<string, number>();
    classes = sides.map(({ grammar, useful }, side) =>
      grammar.rulesOf.map((own, variable) => {
        const classOf = (symbol: number): number => (symbol < 0 ? symbol : classes[side]![symbol]!);
        const bodies = (useful.has(variable) ? own : []).map((rule) => {
          const { body } = grammar.rules[rule]!;
          budget.spend(32 + 8 * body.length);
          return `(${body.map(classOf).join()})`;
        });
        budget.spend(32);
        const signature = classOf(variable) + [...new Set(bodies)].sort().join("");
        if (!numbers.has(signature)) numbers.set(signature, numbers.size);
        return numbers.get(signature)!;
      }),
    );
    if (classes[0]![left.start] !== classes[1]![right.start]) return false;
    if (numbers.size === count) return true;
    count = numbers.size;
  }
}
