import { groupByKey, ints } from "./ints";
import { isList, isRecord } from "./json";
import { EPSILON, type Machine } from "./machine";
import { isCleanText, isSymbol, sortedSymbols } from "./symbols";
import { MachineError, machineDefects } from "./validate";

/** The `symbol` of an ε-edge. */
export const EPSILON_EDGE = -1;

/**
 * A machine on integers: state `i` is `machine.states[i]`, and symbol `a` is `alphabet[a]`.
 * The edges of `q` are those from `first[q]` up to `first[q + 1] - 1`, in order of symbol, so with
 * ε first. An edge may be repeated.
 */
export interface Nfa {
  /** In code-point order. */
  readonly alphabet: readonly string[];
  readonly size: number;
  readonly start: readonly number[];
  readonly accepting: Uint8Array;
  readonly first: Int32Array;
  readonly symbol: Int32Array;
  readonly target: Int32Array;
}

/**
 * Checks and numbers a machine in one pass, over its own alphabet and `extraSymbols`. The pass only
 * notices that something is wrong; `machineDefects` then says what, in the `MachineError`.
 */
export function compile(machine: Machine, extraSymbols: readonly string[] = []): Nfa {
  const nfa = hasLists(machine) && tryCompile(machine, extraSymbols);
  if (!nfa) throw new MachineError(machineDefects(machine));
  return nfa;
}

/** Both machines over the union of their alphabets. */
export function compilePair(left: Machine, right: Machine): [Nfa, Nfa] {
  if (!hasLists(right)) throw new MachineError(machineDefects(right));
  const first = compile(left, right.alphabet);
  return [first, compile(right, first.alphabet)];
}

function hasLists(json: unknown): boolean {
  return (
    isRecord(json) &&
    isList(json.states) &&
    isList(json.start) &&
    isList(json.accept) &&
    isList(json.transitions) &&
    isList(json.alphabet) &&
    json.alphabet.findIndex((symbol) => typeof symbol !== "string" || !isSymbol(symbol)) < 0
  );
}

function tryCompile(machine: Machine, extraSymbols: readonly string[]): Nfa | undefined {
  const numbers = numberStates(machine.states);
  if (!numbers || machine.start.length === 0) return undefined;
  const start: number[] = [];
  for (const name of machine.start) {
    const state = numbers.get(name);
    if (state === undefined) return undefined;
    start.push(state);
  }
  const accepting = new Uint8Array(numbers.size);
  for (const name of machine.accept) {
    const state = numbers.get(name);
    if (state === undefined) return undefined;
    accepting[state] = 1;
  }
  const alphabet = sortedSymbols(machine.alphabet, extraSymbols);
  const edges = compileEdges(machine, numbers, alphabet);
  if (!edges) return undefined;
  const { first, symbol, target } = edges;
  return { alphabet, size: numbers.size, start, accepting, first, symbol, target };
}

function numberStates(names: readonly string[]): Map<string, number> | undefined {
  const numbers = new Map<string, number>();
  for (let state = 0; state < names.length; state++) {
    const name = names[state];
    if (typeof name !== "string" || !isCleanText(name)) return undefined;
    numbers.set(name, state);
  }
  return numbers.size === names.length ? numbers : undefined;
}

function compileEdges(
  machine: Machine,
  states: ReadonlyMap<string, number>,
  alphabet: readonly string[],
): Pick<Nfa, "first" | "symbol" | "target"> | undefined {
  // A column is a symbol's number plus one, so that ε sorts first.
  const columns = new Map<string, number>();
  for (const symbol of machine.alphabet) columns.set(symbol, 0);
  alphabet.forEach((symbol, a) => columns.has(symbol) && columns.set(symbol, a + 1));
  columns.set(EPSILON, 0);

  const count = machine.transitions.length;
  const [froms, ons, tos] = [ints(count), ints(count), ints(count)];
  let fromName: string | undefined;
  let from: number | undefined;
  for (let i = 0; i < count; i++) {
    const move = machine.transitions[i];
    if (!isList(move) || move.length !== 3) return undefined;
    // Looking up names is most of the work, and a state's moves usually come together.
    if (move[0] !== fromName) from = states.get((fromName = move[0]));
    const on = columns.get(move[1]);
    const to = states.get(move[2]);
    if (from === undefined || on === undefined || to === undefined) return undefined;
    froms[i] = from;
    ons[i] = on;
    tos[i] = to;
  }

  const { first, order } = groupByKey(
    froms,
    states.size,
    groupByKey(ons, alphabet.length + 1).order,
  );
  const [symbol, target] = [ints(count), ints(count)];
  for (let edge = 0; edge < count; edge++) {
    symbol[edge] = ons[order[edge]!]! - 1;
    target[edge] = tos[order[edge]!]!;
  }
  return { first, symbol, target };
}
