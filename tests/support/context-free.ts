// Seeded grammars and pushdown automata, and brute force that shares no code with lib/context-free.
import fc from "fast-check";
import type { Grammar } from "@/lib/context-free/grammar";
import type { Pda } from "@/lib/context-free/pda";
import { readGrammar } from "@/lib/context-free/text/read";
import { readPdaText } from "@/lib/formats/typed/pda-text";

export function grammar(text: string, alphabet?: string): Grammar {
  const reading = readGrammar(text, {
    alphabet: alphabet === undefined ? undefined : [...alphabet],
  });
  if (!reading.ok) throw new Error(reading.defects.map(({ message }) => message).join(" "));
  return reading.grammar;
}

const list = <T>(items: T[], maxLength: number) =>
  fc.array(fc.constantFrom(...items), { maxLength });

export const anyGrammar: fc.Arbitrary<Grammar> = fc
  .uniqueArray(fc.tuple(fc.constantFrom("S", "S", "A", "B"), list([..."aabbSAB"], 4)), {
    minLength: 2,
    maxLength: 8,
    size: "max",
    selector: String,
  })
  .map((rules) => ({
    type: "grammar",
    alphabet: ["a", "b"],
    variables: [..."SAB"],
    start: "S",
    rules,
  }));

const state = fc.constantFrom("p", "p", "q", "end");
const STACK = ["X", "Z0", "Z"];
const move = fc.record({
  from: state,
  read: fc.constantFrom("a", "b", ""),
  pop: fc.oneof(list(STACK, 1), list(STACK, 1), list(STACK, 2)),
  push: fc.oneof(list(STACK, 1), list(STACK, 3)),
  to: state,
});

export const anyPda: fc.Arbitrary<Pda> = fc.record({
  type: fc.constant("pda" as const),
  alphabet: fc.constant(["a", "b"]),
  states: fc.constant(["p", "q", "end"]),
  start: fc.constantFrom(["p"], ["p"], ["p", "q"]),
  accept: fc.subarray(["p", "q", "end"], { minLength: 1 }),
  stackStart: list(STACK, 2),
  acceptBy: fc.constantFrom("state", "empty", "both"),
  transitions: fc.array(move, { minLength: 3, maxLength: 8, size: "max" }),
});

/** Each word of at most `longest` symbols, with its number of parse trees, counted up to 2. */
export function bruteTrees(
  { variables, start, rules }: Grammar,
  longest: number,
): Map<string, number> {
  let known = new Map(variables.map((name) => [name, new Map<string, number>()]));
  const total = () =>
    [...known.values()].flatMap((words) => [...words.values()]).reduce((a, b) => a + b, 0);
  const add = (words: Map<string, number>, word: string, trees: number) => {
    if (word.length <= longest) words.set(word, Math.min(2, (words.get(word) ?? 0) + trees));
  };
  for (let before = -1; before !== total();) {
    before = total();
    const next = new Map(variables.map((name) => [name, new Map<string, number>()]));
    for (const [head, body] of rules) {
      let words = new Map([["", 1]]);
      for (const symbol of body) {
        const longer = new Map<string, number>();
        for (const [left, m] of words) {
          for (const [right, n] of known.get(symbol) ?? [[symbol, 1] as const])
            add(longer, left + right, m * n);
        }
        words = longer;
      }
      for (const [word, trees] of words) add(next.get(head)!, word, trees);
    }
    known = next;
  }
  return known.get(start)!;
}

export function inOrder(words: Iterable<string>): string[] {
  return [...words].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
}

export function bruteWords(given: Grammar, longest: number): string[] {
  return inOrder(bruteTrees(given, longest).keys());
}

/** Searches configurations. Gives `undefined` if it finds no accepting one but had to stop. */
export function brutePdaAccepts(pda: Pda, word: string): boolean | undefined {
  const queue = pda.start.map((at) => ({ at, rest: word, stack: pda.stackStart }));
  const seen = new Set<string>();
  for (const { at, rest, stack } of queue) {
    const key = `${at}/${rest}/${stack.join()}`;
    if (seen.has(key)) continue;
    if (seen.add(key).size > 80) return undefined;
    const [isFinal, isEmpty] = [pda.accept.includes(at), stack.length === 0];
    if (rest === "" && { state: isFinal, empty: isEmpty, both: isFinal && isEmpty }[pda.acceptBy])
      return true;
    for (const { from, read, pop, push, to } of pda.transitions) {
      if (from !== at || !rest.startsWith(read) || pop.some((top, i) => stack[i] !== top)) continue;
      queue.push({
        at: to,
        rest: rest.slice(read.length),
        stack: [...push, ...stack.slice(pop.length)],
      });
    }
  }
  return false;
}

/** Pairs of grammars for one language whose rules differ, so that only their words can tell. */
export const EQUAL_PAIRS: Record<string, [string, string]> = {
  aⁿbⁿ: ["S -> aSb | ε", "S -> aT | ε\nT -> aTb | b"],
  "Balanced brackets": ["S -> (S) | SS | ε", "S -> (S)S | ε"],
  "As many a as b": ["S -> aSb | bSa | SS | ε", "S -> aB | bA | ε\nA -> aS | bAA\nB -> bS | aBB"],
  Palindromes: ["S -> aSa | bSb | a | b | ε", "S -> aA | bB | ε\nA -> Sa | ε\nB -> Sb | ε"],
  "Not a palindrome": [
    "S -> aSa | bSb | aTb | bTa\nT -> aT | bT | ε",
    "S -> XSX | aTb | bTa\nT -> XTX | X | ε\nX -> a | b",
  ],
  "Not of the form ww": [
    "S -> AB | BA | A | B\nA -> XAX | a\nB -> XBX | b\nX -> a | b",
    "S -> BA | AB | O\nO -> XXO | X\nA -> aAX | bAX | a\nB -> XBa | XBb | b\nX -> a | b",
  ],
  "Twice as many a as b": [
    "S -> SaSaSbS | SaSbSaS | SbSaSaS | ε",
    "S -> aSaSb | aSbSa | bSaSa | SS | ε",
  ],
  "Palindromes, 3 letters": [
    "S -> aSa | bSb | cSc | a | b | c | ε",
    "S -> aA | bB | cC | ε\nA -> Sa | ε\nB -> Sb | ε\nC -> Sc | ε",
  ],
};

/** Lines of machine text, with `;;` between them. */
export function pda(text: string): Pda {
  return readPdaText(text.replaceAll(";;", "\n"));
}

export const ANBN_PDA_TEXT =
  "start: p;; accept: f;; stack: Z;; p -> p: a, ε -> A;; p -> q: ε, ε -> ε;; q -> q: b, A -> ε;; q -> f: ε, Z -> Z";
