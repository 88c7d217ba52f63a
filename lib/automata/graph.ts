import { groupByKey, ints } from "./ints";
import type { Nfa } from "./nfa";

/** Every edge turned round, and start and accepting states swapped. It may have no start. */
export function reversed(nfa: Nfa): Nfa {
  const { alphabet, size } = nfa;
  const source = ints(nfa.target.length);
  for (let state = 0; state < size; state++)
    source.fill(state, nfa.first[state], nfa.first[state + 1]);
  const columns = nfa.symbol.map((a) => a + 1);
  const bySymbol = groupByKey(columns, alphabet.length + 1).order;
  const { first, order } = groupByKey(nfa.target, size, bySymbol);
  const accepting = new Uint8Array(size);
  for (const state of nfa.start) accepting[state] = 1;
  return {
    alphabet,
    size,
    start: [...nfa.accepting.keys()].filter((state) => nfa.accepting[state] === 1),
    accepting,
    first,
    symbol: order.map((edge) => nfa.symbol[edge]!),
    target: order.map((edge) => source[edge]!),
  };
}

/** The states that some word leads to, in breadth-first order. */
export function reachable({ start, first, target }: Nfa): Set<number> {
  const seen = new Set(start);
  for (const state of seen) {
    for (let edge = first[state]!; edge < first[state + 1]!; edge++) seen.add(target[edge]!);
  }
  return seen;
}

/** The states on some path from a start state to an accepting one. */
export function useful(nfa: Nfa): Set<number> {
  const live = reachable(reversed(nfa));
  return new Set([...reachable(nfa)].filter((state) => live.has(state)));
}

/** Kosaraju's algorithm: for each state, one member of its strongly connected component. */
export function components(nfa: Nfa): Int32Array {
  const { first, target } = reversed(nfa);
  const component = ints(nfa.size).fill(-1);
  for (const root of postorder(nfa).reverse()) {
    const stack = [root];
    while (stack.length > 0) {
      const state = stack.pop()!;
      if (component[state] !== -1) continue;
      component[state] = root;
      for (let edge = first[state]!; edge < first[state + 1]!; edge++) stack.push(target[edge]!);
    }
  }
  return component;
}

function postorder({ size, first, target }: Nfa): number[] {
  const order: number[] = [];
  const cursor = first.slice();
  const seen = new Uint8Array(size);
  const stack: number[] = [];
  const enter = (state: number): void => {
    if (seen[state] === 0) stack.push(state);
    seen[state] = 1;
  };
  for (let root = 0; root < size; root++) {
    enter(root);
    while (stack.length > 0) {
      const state = stack.at(-1)!;
      if (cursor[state]! < first[state + 1]!) enter(target[cursor[state]!++]!);
      else order.push(stack.pop()!);
    }
  }
  return order;
}
