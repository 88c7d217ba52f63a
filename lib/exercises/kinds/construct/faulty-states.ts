import type { Budget } from "../../../automata/budget";
import { compare } from "../../../automata/compare";
import { dfaToMachine, type Dfa } from "../../../automata/dfa";
import type { Machine } from "../../../automata/machine";
import { refit, type Piece, type Refit } from "../../credit/refit";
import type { Note } from "../../feedback";
import { listed, quote } from "../../../text/wording";

/** To name more would not narrow anything down. */
const MOST_NAMED = 3;
/** The moves that could be drawn grow with the square of this. */
const MOST_STATES = 12;

const isMark = ({ label }: Piece): boolean => label === undefined;

const MESSAGES = {
  "wrong-marks": (at: string) =>
    `Your moves can stay as they are. Only the choice of accepting states is wrong: look at ${at}.`,
  "wrong-loops": (at: string) =>
    `Only the loops need to change. Check what may be read, any number of times, at ${at}.`,
  "wrong-labels": (at: string) =>
    `No new arrow is needed. Check the symbols on those that leave ${at}.`,
  "wrong-state": (at: string) =>
    `Only ${at} needs to change. Check the moves that leave it, and whether it accepts.`,
  "wrong-moves": (at: string) =>
    `Your states are enough, and the right ones accept. Check the moves that leave ${at}.`,
};

interface Finding {
  readonly note: Note;
  readonly right: Machine;
}

/** Where a machine has to change that no one or two edits fix, and one way to change it there. */
export function faultyStates(
  machine: Machine,
  key: Dfa,
  isDfa: boolean,
  budget: Budget,
): Finding | undefined {
  const opening = (
    code: keyof typeof MESSAGES,
    isOpen: (piece: Piece) => boolean,
  ): Finding | undefined => {
    const found = refit(machine, key, isOpen, budget);
    const isNarrow = code !== "wrong-moves" || isFew(found, machine);
    if (!found || !isNarrow) return undefined;
    const { states } = found;
    const at = `${states.length === 1 ? "state" : "states"} ${listed(states.map(quote))}`;
    return { note: { code, message: MESSAGES[code](at), states }, right: found.machine };
  };

  let found = opening("wrong-marks", isMark);
  // New moves could give a DFA two on one symbol.
  if (isDfa || machine.states.length > MOST_STATES) return found;
  found ??= furtherStart(machine, key, budget);
  found ??= opening("wrong-loops", (piece) => !isMark(piece) && piece.from === piece.to);
  for (let state = 0; !found && state < machine.states.length; state++) {
    found = opening("wrong-state", ({ from }) => from === state);
  }
  const { states, transitions } = machine;
  const isDrawn = ({ from, to }: Piece): boolean =>
    transitions.some(([p, , q]) => p === states[from] && q === states[to]);
  found ??= opening("wrong-labels", (piece) => !isMark(piece) && isDrawn(piece));
  return found ?? opening("wrong-moves", (piece) => !isMark(piece));
}

function furtherStart(machine: Machine, key: Dfa, budget: Budget): Finding | undefined {
  const target = dfaToMachine(key, undefined, budget);
  for (const state of machine.states.filter((name) => !machine.start.includes(name))) {
    const right = { ...machine, start: [...machine.start, state] };
    if (!compare(right, target, budget).equal) continue;
    const message = `Your NFA would accept the right words if a run could also begin in state ${quote(state)}.`;
    return { note: { code: "missing-start", message, states: [state] }, right };
  }
  return undefined;
}

function isFew(found: Refit | undefined, { states }: Machine): boolean {
  return !!found && found.states.length <= Math.min(MOST_NAMED, states.length - 1);
}
