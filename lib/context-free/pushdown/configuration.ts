import { EPSILON } from "../../automata/machine";
import type { Pda, PdaTransition } from "../pda";

/** An instant of a run. */
export interface Configuration {
  readonly state: string;
  /** How many symbols of the word have been read. */
  readonly read: number;
  /** The top comes first. */
  readonly stack: readonly string[];
  /** The index of the transition that led here. */
  readonly transition?: number;
}

export function startConfigurations({ start, stackStart }: Pda): Configuration[] {
  return start.map((state) => ({ state, read: 0, stack: stackStart }));
}

function canMove(
  { from, read, pop }: PdaTransition,
  word: readonly string[],
  at: Configuration,
): boolean {
  const fitsInput = read === EPSILON || read === word[at.read];
  return from === at.state && fitsInput && pop.every((symbol, i) => at.stack[i] === symbol);
}

/** Takes a transition that is possible. */
export function moved(pda: Pda, at: Configuration, transition: number): Configuration {
  const { read, pop, push, to } = pda.transitions[transition]!;
  const stack = [...push, ...at.stack.slice(pop.length)];
  return { state: to, read: at.read + (read === EPSILON ? 0 : 1), stack, transition };
}

export function successors(pda: Pda, word: readonly string[], at: Configuration): Configuration[] {
  // Not flatMap, whose array for each transition was a tenth of the time of grading.
  const next: Configuration[] = [];
  pda.transitions.forEach((move, index) => {
    if (canMove(move, word, at)) next.push(moved(pda, at, index));
  });
  return next;
}

export function isAccepting(pda: Pda, word: readonly string[], at: Configuration): boolean {
  const fitsState = pda.acceptBy === "empty" || pda.accept.includes(at.state);
  const fitsStack = pda.acceptBy === "state" || at.stack.length === 0;
  return at.read === word.length && fitsState && fitsStack;
}
