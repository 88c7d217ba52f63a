import { edgeKey, type Ends } from "../../../../drawing/edges";
import type { EdgeShape, Scene, StateShape } from "../../../../drawing/scene";

/** A state, by its name, or an edge, by its ends. */
export type Item = string | Ends;

export function itemKey(item: Item): string {
  return typeof item === "string" ? `state ${item}` : `edge ${edgeKey(item)}`;
}

export function toggled(items: readonly Item[], item: Item): Item[] {
  const others = items.filter((other) => itemKey(other) !== itemKey(item));
  return others.length < items.length ? others : [...items, item];
}

export interface Shapes {
  readonly states: readonly StateShape[];
  readonly edges: readonly EdgeShape[];
}

/** The shapes of those items that still exist. */
export function shapesOf(scene: Scene, items: readonly Item[]): Shapes {
  const keys = new Set(items.map(itemKey));
  return {
    states: scene.states.filter(({ name }) => keys.has(itemKey(name))),
    edges: scene.edges.filter((edge) => keys.has(itemKey(edge))),
  };
}

export function namesOf({ states }: Shapes): string[] {
  return states.map(({ name }) => name);
}

export function onlyState({ states, edges }: Shapes): StateShape | undefined {
  return states.length === 1 && edges.length === 0 ? states[0] : undefined;
}

export function onlyEdge({ states, edges }: Shapes): EdgeShape | undefined {
  return edges.length === 1 && states.length === 0 ? edges[0] : undefined;
}

function cycle<T>(list: readonly T[], index: number, step: number): T | undefined {
  return list.at(index < 0 ? Math.min(0, step) : (index + step) % list.length);
}

/** Every state is reached in the order of the table, wherever it is drawn. */
export function nextState(scene: Scene, from: Item | undefined, step: 1 | -1): Item | undefined {
  const name = typeof from === "object" ? from.from : from;
  const index = scene.states.findIndex((state) => state.name === name);
  return cycle(scene.states, index, step)?.name;
}

/** Goes round a state and the edges that leave it. */
export function nextEdge(scene: Scene, from: Item | undefined, step: 1 | -1): Item | undefined {
  if (from === undefined) return scene.states[0]?.name;
  const name = typeof from === "object" ? from.from : from;
  const ring: Item[] = [name, ...scene.edges.filter((edge) => edge.from === name)];
  return cycle(ring, ring.map(itemKey).indexOf(itemKey(from)), step);
}
