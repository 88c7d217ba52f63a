import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { autoLayout } from "../../../drawing/auto-layout";

function isMachine(value: object): value is Machine {
  return ["alphabet", "states", "start", "accept", "transitions"].every((key) => key in value);
}

/** Gives each machine in a view or a solution a layout, so the browser needs no Graphviz. */
export async function layOutMachines<Value>(value: Value, notation: Notation): Promise<Value> {
  if (typeof value !== "object" || value === null) return value;
  if (isMachine(value))
    return value.layout ? value : ((await autoLayout(value, notation)) as Value);
  const parts = await Promise.all(
    Object.entries(value).map(
      async ([key, part]: [string, unknown]) =>
        [key, await layOutMachines(part, notation)] as const,
    ),
  );
  return (
    Array.isArray(value) ? parts.map(([, part]) => part) : Object.fromEntries(parts)
  ) as Value;
}
