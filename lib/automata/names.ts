import { quote } from "./defect-list";
import type { Machine } from "./machine";
import { MachineError } from "./validate";

/** The name, with as many primes as keep it apart from those taken. */
export function freshName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  while (taken.has(name)) name += "'";
  return name;
}

/** The names of numbered states, in the machine's own order. */
export function stateNames(machine: Machine, states: Iterable<number>): string[] {
  return [...states].sort((p, q) => p - q).map((state) => machine.states[state]!);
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
