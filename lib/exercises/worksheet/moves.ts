import type { Machine } from "../../automata/machine";
import type { Notation } from "../../automata/notation";
import { epsilonClosure, move } from "../../automata/run";
import type { Context } from "../contract";
import type { StateSet } from "./set-text";

/** A machine's operations on sets, paid for from the budget. */
export interface Moves {
  readonly machine: Machine;
  readonly notation: Notation;
  close(set: StateSet): StateSet;
  /** With no closure before or after. */
  move(set: StateSet, symbol: string): StateSet;
  /** closure(δ(set, symbol)). */
  step(set: StateSet, symbol: string): StateSet;
  accepts(set: StateSet): boolean;
}

const STEPS_PER_PART = 8;

export function movesOf(machine: Machine, { budget, notation }: Context): Moves {
  const cost = STEPS_PER_PART * (machine.states.length + machine.transitions.length);
  const close = (set: StateSet): StateSet => {
    budget.spend(cost);
    return epsilonClosure(machine, set);
  };
  const moved = (set: StateSet, symbol: string): StateSet => {
    budget.spend(cost);
    return move(machine, set, symbol);
  };
  return {
    machine,
    notation,
    close,
    move: moved,
    step: (set, symbol) => close(moved(set, symbol)),
    accepts: (set) => set.some((state) => machine.accept.includes(state)),
  };
}
