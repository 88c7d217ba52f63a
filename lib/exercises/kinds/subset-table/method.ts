import type { Machine } from "../../../automata/machine";
import { removeEpsilon } from "../../../automata/epsilon-removal";
import type { Context } from "../../contract";
import { givenOf, hasEpsilonMoves } from "../../worksheet/given";
import { movesOf, type Moves } from "../../worksheet/moves";
import { unionOf, type StateSet } from "../../worksheet/set-text";

type SubsetSpec = Parameters<typeof givenOf>[0] & { readonly construction?: "usual" | "linz" };

/** A book's subset construction, in which `step` gives a cell. */
export interface Method extends Moves {
  readonly isLinz: boolean;
  readonly start: StateSet;
  /** Its usual subset table is the right one. */
  readonly source: Machine;
  /** With no closure before a move. */
  readonly usual: Moves;
}

/** Without ε-moves the books agree. */
export function followsLinz(spec: SubsetSpec, machine: Machine): boolean {
  return spec.construction === "linz" && hasEpsilonMoves(machine);
}

/** Linz's table is the usual one for the machine without its ε-moves. */
export function sourceOf(spec: SubsetSpec, machine: Machine, { budget }: Context): Machine {
  return followsLinz(spec, machine) ? removeEpsilon(machine, { budget }) : machine;
}

export function methodOf(spec: SubsetSpec, context: Context): Method {
  const machine = givenOf(spec);
  const usual = movesOf(machine, context);
  const source = sourceOf(spec, machine, context);
  if (!followsLinz(spec, machine)) {
    return { ...usual, usual, source, isLinz: false, start: usual.close(machine.start) };
  }
  return {
    ...usual,
    usual,
    source,
    isLinz: true,
    start: unionOf([machine.start], machine.states),
    step: (set, symbol) => usual.step(usual.close(set), symbol),
  };
}
