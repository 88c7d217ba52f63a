import type { Dfa } from "../../../automata/dfa";

// Two words are distinguishable exactly when the minimal DFA takes them to different states.

export function stateAfter({ alphabet, next }: Dfa, word: string): number {
  let state = 0;
  for (const symbol of word) state = next[state * alphabet.length + alphabet.indexOf(symbol)]!;
  return state;
}

/** The first `count` states in breadth-first order, each with a shortest word that reaches it. */
export function shortestWords({ alphabet, next }: Dfa, count: number): Map<number, string> {
  const words = new Map([[0, ""]]);
  for (const [state, word] of words) {
    for (const [a, symbol] of alphabet.entries()) {
      const to = next[state * alphabet.length + a]!;
      if (words.size < count && !words.has(to)) words.set(to, word + symbol);
    }
  }
  return words;
}

/** Whether no ending changes the verdict. In a minimal DFA such a state only loops. */
export function isTrap({ alphabet, next }: Dfa, state: number): boolean {
  return alphabet.every((_, a) => next[state * alphabet.length + a] === state);
}
