import type { Layout } from "../automata/machine";
import { edgesOf, type Edge } from "./edges";
import { linesWidth, stateSize, type Ellipse } from "./metrics";
import { FINITE, type Drawing, type Sort, type SortOf } from "./sort";
import type { Point } from "./vector";

const COLUMN_GAP = 72;
const ROW_GAP = 84;
const ELBOW_ROOM = 44;
const MOST_ROWS = 12;
/** Searching for free spots is quadratic, so a larger crowd goes below the rest instead. */
const MOST_NEWCOMERS = 50;

/** Breadth-first layers from the start states. What they do not reach follows, in its own layers. */
export function layersOf(machine: Drawing, edges: readonly Edge[]): string[][] {
  const successors = new Map(machine.states.map((name) => [name, [] as string[]]));
  for (const { from, to } of edges) successors.get(from)?.push(to);
  const unseen = new Set(machine.states);
  const take = (names: readonly string[]): string[] => names.filter((name) => unseen.delete(name));
  const layers: string[][] = [];
  for (const roots of [machine.start, ...machine.states.map((name) => [name])]) {
    let layer = take(roots);
    while (layer.length > 0) {
      for (let at = 0; at < layer.length; at += MOST_ROWS) {
        layers.push(layer.slice(at, at + MOST_ROWS));
      }
      layer = take(layer.flatMap((name) => successors.get(name) ?? []));
    }
  }
  return layers;
}

/** A column for each layer. A very long chain of them wraps like a line of text. */
function inColumns(machine: Drawing, sort: Sort): Map<string, Point> {
  const edges = edgesOf(machine, sort);
  const labelRoom = new Map<string, number>();
  for (const { from, to, labels } of edges) {
    const room = from === to ? 0 : linesWidth(sort.print(labels)) + 40;
    labelRoom.set(from, Math.max(room, labelRoom.get(from) ?? 0));
  }
  const layers = layersOf(machine, edges);
  const perBand = Math.max(10, Math.ceil(Math.sqrt(2 * machine.states.length)));
  const positions = new Map<string, Point>();
  let top = 0;
  for (let first = 0; first < layers.length; first += perBand) {
    const band = layers.slice(first, first + perBand);
    const pitch = 2 * Math.max(...band.flat().map((name) => stateSize(name).ry)) + ROW_GAP;
    const rows = Math.max(...band.map((layer) => layer.length));
    let left = 0;
    for (const layer of band) {
      const half = Math.max(...layer.map((name) => stateSize(name).rx));
      for (const [row, name] of layer.entries()) {
        positions.set(name, { x: left + half, y: top + (row + (rows - layer.length) / 2) * pitch });
      }
      left += 2 * half + Math.max(COLUMN_GAP, ...layer.map((name) => labelRoom.get(name) ?? 0));
    }
    top += rows * pitch;
  }
  return positions;
}

export function hasRoom({ x, y, rx, ry }: Ellipse, taken: readonly Ellipse[]): boolean {
  return taken.every(
    (other) =>
      Math.abs(other.x - x) >= other.rx + rx + ELBOW_ROOM ||
      Math.abs(other.y - y) >= other.ry + ry + ELBOW_ROOM,
  );
}

/** The first spot with room for the state, from `wanted` outwards, to the right and below first. */
export function freeSpot(name: string, wanted: Point, taken: readonly Ellipse[]): Point {
  const size = stateSize(name);
  for (let ring = 0; ; ring++) {
    for (let down = 0; down <= ring; down++) {
      for (const sign of [1, -1]) {
        const spot = { x: wanted.x + (ring - down) * 140, y: wanted.y + sign * down * 120 };
        if (hasRoom({ ...spot, ...size }, taken)) return spot;
      }
    }
  }
}

function placeNewcomers(
  machine: Drawing,
  newcomers: string[],
  known: Map<string, Point>,
  sort: Sort,
): void {
  const taken = machine.states.flatMap((name) => {
    const at = known.get(name);
    return at ? [{ x: at.x, y: at.y, ...stateSize(name), name }] : [];
  });
  if (taken.length === 0 || newcomers.length > MOST_NEWCOMERS) {
    const top = taken.reduce((lowest, { y }) => Math.max(lowest, y + 2 * ROW_GAP), 0);
    for (const [name, { x, y }] of inColumns({ ...machine, states: newcomers }, sort)) {
      known.set(name, { x, y: y + top });
    }
    return;
  }
  const moves = machine.transitions.map((transition) => sort.split(transition));
  for (const name of newcomers) {
    const source = moves.find(([from, , to]) => to === name && known.has(from));
    const anchor = (taken.find((state) => state.name === source?.[0]) ?? taken.at(-1)) as Ellipse;
    const size = stateSize(name);
    const beside = { x: anchor.x + anchor.rx + COLUMN_GAP + size.rx, y: anchor.y };
    const spot = freeSpot(name, beside, taken);
    known.set(name, spot);
    taken.push({ ...spot, ...size, name });
  }
}

/** A position for every state, in the machine's order. Those in its layout are kept. */
export function positionsOf<D extends Drawing>(
  machine: D,
  ...[sort = FINITE]: SortOf<D>
): Map<string, Point> {
  const known = new Map<string, Point>(machine.layout?.states.map((at) => [at.name, at]));
  const newcomers = machine.states.filter((name) => !known.has(name));
  if (newcomers.length > 0) placeNewcomers(machine, newcomers, known, sort);
  return new Map(machine.states.map((name) => [name, known.get(name) as Point]));
}

export function withPositions<D extends Drawing>(
  machine: D,
  ...[sort = FINITE]: SortOf<D>
): D & { readonly layout: Layout } {
  const states = [...positionsOf(machine, sort)].map(([name, { x, y }]) => ({ name, x, y }));
  return { ...machine, layout: { ...machine.layout, states } };
}
