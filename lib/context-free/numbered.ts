import type { Budget } from "../automata/budget";
import { spendOnJson } from "../automata/output";
import type { Grammar } from "./grammar";

/** In a body, a variable is its number, and the terminal `alphabet[a]` is `~a`, below zero. */
export interface NumberedRule {
  readonly head: number;
  readonly body: readonly number[];
}

/** A grammar in integers, with a shortest word of each variable. Rules keep their indices. */
export interface Numbered {
  readonly alphabet: readonly string[];
  readonly start: number;
  readonly rules: readonly NumberedRule[];
  /** For each variable, those of its rules that derive some word. */
  readonly rulesOf: readonly (readonly number[])[];
  /** The length of its shortest word, or `Infinity`. */
  readonly shortest: readonly number[];
  /** The first rule of the shortest derivation of such a word. Following these always ends. */
  readonly shortestRule: readonly number[];
}

/** Lengths can double with each variable. They stop here, so that infinity means no word. */
const HUGE = 2 ** 50;

/** `alphabet` must include the grammar's own. */
export function numbered(grammar: Grammar, budget: Budget, alphabet = grammar.alphabet): Numbered {
  spendOnJson(budget, grammar.variables.length + grammar.rules.length);
  const numbers = new Map(alphabet.map((symbol, a) => [symbol, ~a]));
  // The other side of a comparison may have a terminal with a variable's name.
  grammar.variables.forEach((name, variable) => numbers.set(name, variable));
  const rules = grammar.rules.map(([head, body]) => ({
    head: numbers.get(head)!,
    body: body.map((symbol) => numbers.get(symbol)!),
  }));
  const start = numbers.get(grammar.start)!;
  return analysed({ alphabet, start, rules }, grammar.variables.length, budget);
}

/** Bellman and Ford's relaxation, by length and then by number of steps. */
export function analysed(
  given: Pick<Numbered, "alphabet" | "start" | "rules">,
  variables: number,
  budget: Budget,
): Numbered {
  const { rules } = given;
  const filled = (value: number): number[] => new Array<number>(variables).fill(value);
  const [shortest, steps, shortestRule] = [filled(Infinity), filled(Infinity), filled(-1)];
  const usedBy = Array.from({ length: variables }, (): number[] => []);
  rules.forEach(({ body }, rule) => {
    for (const symbol of body) if (symbol >= 0) usedBy[symbol]!.push(rule);
  });
  const pending = new Set(rules.keys());
  for (const rule of pending) {
    pending.delete(rule);
    const { head, body } = rules[rule]!;
    budget.spend(8 + 2 * body.length);
    const whole = lengthOf(body, shortest);
    if (whole === Infinity) continue;
    const length = Math.min(HUGE, whole);
    const inner = body.reduce((sum, symbol) => sum + (symbol < 0 ? 0 : steps[symbol]!), 1);
    const count = Math.min(HUGE, inner);
    if (length > shortest[head]! || (length === shortest[head] && count >= steps[head]!)) continue;
    [shortest[head], steps[head], shortestRule[head]] = [length, count, rule];
    budget.spend(usedBy[head]!.length);
    for (const user of usedBy[head]!) pending.add(user);
  }
  const rulesOf = Array.from({ length: variables }, (): number[] => []);
  rules.forEach(({ head, body }, rule) => {
    if (lengthOf(body, shortest) < Infinity) rulesOf[head]!.push(rule);
  });
  return { ...given, rulesOf, shortest, shortestRule };
}

/** The length of the shortest word that these symbols derive. */
export function lengthOf(symbols: readonly number[], shortest: readonly number[]): number {
  let length = 0;
  for (const symbol of symbols) length += symbol < 0 ? 1 : shortest[symbol]!;
  return length;
}

/** The variables that take part in deriving some word, in the order in which they are reached. */
export function usefulVariables({ start, rules, rulesOf }: Numbered): Set<number> {
  const seen = new Set(rulesOf[start]!.length > 0 ? [start] : []);
  for (const variable of seen) {
    for (const rule of rulesOf[variable]!) {
      for (const symbol of rules[rule]!.body) if (symbol >= 0) seen.add(symbol);
    }
  }
  return seen;
}

/** A shortest word that the symbols derive. They must derive one. */
export function shortestYield(
  grammar: Numbered,
  symbols: readonly number[],
  budget: Budget,
): string {
  const pending = symbols.toReversed();
  let word = "";
  for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
    budget.spend(8);
    if (symbol < 0) word += grammar.alphabet[~symbol]!;
    else if (grammar.shortest[symbol]! > 0) {
      pending.push(...grammar.rules[grammar.shortestRule[symbol]!]!.body.toReversed());
    }
  }
  return word;
}
