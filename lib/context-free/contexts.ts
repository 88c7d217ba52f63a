import type { Budget } from "../automata/budget";
import { lengthOf, shortestYield, type Numbered } from "./numbered";

/** For each variable A, the shortest u and v for which the start derives uAv. */
export interface Contexts {
  /** The length of uv, or `Infinity` for a useless variable. */
  readonly length: readonly number[];
  around(variable: number): readonly [before: string, after: string];
}

export function shortestContexts(grammar: Numbered, budget: Budget): Contexts {
  const { start, rules, rulesOf, shortest } = grammar;
  const length = rulesOf.map(() => Infinity);
  const parent = new Map<number, { rule: number; at: number }>();
  if (shortest[start]! < Infinity) length[start] = 0;
  const pending = new Set([start]);
  for (const variable of pending) {
    pending.delete(variable);
    for (const rule of rulesOf[variable]!) {
      const { body } = rules[rule]!;
      budget.spend(8 + 4 * body.length);
      const whole = lengthOf(body, shortest);
      body.forEach((symbol, at) => {
        if (symbol < 0) return;
        const found = length[variable]! + (whole - shortest[symbol]!);
        if (found >= length[symbol]!) return;
        length[symbol] = found;
        parent.set(symbol, { rule, at });
        pending.add(symbol);
      });
    }
  }
  const around = (variable: number): [string, string] => {
    let [before, after] = ["", ""];
    for (let link = parent.get(variable); link; link = parent.get(rules[link.rule]!.head)) {
      const { body } = rules[link.rule]!;
      budget.spend(16);
      before = shortestYield(grammar, body.slice(0, link.at), budget) + before;
      after += shortestYield(grammar, body.slice(link.at + 1), budget);
    }
    return [before, after];
  };
  return { length, around };
}

/** For each rule, a shortest word whose derivation uses it, if there is one of at most `longest`. */
export function wordsThroughRules(
  grammar: Numbered,
  longest: number,
  budget: Budget,
): (string | undefined)[] {
  const contexts = shortestContexts(grammar, budget);
  return grammar.rules.map(({ head, body }) => {
    if (contexts.length[head]! + lengthOf(body, grammar.shortest) > longest) return undefined;
    const [before, after] = contexts.around(head);
    return before + shortestYield(grammar, body, budget) + after;
  });
}
