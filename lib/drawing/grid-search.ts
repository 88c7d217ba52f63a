import type { Layout } from "../automata/machine";
import { edgesOf } from "./edges";
import { gridCost, type Cell, type GridGraph } from "./grid-cost";
import { linesWidth, stateSize } from "./metrics";
import { layersOf } from "./placement";
import type { Drawing, Sort } from "./sort";

/** The work of one search, counted in pairs compared, so that its result never depends on load. */
const WORK = 500_000;
const HOT = 2;
const COLD = 0.08;

function toGraph(machine: Drawing, sort: Sort): GridGraph {
  const edges = edgesOf(machine, sort);
  const layers = layersOf(machine, edges);
  const depth = (name: string): number => layers.findIndex((layer) => layer.includes(name));
  const links = new Map<number, GridGraph["links"][number]>();
  const size = machine.states.length;
  for (const { from, to } of edges) {
    const [a, b] = [machine.states.indexOf(from), machine.states.indexOf(to)];
    const [key, onward] = [Math.min(a, b) * size + Math.max(a, b), depth(to) > depth(from)];
    if (a !== b && (onward || !links.has(key))) links.set(key, { a, b, onward });
  }
  const starts = machine.start.map((name) => machine.states.indexOf(name)).filter((at) => at >= 0);
  return { size, starts, links: [...links.values()] };
}

/** Simulated annealing: a state hops next to another, or two swap. */
function anneal(graph: GridGraph, seed: number): Cell[] {
  const { size, links } = graph;
  let state = seed * 7919 + 1;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const below = (limit: number): number => Math.floor(random() * limit);

  const side = Math.ceil(Math.sqrt(size));
  let cells: Cell[] = Array.from({ length: size }, (_, at) => ({
    column: Math.floor(at / side),
    row: 2 * (at % side),
  }));
  let cost = gridCost(graph, cells);
  const steps = Math.min(40 * size ** 2, WORK / (links.length * (links.length / 2 + size) + size));
  for (let step = 0; step < steps; step++) {
    const [moved, other] = [below(size), below(size)];
    const near = cells[other]!;
    const spot = { column: near.column + below(3) - 1, row: near.row + below(5) - 2 };
    const blocked = cells.some(
      ({ column, row }, at) =>
        at !== moved && column === spot.column && Math.abs(row - spot.row) < 2,
    );
    if (blocked && moved === other) continue;
    const tried = blocked
      ? cells.with(moved, near).with(other, cells[moved]!)
      : cells.with(moved, spot);
    const triedCost = gridCost(graph, tried);
    const heat = HOT * (COLD / HOT) ** (step / steps);
    if (triedCost - cost < -heat * Math.log(random())) [cells, cost] = [tried, triedCost];
  }
  return cells;
}

/** Columns are as wide as their states, and as far apart as the labels between them need. */
function toPixels(machine: Drawing, cells: readonly Cell[], sort: Sort): Layout["states"] {
  const columnOf = (name: string): number => cells[machine.states.indexOf(name)]!.column;
  const edges = edgesOf(machine, sort).map(({ from, to, labels }) => ({
    ends: [columnOf(from), columnOf(to)],
    width: linesWidth(sort.print(labels)),
  }));
  const crowded = edges.length > 1.7 * cells.length;
  const pitch =
    2 * Math.max(...machine.states.map((name) => stateSize(name).ry)) + (crowded ? 96 : 76);
  const centres = new Map<number, number>();
  let left = 0;
  for (const column of new Set(cells.map((cell) => cell.column).sort((a, b) => a - b))) {
    const half = Math.max(
      ...machine.states.map((name) => (columnOf(name) === column ? stateSize(name).rx : 0)),
    );
    const leaving = edges.filter(
      ({ ends }) => Math.min(...ends) === column && Math.max(...ends) > column,
    );
    centres.set(column, left + half);
    left += 2 * half + Math.max(72, ...leaving.map(({ width }) => width + (crowded ? 60 : 36)));
  }
  return machine.states.map((name, at) => ({
    name,
    x: centres.get(columnOf(name)) ?? 0,
    y: (cells[at]!.row * pitch) / 2,
  }));
}

/** A compact placing on a grid, as a person would draw it. Each seed gives another try. */
export function searchGrid(machine: Drawing, seed: number, sort: Sort): Layout {
  return { states: toPixels(machine, anneal(toGraph(machine, sort), seed), sort) };
}
