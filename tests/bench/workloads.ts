import type { Machine, Transition } from "@/lib/automata/machine";
import { binaryDfa } from "@/tests/support/families";

export interface Pair {
  readonly left: Machine;
  readonly right: Machine;
}

const alphabet = ["0", "1"];

/** As if read from a file: no string is shared or built by concatenation. */
export function asParsed<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

/** ε-NFAs of 3 to 8 states, each with its subset DFA. Every other DFA has one slip. */
export function classroomPairs(count: number): Pair[] {
  const random = mulberry32(1);
  return Array.from({ length: count }, (_, i) => {
    const size = 3 + Math.floor(random() * 6);
    for (;;) {
      const left = randomNfa(size, random);
      const right = subsetDfa(left);
      if (right.states.length >= 3) return { left, right: i % 2 ? slipped(right, random) : right };
    }
  });
}

export function randomDfa(size: number): Machine {
  const random = mulberry32(1);
  return binaryDfa(
    size,
    () => random() < 0.5,
    () => Math.floor(random() * size),
  );
}

type Random = () => number;

function mulberry32(seed: number): Random {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), seed | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[Math.floor(random() * items.length)]!;
}

/** A state has on average 1.25 moves on each symbol and 0.3 on ε. At least one state accepts. */
function randomNfa(size: number, random: Random): Machine {
  const states = Array.from({ length: size }, (_, i) => `q${i}`);
  const transitions: Transition[] = [];
  for (const p of states) {
    for (const q of states) {
      for (const a of alphabet) if (random() < 1.25 / size) transitions.push([p, a, q]);
      if (p !== q && random() < 0.3 / (size - 1)) transitions.push([p, "", q]);
    }
  }
  const some = states.filter(() => random() < 0.3);
  const accept = some.length > 0 ? some : [pick(states, random)];
  return { alphabet, states, start: ["q0"], accept, transitions };
}

/** Written out here, so that the workload does not depend on the code that it measures. */
function subsetDfa(nfa: Machine): Machine {
  const move = (set: readonly string[], a: string) =>
    nfa.transitions.filter(([p, on]) => on === a && set.includes(p)).map(([, , q]) => q);
  const sets: string[][] = [];
  const numberOfClosure = (from: readonly string[]) => {
    const closure = new Set(from);
    for (const p of closure) for (const q of move([p], "")) closure.add(q);
    const set = [...closure].sort();
    const known = sets.findIndex((other) => other.join() === set.join());
    return known >= 0 ? known : sets.push(set) - 1;
  };
  numberOfClosure(nfa.start);
  const next: number[][] = [];
  for (const set of sets) next.push(alphabet.map((a) => numberOfClosure(move(set, a))));
  const accepts = (i: number) => sets[i]!.some((q) => nfa.accept.includes(q));
  return binaryDfa(sets.length, accepts, (i, a) => next[i]![a]!);
}

/** Redirects one transition or flips one accepting flag. The language may stay the same. */
function slipped(dfa: Machine, random: Random): Machine {
  if (random() < 0.5) {
    const edge = pick(dfa.transitions, random);
    const to = pick(
      dfa.states.filter((q) => q !== edge[2]),
      random,
    );
    const transitions = dfa.transitions.with(dfa.transitions.indexOf(edge), [edge[0], edge[1], to]);
    return { ...dfa, transitions };
  }
  const flipped = pick(dfa.states, random);
  return { ...dfa, accept: dfa.states.filter((q) => dfa.accept.includes(q) !== (q === flipped)) };
}
