import type { Defect } from "../automata/defect";
import { DefectList, quote } from "../automata/defect-list";
import { isCleanText } from "../automata/symbols";
import { machineDefects } from "../automata/validate";
import { BLANK, MOST_TAPES, moveKey, tapeCount, tapeSymbols } from "./machine";
import type { TuringMachine, TuringMove } from "./machine";

/** A cell is a byte, and one value is kept for symbols that the machine does not know. */
const MOST_SYMBOLS = 255;
const MOST_STATES = 2000;
const MOST_MOVES = 10_000;

/** Everything that keeps a drawing from being a deterministic Turing machine. */
export function turingDefects(machine: TuringMachine, mostTapes = MOST_TAPES): Defect[] {
  const { alphabet, states, start, accept, reject, transitions } = machine;
  const symbols = tapeSymbols(machine);
  const sizes = [
    ["states", states.length, MOST_STATES],
    ["moves", transitions.length, MOST_MOVES],
    ["tape symbols", symbols.length, MOST_SYMBOLS],
  ] as const;
  const [noun, , most] = sizes.find(([, size, limit]) => size > limit) ?? [];
  if (most) {
    const message = `The machine has more ${noun} than the limit of ${most.toLocaleString("en-US")}.`;
    return [{ code: "too-large", message }];
  }
  const found = new DefectList();
  const known = new Set(states);
  if (start.length > 1) {
    const message = `There are ${start.length} start states, but a Turing machine has one.`;
    for (const state of start.slice(1)) found.add("several-starts", message, state);
  }
  for (const state of reject) {
    if (!known.has(state)) {
      const message = `The rejecting state ${quote(state)} is not one of the machine's states.`;
      found.add("unknown-state", message, state);
    } else if (accept.includes(state)) {
      found.add("accepts-and-rejects", `State ${quote(state)} both accepts and rejects.`, state);
    }
  }
  for (const symbol of symbols.filter((one) => !isCleanText(one))) {
    found.add("bad-symbol", `The tape symbol ${quote(symbol)} has a broken character.`);
  }
  const tapes = tapeCount(machine);
  if (tapes > mostTapes) {
    const allowed = mostTapes === 1 ? "only one is" : `at most ${mostTapes} are`;
    found.add("too-many-tapes", `The machine uses ${tapes} tapes, but ${allowed} allowed.`);
  }
  checkMoves(transitions, known, tapes, found);
  const ofStates = machineDefects({ alphabet, states, start, accept, transitions: [] });
  return [...ofStates, ...found.defects];
}

function checkMoves(
  moves: readonly TuringMove[],
  states: ReadonlySet<string>,
  tapes: number,
  found: DefectList,
): void {
  const chosen = new Map<string, string>();
  for (const transition of moves) {
    const { from, read, write, move, to } = transition;
    const on = read.map((symbol) => (symbol === BLANK ? "the blank" : quote(symbol))).join(", ");
    const report = (code: string, fault: string): void =>
      found.add(code, `State ${quote(from)} has ${fault}.`, from);
    if (!states.has(from))
      report("unknown-state", "a move, but is not one of the machine's states");
    if (!states.has(to)) {
      report("unknown-state", `a move to ${quote(to)}, which is not one of the machine's states`);
    }
    if (read.length === 0 || write.length !== read.length || move.length !== read.length) {
      report("bad-shape", "a move that does not read, write and move once for each tape");
    } else if (read.length !== tapes) {
      report(
        "mixed-tapes",
        `a move on ${on}, but another move reads ${tapes} at once. Every move must use all the tapes`,
      );
    }
    const situation = JSON.stringify([from, read]);
    const other = chosen.get(situation) ?? moveKey(transition);
    chosen.set(situation, other);
    if (other !== moveKey(transition)) {
      report("two-moves", `more than one move on ${on}, but the machine must be deterministic`);
    }
  }
}
