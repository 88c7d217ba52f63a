import type { Notation } from "../../../automata/notation";
import type { Pda } from "../../../context-free/pda";
import { PUSHDOWN_CONVENTIONS } from "../../../context-free/pushdown/books";

/** One state, and the first stack of the course's book. */
export function blankPda(alphabet: readonly string[], { book = "sipser" }: Notation): Pda {
  const { stackStart } = PUSHDOWN_CONVENTIONS[book];
  const states = { states: ["q0"], start: ["q0"], accept: [] };
  return { type: "pda", alphabet, ...states, stackStart, acceptBy: "state", transitions: [] };
}
