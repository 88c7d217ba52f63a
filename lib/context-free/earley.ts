import type { Budget } from "../automata/budget";
import type { Numbered } from "./numbered";

/** A rule with its first `dot` symbols matched, from `origin` up to the item's own place. */
interface Item {
  readonly rule: number;
  readonly dot: number;
  readonly origin: number;
  /** How it was first reached, and one other way. The first ways never form a cycle. */
  readonly way: Way | undefined;
  other: Way | undefined;
}

/** The item before, and the part that the symbol between them derives, unless it is a terminal. */
interface Way {
  readonly before: Item;
  readonly part: Part | undefined;
}

/** A variable that derives a stretch of the word: its first finished item, and one other. */
export interface Part {
  readonly way: Item;
  other: Item | undefined;
}

export interface Chart {
  /** The whole word, if it is derived. */
  readonly whole: Part | undefined;
  /** The length of the longest prefix that begins some word of the language. */
  readonly reached: number;
  /** The terminals that could follow that prefix. */
  readonly expected: readonly number[];
}

const ITEM_STEPS = 24;
const LOOK_STEPS = 6;

/**
 * Earley's algorithm, which takes any grammar as it is written: left recursion, empty rules and
 * cycles. Cubic in the word's length at worst, and quadratic for an unambiguous grammar.
 */
export function earley(grammar: Numbered, word: readonly number[], budget: Budget): Chart {
  const { rules, rulesOf, start } = grammar;
  budget.spend(rules.length);
  let dots = 0;
  const firstDot = rules.map(({ body }) => (dots += body.length + 1) - body.length - 1);
  const waitingAt: Map<number, Item[]>[] = [];
  let scanned: Item[] = [];

  for (let place = 0; ; place++) {
    const items = new Map<number, Item>();
    const parts = new Map<number, Part>();
    const waiting = new Map<number, Item[]>();
    const scanning: Item[] = [];
    waitingAt.push(waiting);
    budget.spend(4 * ITEM_STEPS);

    const add = (rule: number, dot: number, origin: number, before?: Item, part?: Part): void => {
      const key = origin * dots + firstDot[rule]! + dot;
      const known = items.get(key);
      budget.spend(known ? LOOK_STEPS : ITEM_STEPS);
      if (known) known.other ??= before && { before, part };
      else items.set(key, { rule, dot, origin, way: before && { before, part }, other: undefined });
    };
    const advance = (item: Item, part?: Part): void =>
      add(item.rule, item.dot + 1, item.origin, item, part);
    const predict = (variable: number): Item[] => {
      const none: Item[] = [];
      waiting.set(variable, none);
      for (const rule of rulesOf[variable]!) add(rule, 0, place);
      return none;
    };
    const complete = (item: Item, head: number): void => {
      const key = item.origin * rulesOf.length + head;
      const known = parts.get(key);
      if (known) return void (known.other ??= item);
      const part = { way: item, other: undefined };
      parts.set(key, part);
      for (const waiter of waitingAt[item.origin]!.get(head)!) advance(waiter, part);
    };

    if (place === 0) predict(start);
    for (const item of scanned) advance(item);
    for (const item of items.values()) {
      const { head, body } = rules[item.rule]!;
      const next = body[item.dot];
      if (next === undefined) complete(item, head);
      else if (next < 0) scanning.push(item);
      else {
        (waiting.get(next) ?? predict(next)).push(item);
        // The variable may have derived the empty word here before this item came to wait for it.
        const empty = parts.get(place * rulesOf.length + next);
        if (empty) advance(item, empty);
      }
    }

    const terminalOf = ({ rule, dot }: Item): number => ~rules[rule]!.body[dot]!;
    scanned = scanning.filter((item) => terminalOf(item) === word[place]);
    if (scanned.length > 0) continue;
    const whole = place === word.length ? parts.get(start) : undefined;
    return { whole, reached: place, expected: [...new Set(scanning.map(terminalOf))] };
  }
}

/**
 * The rules of a leftmost derivation. With `second`, of another tree, which leaves the first at the
 * first choice that it meets; if there is no choice, the word has one tree and this gives nothing.
 */
export function leftmostRules(whole: Part, budget: Budget, second = false): number[] | undefined {
  let mustLeave = second;
  function choose<T>({ way, other }: { way: T; other: T | undefined }): T {
    if (!mustLeave || other === undefined) return way;
    mustLeave = false;
    return other;
  }
  const used: number[] = [];
  const pending = [whole];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const finished = choose(part);
    used.push(finished.rule);
    budget.spend(ITEM_STEPS * (1 + finished.dot));
    for (let way = choose(finished); way; way = choose(way.before)) {
      if (way.part) pending.push(way.part);
    }
  }
  return mustLeave ? undefined : used;
}

/** A symbol outside the alphabet becomes a number that no terminal has. */
export function encodeWord({ alphabet }: Numbered, word: string): number[] {
  return Array.from(word, (symbol) => alphabet.indexOf(symbol));
}

export function derives(grammar: Numbered, word: string, budget: Budget): boolean {
  return earley(grammar, encodeWord(grammar, word), budget).whole !== undefined;
}
