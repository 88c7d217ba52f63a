import { Budget } from "../automata/budget";
import { grammarOf, type ContextFree } from "./language";
import { numbered, usefulVariables } from "./numbered";
import { postorder } from "./postorder";

/** It is infinite exactly when a useful variable derives itself with some symbol beside it. */
export function isFiniteLanguage(language: ContextFree, budget = new Budget()): boolean {
  const grammar = numbered(grammarOf(language, budget), budget);
  const useful = usefulVariables(grammar);
  const rules = [...useful].flatMap((v) => grammar.rulesOf[v]!.map((rule) => grammar.rules[rule]!));
  const uses = grammar.rulesOf.map((): number[] => []);
  const users = grammar.rulesOf.map((): number[] => []);
  for (const { head, body } of rules) {
    budget.spend(8 + 16 * body.length);
    uses[head]!.push(...body);
    for (const symbol of body) users[symbol]?.push(head);
  }
  const writers = rules.filter(({ body }) => body.some((symbol) => symbol < 0));
  const isLong = new Set(
    postorder(
      writers.map(({ head }) => head),
      users,
    ),
  );

  // Kosaraju's algorithm: each variable gets one member of its strongly connected component.
  const component = new Map<number, number>();
  for (const root of postorder(useful, uses).reverse()) {
    const pending = [root];
    for (const variable of pending) {
      if (component.has(variable)) continue;
      component.set(variable, root);
      for (const user of users[variable]!) pending.push(user);
    }
  }
  return !rules.some(({ head, body }) => {
    const long = body.filter((symbol) => symbol < 0 || isLong.has(symbol));
    return long.length > 1 && long.some((symbol) => component.get(symbol) === component.get(head));
  });
}
