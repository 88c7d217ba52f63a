import type { ReactNode } from "react";
import type { Budget } from "../../../automata/budget";
import type { Obstacle } from "./subject";
import type { Playback } from "./use-playback";

/** One word on one machine, as steps numbered from 0. `Lit` is what it lights in the editor. */
export interface Run<Lit = unknown> {
  readonly steps: number;
  /** Left out if the run was cut short, which its last caption should say. */
  readonly accepted?: boolean;
  /** The milliseconds of a step while it plays, if the usual pace is too slow. */
  readonly pace?: number;
  /** Sentences with backticks. */
  caption(step: number): string;
  lights(step: number): Lit;
  /** What stands beside the playback buttons: the word, a stack or tapes. It may offer another branch to `follow`. */
  view(playback: Playback, follow: (branch: Run<Lit>) => void): ReactNode;
}

/** A machine of any sort, ready for the simulator. Either method may run out of its budget. */
export interface Runner<Lit = unknown> {
  /** What words may be made of. */
  readonly alphabet: readonly string[];
  run(word: string, budget: Budget): Run<Lit>;
  /** Verdicts or outputs alone, for a list of words. */
  acceptor(budget: Budget): (word: string) => boolean | { readonly output: string } | Obstacle;
}
