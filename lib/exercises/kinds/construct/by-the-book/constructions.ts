// The books' constructions of an NFA from an expression.
import type { Budget } from "../../../../automata/budget";
import { EPSILON, type Machine, type Transition } from "../../../../automata/machine";
import { spendOnJson } from "../../../../automata/output";
import { childrenOf, foldRegex, type Regex } from "../../../../automata/regex/syntax";

export type Construction = "thompson" | "sipser" | "linz";

export interface Style {
  readonly construction: Construction;
  /** Thompson's concatenation as compiler books have it: the two parts share a state. */
  readonly merges?: boolean;
}

/** The machine for one part of the expression, with the names that it has in the whole. */
export interface Part {
  readonly node: Regex;
  readonly machine: Machine;
}

const STAR = { kind: "repeat", min: 0, max: null } as const;
const EMPTY_WORD: Regex = { kind: "empty-word" };

/** The books know only union, concatenation and star, so the rest is written with those. */
export function basic(regex: Regex, budget: Budget): Regex {
  const all = (kind: "union" | "concat", parts: Regex[]): Regex =>
    parts.length > 1 ? { kind, parts } : (parts[0] ?? EMPTY_WORD);
  return foldRegex<Regex>(regex, (node, parts) => {
    if (node.kind === "class")
      return all(
        "union",
        node.symbols.map((symbol) => ({ kind: "symbol", symbol })),
      );
    if (node.kind === "union" || node.kind === "concat") return all(node.kind, parts);
    if (node.kind !== "repeat") return node;
    const [body, { min, max }] = [parts[0]!, node];
    budget.spend(max ?? min);
    const rest =
      max === null
        ? [{ ...STAR, body }]
        : Array<Regex>(max - min).fill(all("union", [body, EMPTY_WORD]));
    return all("concat", [...Array<Regex>(min).fill(body), ...rest]);
  });
}

export const GROUPINGS = ["left", "right", "at once"] as const;

/** Decides what `a+b+c` and `abc` are made of. With `flat`, brackets within them are ignored. */
export function grouped(
  regex: Regex,
  grouping: (typeof GROUPINGS)[number],
  flat: boolean,
  budget: Budget,
): Regex {
  const members = (node: Regex): readonly Regex[] =>
    childrenOf(node).flatMap((part) =>
      flat && part.kind === node.kind && "parts" in part ? members(part) : [part],
    );
  const regroup = (node: Regex, parts: Regex[]): Regex => {
    spendOnJson(budget, 1);
    if (node.kind === "repeat") return { ...node, body: parts[0]! };
    if (!("parts" in node)) return node;
    const { kind } = node;
    if (grouping === "at once") return { kind, parts };
    if (grouping === "left") return parts.reduce((a, b) => ({ kind, parts: [a, b] }));
    return parts.reduceRight((b, a) => ({ kind, parts: [a, b] }));
  };
  return foldRegex(regex, regroup, members);
}

/** The parts of a `basic` expression from the leaves up, so the last is the whole. */
export function construct(
  regex: Regex,
  style: Style,
  alphabet: readonly string[],
  budget: Budget,
): Part[] {
  const parts: Part[] = [];
  const made: string[] = [];
  const starts: string[] = [];
  const fresh = (): string => made[made.push(`q${made.length}`) - 1]!;
  // A start is made on the way down, so that names run from left to right.
  const enter = (node: Regex): readonly Regex[] => {
    if (node.kind !== "concat" || style.construction === "linz") starts.push(fresh());
    return childrenOf(node);
  };
  const leave = (node: Regex, inner: Machine[]): Machine => {
    const isChain = node.kind === "concat" && style.construction !== "linz";
    const wire = style.construction === "sipser" ? sipser : withOneExit;
    const { start, accept, moves } = isChain
      ? chain(inner)
      : wire(node, starts.pop()!, inner, fresh, style);
    const states = new Set([start, ...inner.flatMap((each) => each.states), ...accept]);
    const transitions = [...inner.flatMap((each) => each.transitions), ...moves];
    spendOnJson(budget, states.size + transitions.length);
    const machine = {
      alphabet,
      states: [...states],
      start: [start],
      accept,
      transitions: distinct(transitions),
    };
    parts.push({ node, machine });
    return machine;
  };
  foldRegex(regex, leave, enter);
  return style.merges ? merged(parts) : parts;
}

interface Wiring {
  readonly start: string;
  readonly accept: readonly string[];
  readonly moves: readonly Transition[];
}

function links(from: readonly string[], to: readonly string[]): Transition[] {
  return from.flatMap((a) => to.map((b): Transition => [a, EPSILON, b]));
}

function distinct(moves: readonly Transition[]): Transition[] {
  return [...new Map(moves.map((move) => [move.join(" "), move])).values()];
}

function chain(inner: readonly Machine[]): Wiring {
  const moves = inner.slice(1).flatMap(({ start }, i) => links(inner[i]!.accept, start));
  return { start: inner[0]!.start[0]!, accept: inner.at(-1)!.accept, moves };
}

function sipser(
  node: Regex,
  start: string,
  inner: readonly Machine[],
  fresh: () => string,
): Wiring {
  if (node.kind === "symbol") {
    const end = fresh();
    return { start, accept: [end], moves: [[start, node.symbol, end]] };
  }
  const [ins, outs] = [inner.flatMap((each) => each.start), inner.flatMap((each) => each.accept)];
  if (node.kind === "union") return { start, accept: outs, moves: links([start], ins) };
  const accept = node.kind === "empty-set" ? [] : [start, ...outs];
  return { start, accept, moves: links(accept, ins) };
}

function withOneExit(
  node: Regex,
  start: string,
  inner: readonly Machine[],
  fresh: () => string,
  style: Style,
): Wiring {
  const end = fresh();
  const row = node.kind === "concat" ? chain(inner) : undefined;
  const ins = row ? [row.start] : inner.flatMap((each) => each.start);
  const outs = row ? row.accept : inner.flatMap((each) => each.accept);
  const moves = [...links([start], ins), ...(row?.moves ?? []), ...links(outs, [end])];
  if (node.kind === "symbol") moves.push([start, node.symbol, end]);
  if (node.kind === "empty-word" || node.kind === "repeat") moves.push([start, EPSILON, end]);
  if (node.kind === "repeat") {
    moves.push(...(style.construction === "linz" ? links([end], [start]) : links(outs, ins)));
  }
  return { start, accept: [end], moves };
}

/** Contracts the moves that join the parts of each concatenation. */
function merged(parts: readonly Part[]): Part[] {
  const sameAs = new Map<string, string>();
  const open: Machine[] = [];
  for (const { node, machine } of parts) {
    const inner = open.splice(open.length - childrenOf(node).length);
    if (node.kind === "concat") for (const [from, , to] of chain(inner).moves) sameAs.set(to, from);
    open.push(machine);
  }
  const name = (state: string): string => sameAs.get(state) ?? state;
  return parts.map(({ node, machine: { alphabet, states, start, accept, transitions } }) => ({
    node,
    machine: {
      alphabet,
      states: [...new Set(states.map(name))],
      start: start.map(name),
      accept,
      transitions: transitions
        .filter(([from, , to]) => sameAs.get(to) !== from)
        .map(([from, symbol, to]): Transition => [name(from), symbol, name(to)]),
    },
  }));
}
