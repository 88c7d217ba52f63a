import type { Notation } from "../automata/notation";
import { edgeArrow } from "./arrow";
import { edgeKey, pairKey } from "./edges";
import { boxOf } from "./metrics";
import { withPositions } from "./placement";
import { bendChoices, PAIR_BEND, statesHit } from "./routing";
import { buildScene, type EdgeShape, type Scene, type StateShape } from "./scene";
import type { Drawing, Sort } from "./sort";
import { Traffic } from "./traffic";
import { grow, overlap } from "./vector";

/** Costs are in cells of traffic; a square crossing is about three. */
const THROUGH_STATE = 40;
const LABEL_CLASH = 15;
const PER_PIXEL_OF_BEND = 0.02;
const ANY_BEND = 1;
const PASSES = 2;

function endsOf({ states }: Scene, edge: EdgeShape): [StateShape, StateShape] {
  const shapeOf = (name: string): StateShape =>
    states.find((state) => state.name === name) as StateShape;
  return [shapeOf(edge.from), shapeOf(edge.to)];
}

function detourCost(scene: Scene, edge: EdgeShape, bend: number): number {
  const hits = statesHit(...endsOf(scene, edge), bend, scene.states);
  return (
    THROUGH_STATE * hits +
    (Math.abs(bend) > PAIR_BEND ? ANY_BEND : 0) +
    PER_PIXEL_OF_BEND * Math.abs(bend)
  );
}

/** Bends edges away from each other, which is too slow to do at every frame of a drag. */
export function untangle<D extends Drawing>(machine: D, notation: Notation, sort: Sort): D {
  const scene = buildScene(machine, notation, sort);
  const edges = scene.edges.filter(({ from, to }) => from !== to);
  const routes = new Map(edges.map((edge) => [edgeKey(edge), edge]));
  const traffic = new Traffic();
  for (const { curve } of edges) traffic.add(curve);

  for (let pass = 0; pass < PASSES; pass++) {
    for (const [key, edge] of routes) {
      traffic.add(edge.curve, -1);
      const cost = (route: EdgeShape): number =>
        traffic.along(route.curve) + detourCost(scene, route, route.bend);
      let best = { route: edge, cost: cost(edge) };
      for (const bend of best.cost > 0
        ? bendChoices(routes.get(pairKey(edge.to, edge.from))?.bend)
        : []) {
        const route = { ...edge, ...edgeArrow(...endsOf(scene, edge), bend), bend };
        const tried = { route, cost: cost(route) };
        if (tried.cost < best.cost) best = tried;
      }
      routes.set(key, best.route);
      traffic.add(best.route.curve);
    }
  }

  // An edge with no stored bend finds a new way when its states move, so store only what differs.
  const changed = new Set(
    edges.filter((edge) => routes.get(edgeKey(edge))?.bend !== edge.bend).map(edgeKey),
  );
  const bends = [...routes.values()]
    .filter(({ from, to }) => changed.has(pairKey(from, to)) || changed.has(pairKey(to, from)))
    .map(({ from, to, bend }) => ({ from, to, bend }));
  const { states } = withPositions(machine, sort).layout;
  return { ...machine, layout: bends.length > 0 ? { states, edges: bends } : { states } };
}

/** How hard a picture is to read: lines that meet, detours, and labels that touch anything. */
export function clutter(scene: Scene): number {
  const traffic = new Traffic();
  for (const { curve } of scene.edges) traffic.add(curve);
  for (const { startArrow } of scene.states) if (startArrow) traffic.add(startArrow.curve);
  let total = 0;
  for (const edge of scene.edges) {
    traffic.add(edge.curve, -1);
    total += traffic.along(edge.curve) + traffic.inBox(edge.label) / 2;
    traffic.add(edge.curve);
    if (edge.from !== edge.to) total += detourCost(scene, edge, edge.bend);
    const others = scene.edges.filter((other) => other !== edge).map(({ label }) => grow(label, 3));
    const states = scene.states.map((state) => grow(boxOf(state), -4));
    total += LABEL_CLASH * [...others, ...states].filter((box) => overlap(box, edge.label)).length;
  }
  return total;
}
