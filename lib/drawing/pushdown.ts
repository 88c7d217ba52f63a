import type { PdaLabel, PdaTransition } from "../context-free/pda";
import { printLabel } from "../context-free/pushdown/label";
import { ACCEPTING, START, type Sort } from "./sort";

export const PUSHDOWN: Sort<PdaTransition, PdaLabel> = {
  marks: [START, ACCEPTING],
  split: ({ from, read, pop, push, to }) => [from, { read, pop, push }, to],
  join: (from, { read, pop, push }, to) => ({ from, read, pop, push, to }),
  print: (labels, notation) => labels.map((label) => printLabel(label, { notation })),
  symbolOf: ({ read }) => read,
};
