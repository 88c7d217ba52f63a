import type { Defect } from "../../../automata/defect";
import { quote } from "../../../automata/defect-list";
import { dfaDefects, epsilonDefects } from "../../../automata/determinism";
import { EPSILON, type Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { machineDefects } from "../../../automata/validate";
import { counted } from "../../../text/wording";
import type { ConstructView } from "./shapes";

const MAX_STATES = 2000;
const MAX_SYMBOLS = 256;

/** What is wrong with the form of a machine, under the problem's rules. */
export function machineRuleDefects(
  view: ConstructView,
  machine: Machine,
  notation: Notation,
): Defect[] {
  const limits = limitDefects(machine);
  if (limits.length > 0) return limits;
  const { alphabet, rules } = view;
  const defects = machineDefects({ ...machine, alphabet }, { alphabet });
  if (view.answer === "dfa") {
    defects.push(...dfaDefects(machine, { complete: rules.complete, alphabet, notation }));
  } else if (rules.epsilon === false) {
    defects.push(...epsilonDefects(machine, notation));
  }
  if (rules.thompson) defects.push(...thompsonDefects(machine));
  const [given] = view.given;
  if (view.preset === "remove-epsilon" && given && "machine" in given) {
    defects.push(...sameStatesDefects(machine, given.machine));
  }
  const count = countedStates(machine);
  if (rules.maxStates !== undefined && count > rules.maxStates) {
    const message = `The machine has ${counted(count, "state")}, not counting a dead state, but may have at most ${rules.maxStates}.`;
    defects.push({ code: "too-many-states", message });
  }
  return defects;
}

/** Leaves out one dead state, so that a DFA counts the same with it and without it. */
export function countedStates(machine: Machine): number {
  const alive = new Set(machine.accept);
  for (const [from, , to] of machine.transitions) if (from !== to) alive.add(from);
  return machine.states.length - (machine.states.every((state) => alive.has(state)) ? 0 : 1);
}

function limitDefects({ states, alphabet }: Machine): Defect[] {
  const sizes = [
    [states.length, MAX_STATES, "state"],
    [alphabet.length, MAX_SYMBOLS, "symbol"],
  ] as const;
  return sizes
    .filter(([size, limit]) => size > limit)
    .map(([size, limit, noun]) => ({
      code: "too-large",
      message: `The machine has ${counted(size, noun)}, which is over the limit of ${counted(limit, noun)}.`,
    }));
}

function thompsonDefects({ start, accept, transitions }: Machine): Defect[] {
  const defects: Defect[] = [];
  const add = (fault: string, state?: string, symbol?: string): void => {
    defects.push({
      code: "not-thompson",
      message: `Thompson's shape has ${fault}.`,
      state,
      symbol,
    });
  };
  if (start.length > 1) add(`one start state, but this has ${start.length}`, start[1]);
  if (accept.length !== 1) add(`one accepting state, but this has ${accept.length}`, accept[1]);
  for (const [from, symbol, to] of transitions) {
    const move = symbol === EPSILON ? "one that reads nothing" : `one on ${quote(symbol)}`;
    if (start.length === 1 && to === start[0]) {
      add(`no move into the start state, but state ${quote(from)} has ${move}`, from, symbol);
    }
    if (accept.length === 1 && from === accept[0]) {
      add(`no move out of the accepting state, but ${quote(from)} has ${move}`, from, symbol);
    }
  }
  return defects;
}

function sameStatesDefects(machine: Machine, given: Machine): Defect[] {
  const onlyIn = (one: Machine, other: Machine): string[] => {
    const others = new Set(other.states);
    return one.states.filter((state) => !others.has(state));
  };
  return [
    ...onlyIn(machine, given).map((state) => ({
      code: "new-state",
      message: `State ${quote(state)} is not in the given machine. Keep the same states.`,
      state,
    })),
    ...onlyIn(given, machine).map((state) => ({
      code: "lost-state",
      message: `State ${quote(state)} of the given machine is missing. Keep the same states.`,
    })),
  ];
}
