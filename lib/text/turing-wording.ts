import type { Book } from "../automata/notation";
import type { Loop } from "../turing/endless";
import type { Halt } from "../turing/engine";
import type { LeftEdge } from "../turing/machine";
import { counted, quote } from "./wording";

/** Only Sipser's tape has a first cell. */
export function leftEdgeOf(book: Book | undefined): LeftEdge {
  return book === "sipser" ? "stay" : "none";
}

export const LEFT_EDGE_NAMES: Readonly<Record<LeftEdge, string>> = {
  none: "Infinite both ways",
  stay: "Has a left edge, where the head stays",
  reject: "Has a left edge, past which the machine rejects",
};

export const LEFT_EDGE_RULES: Readonly<Record<LeftEdge, string>> = {
  none: "The tape is infinite in both directions.",
  stay: "The tape begins where the input does. In its first cell, a move to the left leaves the head where it is.",
  reject: "The tape begins where the input does. In its first cell, a move to the left rejects.",
};

export const HALTING_RULE =
  "The machine halts as soon as it is in an accepting or a rejecting state. Where it has no move, it halts and rejects.";

/** Why a run never ends, as a clause. */
export function describeLoop({ since, period, drift }: Loop): string {
  const when = since === 0 ? "the start" : `step ${since.toLocaleString("en-US")}`;
  const same = period === 1 ? "the same move" : `the same ${counted(period, "move")}`;
  return drift
    ? `from ${when} on it repeats ${same}, walking ${drift} into the blanks`
    : `the configuration of ${when} comes back after every ${period === 1 ? "step" : counted(period, "step")}`;
}

/** Why a run ended, as a clause. `under` is what the heads are on. */
export function describeHalt(halt: Halt, state: string, under: string): string {
  return {
    accept: `${quote(state)} is an accepting state`,
    reject: `${quote(state)} is a rejecting state`,
    stuck: `${quote(state)} has no move on ${quote(under)}`,
    fell: "the head has moved past the left edge",
  }[halt];
}
