import type { LabelGraph, Vertex } from "./label-graph";

/**
 * Removes the vertices one by one, each time the one whose removal adds least to the labels (the
 * weight of Delgado and Morais, 2004). Finding the best order is hard, and this is only a good one.
 */
export function* removeCheapestFirst(
  graph: LabelGraph,
  vertices: readonly Vertex[],
): Generator<Vertex> {
  const { budget } = graph.terms;
  const places = new Map(vertices.map((vertex, place) => [vertex, place]));
  const weights = Float64Array.from(vertices, weight);
  while (places.size > 0) {
    budget.spend(weights.length >> 3);
    let best = 0;
    for (let i = 1; i < weights.length; i++) if (weights[i]! < weights[best]!) best = i;
    const vertex = vertices[best]!;
    graph.remove(vertex);
    places.delete(vertex);
    weights[best] = Infinity;
    for (const neighbour of [...vertex.into.keys(), ...vertex.outOf.keys()]) {
      const place = places.get(neighbour);
      if (place === undefined) continue;
      budget.spend(neighbour.into.size + neighbour.outOf.size);
      weights[place] = weight(neighbour);
    }
    yield vertex;
  }
}

function weight({ into, outOf, loop }: Vertex): number {
  let [before, after] = [0, 0];
  for (const label of into.values()) before += label.size;
  for (const label of outOf.values()) after += label.size;
  const around = loop.kind === "empty-set" ? 0 : loop.size + 1;
  const growth =
    before * (outOf.size - 1) + after * (into.size - 1) + around * (into.size * outOf.size - 1);
  // Of equals the one with the shortest labels, so that a chain is joined in halves, in n log n.
  const total = growth + 1 - 1 / (1 + before + after + around);
  return total < Infinity ? total : Number.MAX_VALUE;
}
