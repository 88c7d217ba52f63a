import type { TuringMachine, TuringMove } from "./machine";
import { compile, NO_MOVE, type Program } from "./program";
import { Tape } from "./tape";

/** `stuck`: it has no move. `fell`: it moved left from the first cell. Both reject. */
export type Halt = "accept" | "reject" | "stuck" | "fell";

/** Runs a well-formed machine. One engine serves any number of words, one after another. */
export class Engine {
  readonly program: Program;
  readonly tapes: readonly Tape[];
  /** The offset of the state's row in the program. */
  row = 0;
  steps = 0;
  /** How often a head has been stopped by the left edge. */
  bumps = 0;
  private readonly halts: readonly Halt[];

  constructor(machine: TuringMachine) {
    this.program = compile(machine);
    this.tapes = Array.from({ length: this.program.tapes }, () => new Tape());
    const [accept, reject] = [new Set(machine.accept), new Set(machine.reject)];
    this.halts = machine.states.map((state) =>
      accept.has(state) ? "accept" : reject.has(state) ? "reject" : "stuck",
    );
    this.load("");
  }

  load(word: string): this {
    const { codes, width, start } = this.program;
    for (const tape of this.tapes) tape.clear();
    const first = this.tapes[0]!;
    for (const symbol of word) {
      first.cells[first.head] = codes.get(symbol) ?? width - 1;
      first.head++;
      first.extend();
    }
    first.head = first.origin;
    this.row = start;
    this.steps = this.bumps = 0;
    return this;
  }

  get state(): string {
    return this.program.machine.states[this.row / this.program.width]!;
  }

  get halt(): Halt | undefined {
    if (this.fell) return "fell";
    return this.lookUp() === NO_MOVE ? this.halts[this.row / this.program.width] : undefined;
  }

  /** Those under the heads. */
  get symbols(): string[] {
    return this.tapes.map(({ cells, head }) => this.program.symbols[cells[head]!]!);
  }

  /** The move that comes next. */
  get move(): TuringMove | undefined {
    return this.fell ? undefined : this.program.machine.transitions[this.lookUp()];
  }

  /** Takes this many steps, or fewer if it halts. */
  advance(steps: number): this {
    const until = this.steps + steps;
    if (this.tapes.length === 1) {
      while (this.steps < until && !this.fell && this.sweep(until - this.steps));
    } else {
      while (this.steps < until && this.step());
    }
    return this;
  }

  /** False if it had halted already. */
  step(): boolean {
    const move = this.fell ? NO_MOVE : this.lookUp();
    if (move === NO_MOVE) return false;
    const { targets, writes, shifts } = this.program;
    const { tapes } = this;
    for (let i = 0, entry = move * tapes.length; i < tapes.length; i++, entry++) {
      const tape = tapes[i]!;
      tape.cells[tape.head] = writes[entry]!;
      tape.head += shifts[entry]!;
      if (tape.head < tape.low || tape.head > tape.high) this.enter(tape);
    }
    this.row = targets[move]!;
    this.steps++;
    return true;
  }

  /** `step` for one tape, in local variables, until the head comes to a new cell. True if it has. */
  private sweep(most: number): boolean {
    const { table, targets, writes, shifts } = this.program;
    const tape = this.tapes[0]!;
    const { cells, low, high } = tape;
    let { head } = tape;
    let { row } = this;
    let taken = 0;
    while (taken < most && head >= low && head <= high) {
      const move = table[row + cells[head]!]!;
      if (move === NO_MOVE) break;
      cells[head] = writes[move]!;
      head += shifts[move]!;
      row = targets[move]!;
      taken++;
    }
    tape.head = head;
    this.row = row;
    this.steps += taken;
    if (head >= low && head <= high) return false;
    this.enter(tape);
    return true;
  }

  private enter(tape: Tape): void {
    if (tape.head >= tape.origin || this.program.machine.leftEdge === "none") return tape.extend();
    tape.head = tape.origin;
    this.bumps++;
  }

  private get fell(): boolean {
    return this.bumps > 0 && this.program.machine.leftEdge === "reject";
  }

  private lookUp(): number {
    const { table } = this.program;
    let entry = this.row;
    for (let i = 0; i < this.tapes.length && entry !== NO_MOVE; i++) {
      const tape = this.tapes[i]!;
      entry = table[entry + tape.cells[tape.head]!]!;
    }
    return entry;
  }
}
