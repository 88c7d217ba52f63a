import { Budget } from "./budget";
import { reachable, reversed } from "./graph";
import type { Machine } from "./machine";
import { compile, EPSILON_EDGE, type Nfa } from "./nfa";
import { spendOnJson } from "./output";
import { StateSet } from "./state-set";
import { Subsets } from "./subsets";

export interface ListOptions {
  /** The most words to give. */
  readonly limit: number;
  readonly maxLength?: number;
  readonly budget?: Budget;
}

/** A member of a `Set` or a word, in steps. */
const BOXED_STEPS = 6;

/**
 * The first accepted words, by length and then in code-point order. It follows only prefixes that
 * lead to a word, so it is polynomial even where the DFA is huge (Ackerman and Shallit, 2009).
 */
export function listWords(
  machine: Machine,
  { limit, maxLength = Infinity, budget = new Budget() }: ListOptions,
): string[] {
  const nfa = compile(machine);
  const subsets = new Subsets(nfa, budget, "important");
  const words: string[] = [];
  const finishing: ReadonlySet<number>[] = [];
  for (const layer of finishingLayers(nfa, budget)) {
    if (finishing.length > maxLength || words.length >= limit) break;
    finishing.push(layer);
    for (const word of wordsOfLength(subsets, finishing, budget)) {
      if (words.push(word) >= limit) break;
    }
  }
  return words;
}

/** For r = 0, 1 and so on, the reachable states that accept some word of just r symbols. */
function* finishingLayers(nfa: Nfa, budget: Budget): Generator<ReadonlySet<number>> {
  const reached = reachable(nfa);
  const back = reversed(nfa);
  const set = new StateSet(back);
  set.load(back.start);
  for (;;) {
    budget.spend(set.close() + BOXED_STEPS * set.size);
    const layer = set.toArray().filter((state) => reached.has(state));
    if (layer.length === 0) return;
    spendOnJson(budget, 3);
    yield new Set(layer);
    set.clear();
    for (const state of layer) {
      budget.spend(back.first[state + 1]! - back.first[state]!);
      for (let edge = back.first[state]!; edge < back.first[state + 1]!; edge++) {
        if (back.symbol[edge] !== EPSILON_EDGE) set.add(back.target[edge]!);
      }
    }
  }
}

/** Depth-first, for the length of the last layer. */
function* wordsOfLength(
  subsets: Subsets,
  finishing: readonly ReadonlySet<number>[],
  budget: Budget,
): Generator<string> {
  const { alphabet } = subsets.nfa;
  const length = finishing.length - 1;
  const word: string[] = [];
  const stack = [{ subset: subsets.start, depth: 0, symbol: "" }];
  while (stack.length > 0) {
    const { subset, depth, symbol } = stack.pop()!;
    const members = subsets.members(subset);
    budget.spend(members.length);
    if (!members.some((state) => finishing[length - depth]!.has(state))) continue;
    word[depth] = symbol;
    if (depth === length) {
      budget.spend(BOXED_STEPS + length);
      yield word.join("");
      continue;
    }
    spendOnJson(budget, alphabet.length);
    for (let a = alphabet.length - 1; a >= 0; a--) {
      stack.push({ subset: subsets.next(subset, a), depth: depth + 1, symbol: alphabet[a]! });
    }
  }
}
