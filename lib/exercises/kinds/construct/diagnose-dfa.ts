import type { Budget } from "../../../automata/budget";
import type { Dfa } from "../../../automata/dfa";
import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import type { Note } from "../../feedback";
import { quote, quoteWord } from "../../../text/wording";

/** A state of the key that some word reaches together with a state of the answer. */
interface Partner {
  readonly keyState: number;
  /** The first such word, and its place among the first words of all pairs. */
  readonly word: string;
  readonly rank: number;
}

/**
 * The state at fault in a wrong DFA, from its product with the minimal key. A state of a right DFA
 * has one partner. So along the witness's path either some state has two, which it confuses, or
 * the state where the path ends has the wrong flag or lacks a move.
 */
export function diagnoseDfa(
  dfa: Machine,
  key: Dfa,
  witness: string,
  notation: Notation,
  budget: Budget,
): Note {
  const moves = new Map(dfa.states.map((state) => [state, new Map<string, string>()]));
  for (const [from, symbol, to] of dfa.transitions) moves.get(from)!.set(symbol, to);
  const partners = partnersOf(dfa.start[0]!, moves, key, budget);
  const show = (word: string): string => quoteWord(word, notation);

  const symbols = [...witness];
  const path = [dfa.start[0]!];
  for (const symbol of symbols) {
    const next = moves.get(path.at(-1)!)!.get(symbol);
    if (next === undefined) break;
    path.push(next);
  }
  const keyAccepts = (from: number, word: readonly string[]): boolean => {
    budget.spend(word.length + 1);
    return key.accepting[word.reduce((q, symbol) => step(key, q, symbol), from)] === 1;
  };
  const wanted = keyAccepts(0, symbols);
  const clashAt = (read: number): Partner | undefined => {
    const ending = symbols.slice(read);
    return partners
      .get(path[read]!)!
      .find(({ keyState }) => keyAccepts(keyState, ending) !== wanted);
  };

  const read = path.length - 1;
  const state = path[read]!;
  const stuckOn = symbols[read];
  if (!clashAt(read)) {
    const about = { states: [state], words: [witness] };
    if (stuckOn !== undefined) {
      const message = `State ${quote(state)} needs a move on ${quote(stuckOn)}. Without one, ${show(witness)} gets stuck there.`;
      return { code: "missing-move", message, ...about };
    }
    const message = wanted
      ? `Every word that ends in state ${quote(state)}, such as ${show(witness)}, should be accepted, but ${quote(state)} is not an accepting state.`
      : `Every word that ends in state ${quote(state)}, such as ${show(witness)}, should be rejected, but ${quote(state)} is an accepting state.`;
    return { code: "wrong-flag", message, ...about };
  }

  // Confusion spreads along the path, and the other word is shortest where it began.
  const clashes = path.flatMap((_, at) => {
    const other = clashAt(at);
    return other ? [{ at, other }] : [];
  });
  const { at, other } = clashes.reduce((best, clash) =>
    clash.other.rank < best.other.rank ? clash : best,
  );
  const [prefix, ending] = [symbols.slice(0, at).join(""), symbols.slice(at).join("")];
  const [good, bad] = wanted ? [prefix, other.word] : [other.word, prefix];
  const both = `${show(other.word)} and ${show(prefix)} both end in state ${quote(path[at]!)}`;
  const message =
    ending === ""
      ? `${both}, but only ${show(good)} should be accepted. They need different states.`
      : `${both}, but the ending ${show(ending)} tells them apart: ${show(good + ending)} should be accepted and ${show(bad + ending)} rejected. They need different states.`;
  return { code: "confused-state", message, states: [path[at]!], words: [other.word, prefix] };
}

function partnersOf(
  start: string,
  moves: ReadonlyMap<string, ReadonlyMap<string, string>>,
  key: Dfa,
  budget: Budget,
): Map<string, Partner[]> {
  const partners = new Map<string, Partner[]>();
  const seen = new Set<string>();
  const queue: { state: string; keyState: number; word: string }[] = [];
  const meet = (state: string, keyState: number, word: string): void => {
    budget.spend(16);
    if (seen.has(`${keyState} ${state}`)) return;
    seen.add(`${keyState} ${state}`);
    if (!partners.has(state)) partners.set(state, []);
    partners.get(state)!.push({ keyState, word, rank: queue.length });
    queue.push({ state, keyState, word });
  };
  meet(start, 0, "");
  for (const { state, keyState, word } of queue) {
    for (const symbol of key.alphabet) {
      const next = moves.get(state)!.get(symbol);
      if (next !== undefined) meet(next, step(key, keyState, symbol), word + symbol);
    }
  }
  return partners;
}

function step(key: Dfa, state: number, symbol: string): number {
  return key.next[state * key.alphabet.length + key.alphabet.indexOf(symbol)]!;
}
