import { isList, isRecord } from "./json";
import type { Layout } from "./machine";

/** What is usable of a layout. Other tools keep their own shapes here, which are no fault. */
export function readLayout(json: unknown, names: readonly string[]): Layout | undefined {
  if (!isRecord(json)) return undefined;
  const known = new Set<unknown>(names);
  const isState = (name: unknown): name is string => known.has(name);
  const states = records(json.states).flatMap(({ name, x, y }) =>
    isState(name) && isNumber(x) && isNumber(y) ? [{ name, x, y }] : [],
  );
  if (states.length === 0) return undefined;
  if (!isList(json.edges)) return { states };
  const edges = records(json.edges).flatMap(({ from, to, bend }) =>
    isState(from) && isState(to) && isNumber(bend) ? [{ from, to, bend }] : [],
  );
  return { states, edges };
}

function records(json: unknown): Readonly<Record<string, unknown>>[] {
  return isList(json) ? json.filter(isRecord) : [];
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}
