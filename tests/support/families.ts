// Machines of any size whose languages are known.
import type { Machine, Transition } from "@/lib/automata/machine";

const alphabet = ["0", "1"];
const names = (length: number, prefix: string) => Array.from({ length }, (_, i) => prefix + i);

/** The NFA of n + 1 states for "the n-th symbol from the end is `symbol`". */
export function nthFromEnd(n: number, symbol = "1"): Machine {
  const states = names(n + 1, "q");
  const transitions: Transition[] = [
    ["q0", "0", "q0"],
    ["q0", "1", "q0"],
    ["q0", symbol, "q1"],
  ];
  for (let i = 1; i < n; i++) {
    for (const a of alphabet) transitions.push([states[i]!, a, states[i + 1]!]);
  }
  return { alphabet, states, start: ["q0"], accept: [states[n]!], transitions };
}

/** The minimal DFA of `nthFromEnd(n)`, with 2ⁿ states. */
export function nthFromEndDfa(n: number): Machine {
  return binaryDfa(
    2 ** n,
    (i) => i >= 2 ** (n - 1),
    (i, a) => (2 * i + a) % 2 ** n,
  );
}

export function binaryDfa(
  size: number,
  accepts: (state: number) => boolean,
  next: (state: number, symbol: number) => number,
): Machine {
  const states = names(size, "d");
  const accept = states.filter((_, i) => accepts(i));
  const transitions = states.flatMap((from, i) =>
    alphabet.map((a): Transition => [from, a, states[next(i, Number(a))]!]),
  );
  return { alphabet, states, start: ["d0"], accept, transitions };
}

/** A line of `length` moves on one symbol, or on ε. */
export function chain(length: number, symbol = "a"): Machine {
  const states = names(length + 1, "q");
  const transitions = states.slice(1).map((to, i): Transition => [states[i]!, symbol, to]);
  return { alphabet: ["a"], states, start: ["q0"], accept: [states[length]!], transitions };
}

/** The same machine with other names, listed in another order. */
export function renamed(machine: Machine): Machine {
  const fresh = new Map(machine.states.map((old, i, all) => [old, `p${all.length - 1 - i}`]));
  const name = (old: string) => fresh.get(old)!;
  return {
    alphabet: machine.alphabet,
    states: machine.states.map(name).reverse(),
    start: machine.start.map(name),
    accept: machine.accept.map(name),
    transitions: machine.transitions
      .map(([p, a, q]): Transition => [name(p), a, name(q)])
      .reverse(),
  };
}
