import type { Budget } from "../../automata/budget";
import { scramble } from "../../automata/ints";
import { lengthOf, shortestYield, usefulVariables, type Numbered } from "../numbered";

/** A derivation gives up growing after this many steps for each symbol, as in a cycle of units. */
const PATIENCE = 12;

/**
 * Makes words of the language of about a given length, the same for the same seed. Each word favours
 * its own few rules, since a fault often shows only when one rule is used many times in a row.
 */
export function wordSampler(
  grammar: Numbered,
  budget: Budget,
): (length: number, seed: number) => string | undefined {
  const { rules, rulesOf, shortest, start } = grammar;
  const endless = endlessVariables(grammar, budget);
  return (target, seed) => {
    if (!endless.has(start) || shortest[start]! > 4 * target) return undefined;
    let draws = Math.imul(seed + 1, 0x9e3779b1);
    const random = (): number => ((scramble(++draws) >>> 0) + 1) / (2 ** 32 + 1);
    const weights = rules.map(() => random() ** 3);
    const form = [start];
    let length = shortest[start]!;
    budget.spend(4 * rules.length);
    for (let step = 0; length < target && step < PATIENCE * target; step++) {
      const open = [...form.keys()].filter((at) => endless.has(form[at]!));
      const at = open[Math.floor(random() * open.length)]!;
      const own = rulesOf[form[at]!]!;
      budget.spend(32 + 3 * form.length + 8 * own.length);
      // The last variable that can grow must not end the word early.
      const choices = own.filter(
        (rule) => open.length > 1 || rules[rule]!.body.some((symbol) => endless.has(symbol)),
      );
      let mark = random() * choices.reduce((sum, rule) => sum + weights[rule]!, 0);
      const { head, body } =
        rules[choices.find((rule) => (mark -= weights[rule]!) <= 0) ?? choices[0]!]!;
      form.splice(at, 1, ...body);
      length += lengthOf(body, shortest) - shortest[head]!;
    }
    return length > 8 * target ? undefined : shortestYield(grammar, form, budget);
  };
}

/** The useful variables that have derivations of any depth: those left when leaves are peeled off. */
function endlessVariables(grammar: Numbered, budget: Budget): Set<number> {
  const endless = usefulVariables(grammar);
  const users = grammar.rulesOf.map((): number[] => []);
  const uses = grammar.rulesOf.map((own, variable) => {
    const inner = own.flatMap((rule) => grammar.rules[rule]!.body.filter((symbol) => symbol >= 0));
    budget.spend(16 + 8 * inner.length);
    for (const symbol of inner) users[symbol]!.push(variable);
    return inner.length;
  });
  const leaves = [...endless].filter((variable) => uses[variable] === 0);
  for (const leaf of leaves) {
    endless.delete(leaf);
    for (const user of users[leaf]!) if (--uses[user]! === 0) leaves.push(user);
  }
  return endless;
}
