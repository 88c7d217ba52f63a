import { Budget } from "../budget";
import { EPSILON, type Machine, type Transition } from "../machine";
import { spendOnJson } from "../output";
import { sortedSymbols } from "../symbols";
import { type Bounds, childrenOf, copiesOf, foldRegex, symbolsOf } from "./syntax";
import type { Regex, Span } from "./syntax";

export interface ThompsonOptions {
  /** Symbols that the machine has besides those of the expression. */
  readonly alphabet?: readonly string[];
  readonly budget?: Budget;
}

/** The automaton of one part of the expression. Its ranges are slices of the machine's lists. */
export interface Fragment {
  readonly node: Regex;
  readonly start: string;
  readonly accept: string;
  readonly states: Span;
  readonly transitions: Span;
}

export interface ThompsonSteps {
  readonly machine: Machine;
  /** For each transition that reads a symbol, the span of its leaf, if that was parsed. */
  readonly spans: readonly (Span | undefined)[];
  /** From the leaves up. The body of a power comes once for each copy. */
  readonly steps: readonly Fragment[];
}

/**
 * Thompson's construction, linear in the expression with its powers written out. There is one start
 * and one accepting state, with no move into the one or out of the other.
 */
export function thompson(regex: Regex, options: ThompsonOptions = {}): Machine {
  return thompsonSteps(regex, options).machine;
}

export function thompsonSteps(
  regex: Regex,
  { alphabet = [], budget = new Budget() }: ThompsonOptions = {},
): ThompsonSteps {
  const states: string[] = [];
  const transitions: Transition[] = [];
  const spans: (Span | undefined)[] = [];
  const steps: Fragment[] = [];
  const entered: [states: number, transitions: number][] = [];

  const addState = (): string => states[states.push(`q${states.length}`) - 1]!;
  const link: Link = (from, to, symbol = EPSILON, span) => {
    spendOnJson(budget, 1);
    transitions.push([from, symbol, to]);
    spans.push(span);
  };

  // A start is made on the way down and an accepting state on the way up: names run left to right.
  function enter(node: Regex): readonly Regex[] {
    entered.push([states.length, transitions.length]);
    if (node.kind !== "concat") addState();
    spendOnJson(budget, 3 + (node.kind === "repeat" ? copiesOf(node) : 0));
    if (node.kind !== "repeat") return childrenOf(node);
    return Array.from({ length: copiesOf(node) }, () => node.body);
  }

  function leave(node: Regex, parts: Fragment[]): Fragment {
    const [firstState, firstTransition] = entered.pop()!;
    const start = states[firstState]!;
    const accept = node.kind === "concat" ? parts.at(-1)!.accept : addState();
    wire(node, start, accept, parts, link);
    steps.push({
      node,
      start,
      accept,
      states: [firstState, states.length],
      transitions: [firstTransition, transitions.length],
    });
    return steps.at(-1)!;
  }

  const { start, accept } = foldRegex(regex, leave, enter);
  const symbols = sortedSymbols(alphabet, symbolsOf(regex));
  const machine = { alphabet: symbols, states, start: [start], accept: [accept], transitions };
  return { machine, spans, steps };
}

type Link = (from: string, to: string, symbol?: string, span?: Span) => void;

function wire(node: Regex, start: string, accept: string, parts: Fragment[], link: Link): void {
  switch (node.kind) {
    case "empty-set":
      return;
    case "empty-word":
      return link(start, accept);
    case "symbol":
      return link(start, accept, node.symbol, node.span);
    case "class":
      return node.symbols.forEach((symbol) => link(start, accept, symbol, node.span));
    case "union":
      parts.forEach((part) => link(start, part.start));
      return parts.forEach((part) => link(part.accept, accept));
    case "concat":
      return parts.slice(1).forEach((part, i) => link(parts[i]!.accept, part.start));
    case "repeat":
      return wireCopies(node, start, accept, parts, link);
  }
}

/** A chain of copies, which may be left after `min` of them. With no bound the last one loops. */
function wireCopies(
  { min, max }: Bounds,
  start: string,
  accept: string,
  copies: Fragment[],
  link: Link,
): void {
  if (min === 0) link(start, accept);
  copies.forEach((copy, i) => {
    link(copies[i - 1]?.accept ?? start, copy.start);
    if (max === null && i === copies.length - 1) link(copy.accept, copy.start);
    if (i + 1 >= min) link(copy.accept, accept);
  });
}
