import { pointsOn, type Curve } from "./arrow";
import type { Box } from "./vector";

const CELL = 6;
const ROW = 1 << 14;
const NEIGHBOURS = [-ROW - 1, -ROW, -ROW + 1, -1, 0, 1, ROW - 1, ROW, ROW + 1];

const cellAt = (x: number, y: number): number => Math.floor(y / CELL) * ROW + Math.floor(x / CELL);

/**
 * How many curves pass near each spot. One measure then covers every way for lines to confuse: a
 * square crossing costs a few cells, a shallow one more, and two lines that run together a great many.
 */
export class Traffic {
  private readonly counts = new Map<number, number>();

  add(curve: Curve, times: 1 | -1 = 1): void {
    const band = new Set<number>();
    for (const { x, y } of pointsOn(curve, CELL)) {
      for (const offset of NEIGHBOURS) band.add(cellAt(x, y) + offset);
    }
    for (const cell of band) this.counts.set(cell, (this.counts.get(cell) ?? 0) + times);
  }

  along(curve: Curve): number {
    return pointsOn(curve, CELL).reduce((sum, { x, y }) => sum + this.at(x, y), 0);
  }

  inBox({ x: left, y: top, width, height }: Box): number {
    let sum = 0;
    for (let y = top; y <= top + height; y += CELL) {
      for (let x = left; x <= left + width; x += CELL) sum += this.at(x, y);
    }
    return sum;
  }

  private at(x: number, y: number): number {
    return this.counts.get(cellAt(x, y)) ?? 0;
  }
}
