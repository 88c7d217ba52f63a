import type { Budget } from "../automata/budget";
import { findLoop, type Loop } from "./endless";
import type { Engine, Halt } from "./engine";

export const DEFAULT_STEP_LIMIT = 50_000;
export const LARGEST_STEP_LIMIT = 1_000_000;

/** `endless` is proved. `limit` says only that the steps ran out. */
export type Ending =
  { readonly end: Halt | "limit" } | { readonly end: "endless"; readonly loop: Loop };

/** A step of one tape is so cheap that this many make one of a budget. */
const STEPS_PER_UNIT = 4;
const FIRST_STRETCH = 512;
/** Watching for a loop is slow, so it gets one step in this many. */
const WATCHED_SHARE = 32;

/** Runs the word to its end, or for `limit` steps. The engine is left where it stopped. */
export function runWord(engine: Engine, word: string, limit: number, budget: Budget): Ending {
  const { tapes } = engine.load(word).program;
  budget.spend(4 + word.length);
  for (let stretch = FIRST_STRETCH; ; stretch *= 2) {
    const before = engine.steps;
    engine.advance(Math.min(stretch, limit - before));
    const taken = engine.steps - before;
    budget.spend(Math.ceil((taken * (tapes === 1 ? 1 : 2 * tapes)) / STEPS_PER_UNIT));
    const { halt } = engine;
    if (halt) return { end: halt };
    if (engine.steps >= limit) return { end: "limit" };
    const loop = findLoop(engine, Math.min(stretch / WATCHED_SHARE, limit - engine.steps), budget);
    if (loop) return { end: "endless", loop };
  }
}

/**
 * `runWord` for a run that is shown to somebody: it looks harder for a loop, and from the first
 * step, so that the proof is short.
 */
export function explainWord(engine: Engine, word: string, limit: number, budget: Budget): Ending {
  engine.load(word);
  const watched = Math.min(limit, 8 * FIRST_STRETCH);
  for (let steps = 1; engine.steps < watched && !engine.halt; steps *= 2) {
    const loop = findLoop(engine, Math.min(steps, watched - engine.steps), budget);
    if (loop) return { end: "endless", loop };
  }
  return runWord(engine, word, limit, budget);
}

/** Whether it was accepted, or `undefined` if it did not halt. */
export function verdictOf({ end }: Ending): boolean | undefined {
  return end === "endless" || end === "limit" ? undefined : end === "accept";
}

/** `tape`: all between the outer blanks. `head`: from the head to the next blank, as in JFLAP. */
export const OUTPUT_RULES = ["tape", "head"] as const;
export type OutputRule = (typeof OUTPUT_RULES)[number];

/** What stands for a blank in the middle of an output. */
export const GAP = "⊔";

/** The output is on the first tape. */
export function outputOf(engine: Engine, rule: OutputRule): string {
  const { cells, head, low, high } = engine.tapes[0]!;
  let [from, to] = rule === "head" ? [head, head] : [low, high + 1];
  if (rule === "head") while (to <= high && cells[to] !== 0) to++;
  while (from < to && cells[from] === 0) from++;
  while (from < to && cells[to - 1] === 0) to--;
  let output = "";
  for (let at = from; at < to; at++) output += engine.program.symbols[cells[at]!] || GAP;
  return output;
}
