// Whether a machine can be made right by drawing one sort of its parts afresh, however many edits that is.
import type { Budget } from "../../automata/budget";
import { compare } from "../../automata/compare";
import { dfaToMachine, type Dfa } from "../../automata/dfa";
import type { Machine } from "../../automata/machine";
import { Sketch } from "./sketch";

/** A move, or without `label` the accepting mark of a state. */
export interface Piece {
  readonly from: number;
  readonly label?: number;
  readonly to: number;
}

export interface Refit {
  readonly machine: Machine;
  /** Those whose marks or outgoing moves have changed. */
  readonly states: readonly string[];
}

/**
 * Takes the open pieces out, and then puts in each that lets no unwanted word through, the
 * student's own first. That is greedy, so it may miss a way, but what it finds is right.
 */
export function refit(
  machine: Machine,
  key: Dfa,
  isOpen: (piece: Piece) => boolean,
  budget: Budget,
): Refit | undefined {
  const sketch = new Sketch(machine, key.alphabet, budget);
  const open = piecesOf(sketch).filter(isOpen);
  const own = open.filter((piece) => has(sketch, piece));
  const fresh = open.filter((piece) => piece.label !== sketch.epsilon && !has(sketch, piece));
  for (const piece of own) set(sketch, piece, false);
  if (!acceptsOnlyWanted(sketch, key)) return undefined;

  const fits = (piece: Piece): boolean => {
    set(sketch, piece, true);
    const isHarmless = acceptsOnlyWanted(sketch, key);
    if (!isHarmless) set(sketch, piece, false);
    return isHarmless;
  };
  const changed = new Set(own.filter((piece) => !fits(piece)).map(({ from }) => from));
  const added = fresh.filter(fits);
  const target = dfaToMachine(key, undefined, budget);
  const isRight = (): boolean => compare(sketch.toMachine(), target, budget).equal;
  if (!isRight()) return undefined;

  for (const state of new Set(added.map(({ from }) => from))) {
    const pieces = added.filter(({ from }) => from === state);
    for (const piece of pieces) set(sketch, piece, false);
    if (isRight()) continue;
    for (const piece of pieces) set(sketch, piece, true);
    changed.add(state);
  }
  return { machine: sketch.toMachine(), states: machine.states.filter((_, q) => changed.has(q)) };
}

/** Marks first and loops last, since what comes last takes the blame for an unwanted word. */
function piecesOf({ size, epsilon, budget }: Sketch): Piece[] {
  budget.spend(2 * size * size * (epsilon + 1));
  const states = Array.from({ length: size }, (_, q) => q);
  const moves = (from: number, to: number): Piece[] =>
    Array.from({ length: epsilon + 1 }, (_, label) => ({ from, label, to }));
  return [
    ...states.map((q) => ({ from: q, to: q })),
    ...states.flatMap((from) => states.flatMap((to) => (to === from ? [] : moves(from, to)))),
    ...states.flatMap((q) => moves(q, q)),
  ];
}

function has(sketch: Sketch, { from, label, to }: Piece): boolean {
  if (label === undefined) return sketch.accepting[from]!;
  return sketch.targets[sketch.slot(from, label)]!.includes(to);
}

function set(sketch: Sketch, { from, label, to }: Piece, isThere: boolean): void {
  if (label === undefined) return void (sketch.accepting[from] = isThere);
  const slot = sketch.slot(from, label);
  const others = sketch.targets[slot]!.filter((target) => target !== to);
  sketch.targets[slot] = isThere ? [...others, to] : others;
}

function acceptsOnlyWanted(sketch: Sketch, key: Dfa): boolean {
  const { size, epsilon, targets, budget } = sketch;
  const pairs = new Set(targets[sketch.startSlot]);
  for (const pair of pairs) {
    const [state, keyState] = [pair % size, Math.floor(pair / size)];
    if (sketch.accepting[state] && !key.accepting[keyState]) return false;
    for (let label = 0; label <= epsilon; label++) {
      const next = label === epsilon ? keyState : key.next[keyState * epsilon + label]!;
      const reached = targets[sketch.slot(state, label)]!;
      budget.spend(1 + 2 * reached.length);
      for (const to of reached) pairs.add(next * size + to);
    }
  }
  return true;
}
