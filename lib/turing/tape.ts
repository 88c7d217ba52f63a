const FIRST_SIZE = 256;

/** Cells that grow both ways. `head`, `low`, `high` and `origin` are indexes into `cells`. */
export class Tape {
  cells = new Uint8Array(FIRST_SIZE);
  /** Where the input starts. */
  origin = FIRST_SIZE / 2;
  head = this.origin;
  /** Outside these two, every cell is blank and the head has never been. */
  low = this.origin;
  high = this.origin;

  clear(): void {
    this.cells.fill(0, this.low, this.high + 1);
    this.head = this.low = this.high = this.origin;
  }

  /** Takes in the cell of the head, which may be one past the end. This can move every index. */
  extend(): void {
    this.low = Math.min(this.low, this.head);
    this.high = Math.max(this.high, this.head);
    const { length } = this.cells;
    if (this.low >= 0 && this.high < length) return;
    const shift = this.low < 0 ? length : 0;
    const cells = new Uint8Array(2 * length);
    cells.set(this.cells, shift);
    this.cells = cells;
    this.origin += shift;
    this.head += shift;
    this.low += shift;
    this.high += shift;
  }

  /** Positions count from the origin, so they never move. */
  get position(): number {
    return this.head - this.origin;
  }

  at(position: number): number {
    const index = this.origin + position;
    return index < this.low || index > this.high ? 0 : this.cells[index]!;
  }
}
