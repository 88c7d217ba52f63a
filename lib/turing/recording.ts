import type { Budget } from "../automata/budget";
import { Engine } from "./engine";
import type { TuringMachine } from "./machine";
import { explainWord, type Ending } from "./run";

/** Of a run that never ends, this many more turns of its loop are kept. */
const TURNS = 2;
const FEWEST_ENDLESS_STEPS = 8;

/** A run that can be looked at in any order. It stores no steps: running again is quick enough. */
export class Recording {
  readonly ending: Ending;
  /** The number of the last step. */
  readonly last: number;
  /** For each tape, the first and the last position that the run comes to. */
  readonly extents: readonly (readonly [number, number])[];
  private readonly engine: Engine;

  constructor(
    readonly machine: TuringMachine,
    readonly word: string,
    limit: number,
    budget: Budget,
  ) {
    const engine = (this.engine = new Engine(machine));
    this.ending = explainWord(engine, word, limit, budget);
    if (this.ending.end === "endless") {
      engine.advance(Math.max(FEWEST_ENDLESS_STEPS, TURNS * this.ending.loop.period));
    }
    this.last = engine.steps;
    this.extents = engine.tapes.map(({ low, high, origin }) => [low - origin, high - origin]);
  }

  /** The engine after this step, until the next call. */
  at(step: number): Engine {
    if (step < this.engine.steps) this.engine.load(this.word);
    return this.engine.advance(step - this.engine.steps);
  }
}
