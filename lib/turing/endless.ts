import type { Budget } from "../automata/budget";
import type { Engine } from "./engine";
import type { Tape } from "./tape";

/** From the step `since`, the same `period` steps repeat for ever. */
export interface Loop {
  readonly since: number;
  readonly period: number;
  /** The way that a head walks into the blanks. Without it, one configuration comes back. */
  readonly drift?: "left" | "right";
}

/** A tape as it was, and the positions between which its head has been since. */
class Watched {
  private readonly cells: Uint8Array;
  private readonly first: number;
  private readonly head: number;
  private least: number;
  private most: number;
  /** The cells that have been copied or compared. */
  work: number;

  constructor(private readonly tape: Tape) {
    this.cells = tape.cells.slice(tape.low, tape.high + 1);
    this.first = tape.low - tape.origin;
    this.head = this.least = this.most = tape.position;
    this.work = this.cells.length >> 3;
  }

  follow(): void {
    this.least = Math.min(this.least, this.tape.position);
    this.most = Math.max(this.most, this.tape.position);
  }

  get shift(): number {
    return this.tape.position - this.head;
  }

  /**
   * Whether all that the head can still reach looks as it did, as seen from the head. One that has
   * moved right never goes further back than it just did, so what lies behind that is left out.
   */
  looksTheSame(): boolean {
    const { shift, tape, cells, first, least, most } = this;
    // From the far end, where a sweep over equal symbols differs at once.
    const last = shift > 0 ? Math.max(first + cells.length - 1, most) : most;
    const [from, to, way] = shift < 0 ? [Math.min(first, least), most, 1] : [last, least, -1];
    for (let at = from; at !== to + way; at += way) {
      this.work++;
      if ((cells[at - first] ?? 0) !== tape.at(at + shift)) return false;
    }
    return true;
  }
}

/** Takes up to this many steps, and stops as soon as they prove that the run never ends. */
export function findLoop(engine: Engine, steps: number, budget: Budget): Loop | undefined {
  const { row, steps: since, bumps } = engine;
  const hasEdge = engine.program.machine.leftEdge !== "none";
  const tapes = engine.tapes.map((tape) => new Watched(tape));
  // An edge ends a walk to the left, and a step that met it goes differently further right.
  const repeats = (tape: Watched): boolean =>
    (tape.shift === 0 || !hasEdge || (tape.shift > 0 && engine.bumps === bumps)) &&
    tape.looksTheSame();
  while (engine.steps < since + steps && engine.step()) {
    for (const tape of tapes) tape.follow();
    const found = engine.row === row && tapes.every(repeats) && !engine.halt;
    for (const tape of tapes) {
      budget.spend(2 + tape.work);
      tape.work = 0;
    }
    if (!found) continue;
    const shift = tapes.find((tape) => tape.shift !== 0)?.shift;
    const loop = { since, period: engine.steps - since };
    return shift === undefined ? loop : { ...loop, drift: shift < 0 ? "left" : "right" };
  }
  return undefined;
}
