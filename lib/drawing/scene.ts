import { DEFAULT_NOTATION, type Notation } from "../automata/notation";
import { edgeArrow, loopArrow, pointOn, type Arrow } from "./arrow";
import { edgeKey, edgesOf, pairKey, type Edge } from "./edges";
import { edgeLabel, freeLoopSide, freeStartArrow, loopLabel } from "./free-spots";
import { InkMap } from "./ink-map";
import { boxOf, stateSize, type Ellipse } from "./metrics";
import { positionsOf } from "./placement";
import { chooseBend } from "./routing";
import { FINITE, signedMarks, type Drawing, type Sort, type SortOf, type StateMark } from "./sort";
import { cornersOf, enclose, grow, type Box, type Point } from "./vector";

export interface StateShape extends Ellipse {
  readonly name: string;
  /** The name, wrapped. */
  readonly lines: readonly string[];
  readonly accepting: boolean;
  /** Those of its marks that are drawn as a sign. */
  readonly marks: readonly StateMark[];
  readonly startArrow?: Arrow;
}

export interface EdgeShape extends Edge, Arrow {
  readonly lines: readonly string[];
  /** The lines as one. */
  readonly text: string;
  readonly label: Box;
  /** As in a machine's layout, whether it was set there or chosen here. */
  readonly bend: number;
}

/** Everything needed to paint a machine, in pixels with y pointing down. */
export interface Scene {
  readonly states: readonly StateShape[];
  readonly edges: readonly EdgeShape[];
  readonly bounds: Box;
}

/** Going round states costs edges × states. Past this, a picture is a thicket in any case. */
const MOST_ROUTING_WORK = 150_000;
const PADDING = 8;

function boundsOf(states: readonly StateShape[], edges: readonly EdgeShape[]): Box {
  const points: Point[] = [];
  for (const state of states) {
    points.push(...cornersOf(boxOf(state)));
    if (state.startArrow) points.push(state.startArrow.curve[0]);
  }
  for (const { curve, label } of edges) {
    points.push(...cornersOf(label));
    for (let t = 0.125; t < 1; t += 0.125) points.push(pointOn(curve, t));
  }
  return grow(enclose(points), PADDING);
}

/** Draws the least free things first: states, edges, start arrows, loops, and then labels. */
export function buildScene<D extends Drawing>(
  machine: D,
  notation: Notation = DEFAULT_NOTATION,
  ...[sort = FINITE]: SortOf<D>
): Scene {
  const accept = new Set(machine.accept);
  const shapes = new Map<string, StateShape>();
  for (const [name, { x, y }] of positionsOf(machine, sort)) {
    const marks = signedMarks(machine, name, sort);
    shapes.set(name, { name, x, y, ...stateSize(name), accepting: accept.has(name), marks });
  }
  const shapeOf = (name: string): StateShape => shapes.get(name) as StateShape;
  const outlines = [...shapes.values()];
  const ink = new InkMap(enclose(outlines));
  for (const state of outlines) ink.addState(state);

  const merged = edgesOf(machine, sort);
  const drawn = new Set(merged.map(edgeKey));
  const bends = new Map(machine.layout?.edges?.map((edge) => [edgeKey(edge), edge.bend]));
  const obstacles = merged.length * outlines.length <= MOST_ROUTING_WORK ? outlines : [];
  const routed = merged.map((edge) => {
    if (edge.from === edge.to) return undefined;
    const [from, to] = [shapeOf(edge.from), shapeOf(edge.to)];
    const back = pairKey(edge.to, edge.from);
    const opposite = drawn.has(back) ? (bends.get(back) ?? "later") : undefined;
    const bend = bends.get(edgeKey(edge)) ?? chooseBend(from, to, opposite, obstacles);
    bends.set(edgeKey(edge), bend);
    const arrow = edgeArrow(from, to, bend);
    ink.addArrow(arrow);
    return { ...arrow, bend };
  });

  const start = new Set(machine.start);
  const states = outlines.map((state) => {
    if (!start.has(state.name)) return state;
    const startArrow = freeStartArrow(state, ink);
    ink.addArrow(startArrow);
    return { ...state, startArrow };
  });

  const edges = merged
    .map((edge, index) => {
      const lines = sort.print(edge.labels, notation);
      const arrow = routed[index];
      if (arrow) return { edge, lines, arrow };
      const bend = bends.get(edgeKey(edge)) ?? freeLoopSide(shapeOf(edge.from), lines, ink);
      const loop = loopArrow(shapeOf(edge.from), bend);
      const label = loopLabel(loop.curve, lines, ink);
      ink.addArrow(loop);
      ink.addLabel(label);
      return { edge, lines, arrow: { ...loop, bend }, label };
    })
    .map(({ edge, lines, arrow, label = edgeLabel(arrow.curve, arrow.bend, lines, ink) }) => {
      ink.addLabel(label);
      const { curve, head, bend } = arrow;
      return {
        from: edge.from,
        to: edge.to,
        labels: edge.labels,
        curve,
        head,
        bend,
        lines,
        text: lines.join("; "),
        label,
      };
    });
  return { states, edges, bounds: boundsOf(states, edges) };
}

/**
 * The scene with only some edges drawn afresh, for the frames of a drag. The rest keep still, and
 * make way when it ends.
 */
export function redrawEdges(
  scene: Scene,
  machine: Drawing,
  affected: (from: string, to: string) => boolean,
  notation: Notation,
  sort: Sort,
): Scene {
  const transitions = machine.transitions.filter((transition) => {
    const [from, , to] = sort.split(transition);
    return affected(from, to);
  });
  const { edges } = buildScene({ ...machine, transitions }, notation, sort);
  const redrawn = new Map(edges.map((edge) => [edgeKey(edge), edge]));
  return { ...scene, edges: scene.edges.map((edge) => redrawn.get(edgeKey(edge)) ?? edge) };
}
