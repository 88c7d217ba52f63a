import type { Budget } from "../../../automata/budget";
import { nextVariable, replacementsBetween } from "../../../context-free/derivation";
import type { Order, SententialForm } from "../../../context-free/derivation";
import {
  variableNamer,
  withRules,
  type Grammar,
  type ParseTree,
} from "../../../context-free/grammar";
import { parse } from "../../../context-free/parse";

export interface Step {
  readonly from: SententialForm;
  readonly to: SententialForm;
  /** The index of the rule, if one rule leads there. */
  readonly rule?: number;
  /** It replaces the variable whose turn it is. */
  readonly isInOrder: boolean;
}

export function stepsOf(
  grammar: Grammar,
  forms: readonly SententialForm[],
  order: Order,
  budget?: Budget,
): Step[] {
  return forms.slice(1).map((to, i) => {
    const from = forms[i]!;
    const ways = replacementsBetween(grammar, from, to, budget);
    const turn = nextVariable(grammar, from, order);
    const way = ways.find(({ at }) => at === turn) ?? ways[0];
    return { from, to, isInOrder: way?.at === turn, ...(way && { rule: way.rule }) };
  });
}

/** The rules of the steps before the first fault. */
export function soundRules(steps: readonly Step[]): number[] {
  const fault = steps.findIndex(({ isInOrder }) => !isInOrder);
  return steps.slice(0, fault < 0 ? undefined : fault).map(({ rule }) => rule!);
}

/** A tree whose root's children are the form, if the form derives the word. */
export function treeFrom(
  grammar: Grammar,
  form: SententialForm,
  word: string,
  budget: Budget,
): ParseTree | undefined {
  const start = variableNamer(grammar)("S");
  const parsed = parse(
    withRules({ ...grammar, start }, [[start, form], ...grammar.rules]),
    word,
    budget,
  );
  return parsed.accepted ? parsed.tree : undefined;
}

/** Whether some number of steps leads from one form to the other. */
export function leadsTo(grammar: Grammar, { from, to }: Step, budget: Budget): boolean {
  // Each variable may turn into a terminal of its own, from a private plane of Unicode.
  const signs = new Map(
    grammar.variables.map((name, i) => [name, String.fromCodePoint(0x100000 + i)]),
  );
  const widened = {
    ...grammar,
    alphabet: [...grammar.alphabet, ...signs.values()],
    rules: [...grammar.rules, ...Array.from(signs, ([name, sign]) => [name, [sign]] as const)],
  };
  return !!treeFrom(
    widened,
    from,
    to.map((symbol) => signs.get(symbol) ?? symbol).join(""),
    budget,
  );
}
