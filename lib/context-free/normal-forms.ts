import { Budget } from "../automata/budget";
import type { Defect } from "../automata/defect";
import { DefectList } from "../automata/defect-list";
import type { Notation } from "../automata/notation";
import type { Grammar, Rule } from "./grammar";
import { grammarPrinter } from "./text/print";
import { variableFacts } from "./variables";

export const NORMAL_FORMS = [
  "chomsky",
  "greibach",
  "right-linear",
  "left-linear",
  "no-empty",
  "no-unit",
  "no-useless",
] as const;

export type NormalForm = (typeof NORMAL_FORMS)[number];

interface Shape {
  /** Whether each symbol of the right side is a variable. */
  readonly kinds: readonly boolean[];
  readonly mayBeEmpty: boolean;
}

const EMPTY = "is empty, which only a start variable that is on no right side may be";

const FAULTS: Record<Exclude<NormalForm, "no-useless">, (shape: Shape) => string | false> = {
  chomsky: ({ kinds, mayBeEmpty }) => {
    if (kinds.length === 0) return !mayBeEmpty && EMPTY;
    const fits = kinds.length === 1 ? !kinds[0] : kinds.length === 2 && !kinds.includes(false);
    return !fits && "has neither two variables nor one terminal on its right";
  },
  greibach: ({ kinds, mayBeEmpty }) => {
    if (kinds.length === 0) return !mayBeEmpty && EMPTY;
    return kinds.lastIndexOf(false) !== 0 && "is not one terminal followed only by variables";
  },
  "right-linear": ({ kinds }) =>
    kinds.slice(0, -1).includes(true) && "has a variable before its end",
  "left-linear": ({ kinds }) =>
    kinds.slice(1).includes(true) && "has a variable after its beginning",
  "no-empty": ({ kinds, mayBeEmpty }) => kinds.length === 0 && !mayBeEmpty && EMPTY,
  "no-unit": ({ kinds }) => kinds.length === 1 && kinds[0]! && "is a unit rule",
};

/**
 * What keeps a grammar from the form. Where books differ, what any of them allows passes: the start
 * may stand on a right side unless it has an empty rule, and a linear rule may have many terminals.
 */
export function formDefects(
  grammar: Grammar,
  form: NormalForm,
  notation?: Notation,
  budget = new Budget(),
): Defect[] {
  const found = new DefectList();
  const print = grammarPrinter(grammar, notation);
  if (form === "no-useless") {
    const { unproductive, unreachable } = variableFacts(grammar, budget);
    const report = (name: string, fault: string): void =>
      found.add("useless-variable", `${print.symbol(name)} ${fault}.`);
    // A grammar for the empty language still needs a start.
    if (grammar.rules.length > 0) unproductive.forEach((name) => report(name, "derives no word"));
    unreachable.forEach((name) => report(name, "is used in the derivation of no word"));
    return found.defects;
  }
  const faultOf = faultFinder(grammar, form);
  for (const rule of grammar.rules) {
    const fault = faultOf(rule);
    if (fault) found.add("wrong-form", `The rule ${print.rule(rule)} ${fault}.`);
  }
  return found.defects;
}

export function hasForm(grammar: Grammar, form: keyof typeof FAULTS): boolean {
  return !grammar.rules.some(faultFinder(grammar, form));
}

export function startIsUsed({ start, rules }: Grammar): boolean {
  return rules.some(([, body]) => body.includes(start));
}

function faultFinder(grammar: Grammar, form: keyof typeof FAULTS): (rule: Rule) => string | false {
  const variables = new Set(grammar.variables);
  const isFree = !startIsUsed(grammar);
  return ([head, body]) =>
    FAULTS[form]({
      kinds: body.map((symbol) => variables.has(symbol)),
      mayBeEmpty: isFree && head === grammar.start,
    });
}
