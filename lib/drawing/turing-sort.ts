import type { TuringLabel, TuringMove } from "../turing/machine";
import { ACCEPTING, START, type Sort } from "./sort";
import { showLabels } from "./turing-labels";

export const TURING: Sort<TuringMove, TuringLabel> = {
  marks: [START, ACCEPTING, { role: "reject", name: "Rejecting", key: "X", sign: "×" }],
  split: ({ from, read, write, move, to }) => [from, { read, write, move }, to],
  join: (from, { read, write, move }, to) => ({ from, read, write, move, to }),
  print: showLabels,
  // What a move reads is a tape symbol, which the input alphabet must not gain.
  symbolOf: () => "",
};
