import { pointsOn, type Arrow } from "./arrow";
import { boxOf, contains, type Ellipse } from "./metrics";
import { grow, type Box } from "./vector";

const FINEST_CELL = 5;
const MOST_CELLS_A_SIDE = 700;
const MARGIN = 250;
/** Two labels nearer than this read as one. */
const LABEL_ROOM = 10;

/** How bad it is to draw over each kind of ink, per cell. */
const NEAR_LABEL = 1;
const LINE = 4;
const LABEL = 6;
const STATE = 8;

/**
 * A coarse raster of what has been drawn so far. It answers "how crowded is this spot?" in time
 * that does not depend on the size of the machine, which is what keeps a drag smooth.
 */
export class InkMap {
  private readonly cell: number;
  private readonly left: number;
  private readonly top: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly ink: Uint8Array;

  constructor(area: Box) {
    const { x, y, width, height } = grow(area, MARGIN);
    // Cells keep their place as the area changes, so that far labels do not twitch during a drag.
    this.cell = FINEST_CELL * Math.ceil(Math.max(width, height) / FINEST_CELL / MOST_CELLS_A_SIDE);
    this.left = Math.floor(x / this.cell);
    this.top = Math.floor(y / this.cell);
    this.columns = Math.ceil(width / this.cell) + 1;
    this.rows = Math.ceil(height / this.cell) + 1;
    this.ink = new Uint8Array(this.columns * this.rows);
  }

  /** Off the raster this is -1, where a typed array reads nothing and ignores writes. */
  private indexAt(x: number, y: number): number {
    const column = Math.floor(x / this.cell) - this.left;
    const row = Math.floor(y / this.cell) - this.top;
    const inside = column >= 0 && column < this.columns && row >= 0 && row < this.rows;
    return inside ? row * this.columns + column : -1;
  }

  private eachCell(box: Box, visit: (index: number, x: number, y: number) => void): void {
    const { cell } = this;
    const first = (edge: number): number => (Math.round(edge / cell) + 0.5) * cell;
    for (let y = first(box.y); y < box.y + box.height; y += cell) {
      for (let x = first(box.x); x < box.x + box.width; x += cell) {
        const index = this.indexAt(x, y);
        if (index >= 0) visit(index, x, y);
      }
    }
  }

  addState(state: Ellipse): void {
    this.eachCell(boxOf(state), (index, x, y) => {
      if (contains(state, { x, y })) this.ink[index] = STATE;
    });
  }

  addLabel(box: Box): void {
    this.eachCell(grow(box, LABEL_ROOM), (index) => (this.ink[index] ||= NEAR_LABEL));
    this.eachCell(box, (index) => (this.ink[index] = LABEL));
  }

  addArrow({ curve, head }: Arrow): void {
    for (const points of [pointsOn(curve, this.cell), head]) {
      for (const { x, y } of points) {
        const index = this.indexAt(x, y);
        if (index >= 0) this.ink[index] = Math.max(LINE, this.ink[index] ?? 0);
      }
    }
  }

  inBox(box: Box): number {
    let total = 0;
    this.eachCell(box, (index) => (total += this.ink[index] ?? 0));
    return total;
  }
}
