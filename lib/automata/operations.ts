import { Budget } from "./budget";
import { isDeterministic } from "./determinism";
import { determinize } from "./determinize";
import { intersection } from "./intersection";
import { EPSILON, type Machine, type Transition } from "./machine";
import { freshName } from "./names";
import type { Notation } from "./notation";
import { spendOnJson, spendOnName } from "./output";
import { complete } from "./shape";
import { checked } from "./validate";

export { intersection };

/** A new start state with ε-moves to both machines. Names that clash get primes on the right. */
export function union(a: Machine, b: Machine, budget = new Budget()): Machine {
  const [left, right] = apart(a, b, budget);
  return withNewStart(sideBySide([left, right]));
}

export function concatenation(a: Machine, b: Machine, budget = new Budget()): Machine {
  return inSeries(apart(a, b, budget), budget);
}

/** The start state is new, since making the old one accept would let in words that return to it. */
export function star(given: Machine, budget = new Budget()): Machine {
  const machine = checked(given);
  const [accept, start] = [new Set(machine.accept), new Set(machine.start)];
  const others = machine.transitions.filter(
    ([from, symbol, to]) => !(symbol === EPSILON && accept.has(from) && start.has(to)),
  );
  const transitions = others.concat(links(machine.accept, machine.start, budget));
  const result = withNewStart({ ...machine, transitions });
  return { ...result, accept: [...result.start, ...result.accept] };
}

/** Copies of the machine in series. State `q` of the second copy is named `q_2`. */
export function power(given: Machine, exponent: number, budget = new Budget()): Machine {
  if (!Number.isInteger(exponent) || exponent < 0) {
    throw new RangeError(`An exponent must be a whole number from 0 up, not ${exponent}.`);
  }
  const machine = checked(given);
  if (exponent === 0) {
    return { ...machine, states: ["s"], start: ["s"], accept: ["s"], transitions: [] };
  }
  spendOnJson(budget, exponent * COPY_ITEMS);
  const copies = Array.from({ length: exponent }, (_, i) =>
    renamed(machine, (state) => `${state}_${i + 1}`, budget),
  );
  return inSeries(copies, budget);
}

/** Every move turned round. It gets a new start state unless just one state accepted. */
export function reversal(given: Machine): Machine {
  const machine = checked(given);
  const turned: Machine = {
    ...machine,
    start: machine.accept,
    accept: machine.start,
    transitions: machine.transitions.map(([from, symbol, to]) => [to, symbol, from]),
  };
  return turned.start.length === 1 ? turned : withNewStart(turned);
}

/** A complete DFA for the other words over the machine's alphabet. */
export function complement(machine: Machine, budget = new Budget()): Machine {
  return withAcceptanceSwapped(completeDfa(machine, [], budget));
}

/** A DFA keeps its names, and anything else goes through the subset construction. */
export function completeDfa(
  given: Machine,
  extraSymbols: readonly string[],
  budget: Budget,
  notation?: Notation,
): Machine {
  const machine = checked(given);
  const alphabet = [...new Set([...machine.alphabet, ...extraSymbols])];
  return isDeterministic(machine)
    ? complete(machine, { alphabet, budget })
    : determinize({ ...machine, alphabet }, { budget, notation });
}

/** A machine's own object and lists. */
const COPY_ITEMS = 8;

function withAcceptanceSwapped(dfa: Machine): Machine {
  const accepted = new Set(dfa.accept);
  return { ...dfa, accept: dfa.states.filter((state) => !accepted.has(state)) };
}

function withNewStart(machine: Machine): Machine {
  const start = freshName("s", new Set(machine.states));
  const entries = machine.start.map((old): Transition => [start, EPSILON, old]);
  return {
    ...machine,
    states: [start, ...machine.states],
    start: [start],
    transitions: [...entries, ...machine.transitions],
  };
}

function links(from: readonly string[], to: readonly string[], budget: Budget): Transition[] {
  spendOnJson(budget, 2 * from.length * to.length);
  return from.flatMap((p) => to.map((q): Transition => [p, EPSILON, q]));
}

function apart(a: Machine, b: Machine, budget: Budget): [Machine, Machine] {
  const [left, right] = [checked(a), checked(b)];
  const clashing = new Set(left.states);
  const taken = new Set([...left.states, ...right.states]);
  const rename = (state: string): string => {
    const name = clashing.has(state) ? freshName(state, taken) : state;
    taken.add(name);
    return name;
  };
  return [left, renamed(right, rename, budget)];
}

function renamed(machine: Machine, rename: (state: string) => string, budget: Budget): Machine {
  spendOnJson(budget, machine.states.length + machine.transitions.length);
  spendOnName(budget, machine.states);
  const names = new Map(machine.states.map((state) => [state, rename(state)]));
  const name = (state: string): string => names.get(state)!;
  return {
    alphabet: machine.alphabet,
    states: [...names.values()],
    start: machine.start.map(name),
    accept: machine.accept.map(name),
    transitions: machine.transitions.map(([from, symbol, to]) => [name(from), symbol, name(to)]),
  };
}

/** The parts must share no names. */
function sideBySide(parts: readonly Machine[]): Machine {
  const alphabets = new Set(parts.map((part) => part.alphabet));
  return {
    alphabet: [...new Set([...alphabets].flat())],
    states: parts.flatMap((part) => part.states),
    start: parts.flatMap((part) => part.start),
    accept: parts.flatMap((part) => part.accept),
    transitions: parts.flatMap((part) => part.transitions),
  };
}

function inSeries(parts: readonly Machine[], budget: Budget): Machine {
  const all = sideBySide(parts);
  const joins = parts.slice(1).flatMap((part, i) => links(parts[i]!.accept, part.start, budget));
  return {
    ...all,
    start: parts[0]!.start,
    accept: parts.at(-1)!.accept,
    transitions: [...all.transitions, ...joins],
  };
}
