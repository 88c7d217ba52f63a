import type { Budget } from "../../automata/budget";
import { spendOnJson } from "../../automata/output";
import { analysed, usefulVariables, type Numbered, type NumberedRule } from "../numbered";

/** The useful rules, cut to two symbols each. Every word keeps its number of parse trees. */
export function binaryForm(grammar: Numbered, budget: Budget): Numbered {
  let variables = grammar.rulesOf.length;
  const rules: NumberedRule[] = [];
  const pairs = new Map<string, number>();
  const pair = (first: number, second: number): number => {
    const key = `${first} ${second}`;
    if (!pairs.has(key)) {
      rules.push({ head: variables, body: [first, second] });
      pairs.set(key, variables++);
    }
    return pairs.get(key)!;
  };
  for (const head of usefulVariables(grammar)) {
    for (const rule of grammar.rulesOf[head]!) {
      const { body } = grammar.rules[rule]!;
      spendOnJson(budget, 1 + 2 * body.length);
      if (body.length <= 2) rules.push({ head, body });
      else {
        const rest = body.slice(1).reduceRight((after, symbol) => pair(symbol, after));
        rules.push({ head, body: [body[0]!, rest] });
      }
    }
  }
  return analysed({ alphabet: grammar.alphabet, start: grammar.start, rules }, variables, budget);
}
