import { Budget } from "../automata/budget";
import type { Grammar, ParseTree } from "./grammar";

export type Order = "leftmost" | "rightmost";

/** A string of variables and terminals. */
export type SententialForm = readonly string[];

/** The rule with this index replaces the variable at this position. */
export interface Replacement {
  readonly rule: number;
  readonly at: number;
}

export interface Derivation {
  /** From the start variable to the word. */
  readonly forms: readonly SententialForm[];
  /** One fewer: what leads from each form to the next. */
  readonly replacements: readonly Replacement[];
}

export function derivationOf(tree: ParseTree, order: Order, budget = new Budget()): Derivation {
  let frontier = [tree];
  const forms = [[tree.symbol]];
  const replacements: Replacement[] = [];
  const isOpen = (node: ParseTree): boolean => node.rule !== undefined;
  for (;;) {
    const at = order === "leftmost" ? frontier.findIndex(isOpen) : frontier.findLastIndex(isOpen);
    if (at < 0) return { forms, replacements };
    const { rule, children = [] } = frontier[at]!;
    frontier = frontier.toSpliced(at, 1, ...children);
    budget.spend(16 + 4 * frontier.length);
    forms.push(frontier.map(({ symbol }) => symbol));
    replacements.push({ rule: rule!, at });
  }
}

/** The tree of a derivation in that order. Variables that it has not yet replaced are leaves. */
export function treeOfRules(
  grammar: Grammar,
  rules: readonly number[],
  order: Order = "leftmost",
): ParseTree {
  type Growing = { -readonly [Field in keyof ParseTree]: ParseTree[Field] };
  const variables = new Set(grammar.variables);
  const root: Growing = { symbol: grammar.start };
  const open = [root];
  for (const rule of rules) {
    const children = grammar.rules[rule]![1].map((symbol) => ({ symbol }));
    Object.assign(open.pop()!, { rule, children });
    const inner = children.filter(({ symbol }) => variables.has(symbol));
    open.push(...(order === "leftmost" ? inner.reverse() : inner));
  }
  return root;
}

/** The nodes, each before its children, from left to right. */
export function nodesOf(tree: ParseTree): ParseTree[] {
  const nodes: ParseTree[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    pending.push(...(node.children ?? []).toReversed());
  }
  return nodes;
}

export function yieldOf(tree: ParseTree): SententialForm {
  return nodesOf(tree).flatMap(({ symbol, children }) => (children ? [] : [symbol]));
}

/** Where a derivation in that order must replace next, or -1 if the form is a word. */
export function nextVariable(grammar: Grammar, form: SententialForm, order: Order): number {
  const variables = new Set(grammar.variables);
  const isVariable = (symbol: string): boolean => variables.has(symbol);
  return order === "leftmost" ? form.findIndex(isVariable) : form.findLastIndex(isVariable);
}

/** Every way in which one step leads from a form to another. There may be several. */
export function replacementsBetween(
  grammar: Grammar,
  from: SententialForm,
  to: SententialForm,
  budget = new Budget(),
): Replacement[] {
  const size = to.length - from.length + 1;
  let [prefix, suffix] = [0, 0];
  while (prefix < from.length && from[prefix] === to[prefix]) prefix++;
  while (suffix < from.length && from.at(-1 - suffix) === to.at(-1 - suffix)) suffix++;
  const found: Replacement[] = [];
  for (let at = Math.max(0, from.length - 1 - suffix); at <= prefix; at++) {
    grammar.rules.forEach(([head, body], rule) => {
      budget.spend(1 + body.length);
      const fits = head === from[at] && body.length === size;
      if (fits && body.every((symbol, i) => symbol === to[at + i])) found.push({ rule, at });
    });
  }
  return found;
}
