import type { Budget } from "../../automata/budget";
import { EPSILON } from "../../automata/machine";
import { freshName } from "../../automata/names";
import { spendOnJson } from "../../automata/output";
import { variableNamer } from "../grammar";
import { stackSymbols, type Pda, type PdaTransition } from "../pda";

/** It pops one symbol and pushes at most two, or pops none and pushes at most one. */
export interface SimpleMove extends PdaTransition {
  /** The index of the transition that this move begins. */
  readonly transition?: number;
}

/** A machine that accepts by going from `begin` to `end` and popping `bottom`, its first stack. */
export interface SimpleMachine {
  readonly begin: string;
  readonly end: string;
  readonly bottom: string;
  readonly states: readonly string[];
  readonly moves: readonly SimpleMove[];
}

export function simpleMachine(pda: Pda, budget: Budget): SimpleMachine {
  const symbols = stackSymbols(pda);
  const bottom = freshName("⊥", new Set(symbols));
  const states = [...pda.states];
  const namer = variableNamer({ alphabet: [], variables: states });
  const newState = (wanted: string): string => states[states.push(namer(wanted)) - 1]!;
  const [begin, end] = [newState("begin"), newState("end")];
  const moves: SimpleMove[] = [];

  const add = (whole: PdaTransition, transition?: number): void => {
    spendOnJson(budget, 4 * (1 + whole.pop.length + whole.push.length));
    let from = whole.from;
    pieces(whole).forEach((piece, index, all) => {
      const to = index === all.length - 1 ? whole.to : newState("m");
      const first = index === 0 && { read: whole.read, transition };
      moves.push({ from, read: EPSILON, ...piece, to, ...first });
      from = to;
    });
  };
  const silent = (from: string, pop: string[], push: string[], to: string): void =>
    add({ from, read: EPSILON, pop, push, to });

  for (const state of pda.start) silent(begin, [bottom], [...pda.stackStart, bottom], state);
  pda.transitions.forEach(add);
  if (pda.acceptBy === "state") {
    for (const state of pda.accept) silent(state, [], [], end);
    for (const symbol of [...symbols, bottom]) silent(end, [symbol], [], end);
  } else {
    const last = pda.acceptBy === "both" ? pda.accept : pda.states;
    for (const state of last) silent(state, [bottom], [], end);
  }
  return { begin, end, bottom, states, moves };
}

function pieces({ pop, push }: PdaTransition): Pick<PdaTransition, "pop" | "push">[] {
  const later = Math.max(0, push.length - (pop.length === 0 ? 1 : 2));
  return [
    ...pop.slice(0, -1).map((symbol) => ({ pop: [symbol], push: [] })),
    { pop: pop.slice(-1), push: push.slice(later) },
    ...push
      .slice(0, later)
      .map((symbol, at) => ({ pop: [push[at + 1]!], push: [symbol, push[at + 1]!] }))
      .reverse(),
  ];
}
