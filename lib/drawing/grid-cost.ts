/** A small graph on a grid. Rows are half a column apart, so that states can form diamonds. */
export interface GridGraph {
  readonly size: number;
  readonly starts: readonly number[];
  /** One for each pair of joined states. `onward` links lead away from the start. */
  readonly links: readonly { readonly a: number; readonly b: number; readonly onward: boolean }[];
}

export interface Cell {
  readonly column: number;
  readonly row: number;
}

const CROSSING = 2.6;
const THROUGH_STATE = 3.2;
const NARROW_ANGLE = 1.5;
const BACKWARD = 1.6;
const TALL = 0.15;
const SLANT = 0.12;
const BEFORE_START = 2;

type Four = readonly [x: number, y: number, dx: number, dy: number];

function crosses([px, py, pdx, pdy]: Four, [qx, qy, qdx, qdy]: Four): boolean {
  const turn = pdx * qdy - pdy * qdx;
  const s = ((qx - px) * qdy - (qy - py) * qdx) / turn;
  const t = ((qx - px) * pdy - (qy - py) * pdx) / turn;
  return s > 0 && s < 1 && t > 0 && t < 1;
}

/** A guess, from straight lines alone, at how unlike a textbook's figure this placing would look. */
export function gridCost({ starts, links }: GridGraph, cells: readonly Cell[]): number {
  let cost = 0;
  for (const start of starts) {
    const { column } = cells[start]!;
    for (const cell of cells)
      cost += cell.column < column ? BEFORE_START : cell.column === column ? 0.4 : 0;
  }
  const lines = links.map(({ a, b }): Four => {
    const [p, q] = [cells[a]!, cells[b]!];
    return [p.column, p.row / 2, q.column - p.column, (q.row - p.row) / 2];
  });
  for (let i = 0; i < links.length; i++) {
    const { a, b, onward } = links[i]!;
    const line = lines[i]!;
    const [x, y, dx, dy] = line;
    const square = dx * dx + dy * dy;
    cost += Math.sqrt(square) + TALL * Math.abs(dy) + (dx !== 0 && dy !== 0 ? SLANT : 0);
    if (onward) cost += dx < 0 ? BACKWARD : dx === 0 ? BACKWARD / 3 : 0;
    for (let state = 0; state < cells.length; state++) {
      const sx = cells[state]!.column - x;
      const sy = cells[state]!.row / 2 - y;
      const ahead = sx * dx + sy * dy;
      if (ahead > 0 && ahead < square && (sx * dy - sy * dx) ** 2 < 0.1 * square)
        cost += THROUGH_STATE;
    }
    for (let j = 0; j < i; j++) {
      const other = links[j]!;
      const sign = a === other.a || b === other.b ? 1 : a === other.b || b === other.a ? -1 : 0;
      const [, , ox, oy] = lines[j]!;
      const along = sign * (dx * ox + dy * oy);
      if (sign === 0) cost += crosses(line, lines[j]!) ? CROSSING : 0;
      else if (along > 0 && along * along > 0.85 * square * (ox * ox + oy * oy))
        cost += NARROW_ANGLE;
    }
  }
  return cost;
}
