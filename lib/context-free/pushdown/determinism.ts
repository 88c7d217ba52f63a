import { Budget } from "../../automata/budget";
import type { Defect } from "../../automata/defect";
import { DefectList, quote } from "../../automata/defect-list";
import { EPSILON } from "../../automata/machine";
import type { Notation } from "../../automata/notation";
import { stackSymbols, type Pda, type PdaTransition } from "../pda";
import { notationFor } from "./books";
import { printLabel } from "./label";

/** What keeps the machine from being deterministic: two starts, or two moves possible at once. */
export function pdaDeterminismDefects(
  pda: Pda,
  notation?: Notation,
  budget = new Budget(),
): Defect[] {
  const found = new DefectList();
  if (pda.start.length > 1) {
    found.add("many-starts", "A deterministic machine has one start state.", pda.start[1]);
  }
  const style = { notation: notationFor(pda, notation), stackSymbols: stackSymbols(pda) };
  const earlier = new Map(pda.states.map((state) => [state, [] as PdaTransition[]]));
  for (const move of pda.transitions) {
    const others = earlier.get(move.from)!;
    budget.spend((1 + others.length) * (2 + move.pop.length));
    const rival = others.find((other) => overlap(move, other));
    others.push(move);
    if (!rival || found.full) continue;
    const both = [rival, move].map((label) => quote(printLabel(label, style))).join(" and ");
    const message = `State ${quote(move.from)} has a choice between the moves ${both}.`;
    found.add("two-moves", message, move.from, move.read);
  }
  return found.defects;
}

function overlap(a: PdaTransition, b: PdaTransition): boolean {
  const sameInput = a.read === b.read || a.read === EPSILON || b.read === EPSILON;
  return sameInput && a.pop.every((symbol, i) => i >= b.pop.length || b.pop[i] === symbol);
}
