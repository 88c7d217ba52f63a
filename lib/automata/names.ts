import { quote } from "./defect-list";
import { ints } from "./ints";
import type { Machine } from "./machine";
import { type Notation, showSet } from "./notation";
import { MachineError } from "./validate";

/** The name, with as many primes as keep it apart from those taken. */
export function freshName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  while (taken.has(name)) name += "'";
  return name;
}

/** `{q0,q1}`. Different sets get different names: that of the one state `1,2` is `{"1,2"}`. */
export function subsetName(members: readonly string[], notation?: Notation): string {
  return showSet(members.map(asMember), notation);
}

export function pairName(left: string, right: string): string {
  return `(${asMember(left)},${asMember(right)})`;
}

/** Quotes a name unless a reader could tell where it ends in a list. */
function asMember(name: string): string {
  let depth = 0;
  for (let i = 0; i < name.length; i++) {
    const sign = name[i];
    if (sign === "(" || sign === "[" || sign === "{") depth++;
    else if (sign === ")" || sign === "]" || sign === "}") depth--;
    if (depth < 0 || sign === '"' || (sign === "," && depth === 0)) return JSON.stringify(name);
  }
  return depth === 0 && name !== "" ? name : JSON.stringify(name);
}

/** The names of numbered states, in the machine's own order. */
export function stateNames(machine: Machine, states: readonly number[] | Int32Array): string[] {
  const sorted = ints(states.length);
  sorted.set(states);
  const names: string[] = [];
  for (const state of sorted.sort()) names.push(machine.states[state]!);
  return names;
}

/** Throws `MachineError` for a name that the machine does not have. */
export function stateNumbers(machine: Machine, names: readonly string[]): number[] {
  const numbers = new Map(machine.states.map((name, state) => [name, state]));
  return names.map((name) => {
    const state = numbers.get(name);
    if (state !== undefined) return state;
    const message = `${quote(name)} is not one of the machine's states.`;
    throw new MachineError([{ code: "unknown-state", message }]);
  });
}
