import type { Budget } from "../../../automata/budget";
import type { Dfa } from "../../../automata/dfa";
import { equivalentStates } from "../../../automata/distinguish";
import type { Machine } from "../../../automata/machine";
import { reachableStates } from "../../../automata/shape";
import type { Note } from "../../feedback";
import { quote } from "../../../text/wording";
import { countedStates } from "./machine-rules";

/** For a DFA with the language of `minimal`. It may leave out the dead state, but not add one. */
export function isMinimal(dfa: Machine, minimal: Dfa): boolean {
  return dfa.states.length <= minimal.size && countedStates(dfa) <= liveSize(minimal);
}

function liveSize({ size, alphabet, next, accepting }: Dfa): number {
  const hasDead = accepting.some(
    (accepts, q) => !accepts && alphabet.every((_, a) => next[q * alphabet.length + a] === q),
  );
  return hasDead ? size - 1 : size;
}

/** Why a DFA is not minimal: it has one of these faults, or both. */
export function minimalityNotes(dfa: Machine, budget: Budget): Note[] {
  const reached = new Set(reachableStates(dfa));
  const notes: Note[] = [];
  const [p, q] = equivalentStates(dfa, budget).find((states) => states.length > 1) ?? [];
  if (p !== undefined && q !== undefined) {
    const message = `States ${quote(p)} and ${quote(q)} can merge: from both, exactly the same words are accepted.`;
    notes.push({ code: "can-merge", message, states: [p, q] });
  }
  const unreached = dfa.states.find((state) => !reached.has(state));
  if (unreached !== undefined) {
    const message = `No word leads to state ${quote(unreached)}, so it can go.`;
    notes.push({ code: "unreachable-state", message, states: [unreached] });
  }
  return notes;
}
