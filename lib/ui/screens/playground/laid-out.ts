import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { withPositions } from "../../../drawing/placement";

const done = new WeakMap<Machine, Machine>();

/** The machine with its own layout, or else Graphviz's, or a plain one if that cannot be loaded. */
export async function laidOut(machine: Machine, notation: Notation): Promise<Machine> {
  if (machine.layout) return withPositions(machine);
  try {
    const { autoLayout } = await import("../../../drawing/auto-layout");
    const result = done.get(machine) ?? (await autoLayout(machine, notation));
    done.set(machine, result);
    return result;
  } catch {
    return withPositions(machine);
  }
}
