import type { Layout } from "../automata/machine";
import { DEFAULT_NOTATION, type Notation } from "../automata/notation";
import { edgesOf } from "./edges";
import { graphvizLayout } from "./graphviz";
import { searchGrid } from "./grid-search";
import { withPositions } from "./placement";
import { buildScene } from "./scene";
import { FINITE, type Drawing, type SortOf } from "./sort";
import { clutter, untangle } from "./untangle";

/** Graphviz cannot be interrupted, and its time grows steeply with the edges that it must untangle. */
const GRAPHVIZ_MOST = { states: 60, edges: 120 };
const GRID_MOST = { states: 12, edges: 36 };
const GRID_TRIES = 6;
/** A picture this clean is not worth a search. */
const CLEAN = 4.5;
/** A picture this messy may only need more room. */
const CRAMPED = 30;
const SPREAD = 1.35;
/** A large picture is shown small, so size counts against it too. */
const PER_PIXEL = { width: 0.014, height: 0.024 };

/**
 * Lays the machine out afresh, left to right. It tries plain layers, Graphviz and, for a small
 * machine, a search on a grid, and keeps the picture that is easiest to read.
 */
export async function autoLayout<D extends Drawing>(
  machine: D,
  notation: Notation = DEFAULT_NOTATION,
  ...[sort = FINITE]: SortOf<D>
): Promise<D> {
  const layered = withPositions<D>({ ...machine, layout: undefined }, sort);
  const edges = edgesOf(machine, sort).length;
  const within = (most: typeof GRID_MOST): boolean =>
    machine.states.length <= most.states && edges <= most.edges;
  if (!within(GRAPHVIZ_MOST)) return layered;

  const judge = (layout: Layout) => {
    const drawn = untangle({ ...machine, layout }, notation, sort);
    const scene = buildScene(drawn, notation, sort);
    const { width, height } = scene.bounds;
    const mess = clutter(scene);
    return {
      layout,
      drawn,
      mess,
      cost: mess + PER_PIXEL.width * width + PER_PIXEL.height * height,
    };
  };
  const first = judge(layered.layout);
  if (first.mess <= CLEAN) return first.drawn;

  const layouts = [await graphvizLayout(machine, notation, sort)];
  for (let seed = 1; within(GRID_MOST) && seed <= GRID_TRIES; seed++)
    layouts.push(searchGrid(machine, seed, sort));
  const best = layouts
    .map(judge)
    .reduce((kept, next) => (next.cost < kept.cost ? next : kept), first);
  if (best.mess < CRAMPED) return best.drawn;
  const states = best.layout.states.map(({ name, x, y }) => ({
    name,
    x: Math.round(x * SPREAD),
    y: Math.round(y * SPREAD),
  }));
  const spread = judge({ states });
  return (spread.cost < best.cost ? spread : best).drawn;
}
