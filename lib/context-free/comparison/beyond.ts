import type { Budget } from "../../automata/budget";
import type { Comparison } from "../../automata/compare";
import { wordsThroughRules } from "../contexts";
import { derives } from "../earley";
import { LIMITS } from "../limits";
import type { Numbered } from "../numbered";
import { Allowance } from "./allowance";
import { wordSampler } from "./long-words";

const THROUGH_RULES_STEPS = 3_000_000;
const SAMPLE_STEPS = 500_000;
const MOST_SAMPLES = 24;

export interface Beyond {
  /** How many words that are longer than the bound were tried. */
  readonly tried: number;
  readonly difference?: Comparison & { readonly equal: false };
}

/** Parses long words of each grammar with the other: one through each rule, then seeded ones. */
export function tryLongWords(
  grammars: readonly [Numbered, Numbered],
  bound: number,
  budget: Budget,
): Beyond {
  const tried = new Set<string>();
  const differs = (word: string | undefined, side: number, share: Budget): Beyond["difference"] => {
    if (word === undefined || [...word].length <= bound || tried.has(word)) return undefined;
    const isShared = derives(grammars[1 - side]!, word, share);
    tried.add(word);
    if (isShared) return undefined;
    return { equal: false, witness: word, acceptedBy: side === 0 ? "left" : "right" };
  };
  const throughRules = (share: Budget): Beyond["difference"] => {
    const words = grammars.flatMap((grammar, side) =>
      wordsThroughRules(grammar, 2 * LIMITS.length, share).map((word = "") => ({ word, side })),
    );
    for (const { word, side } of words.sort((a, b) => a.word.length - b.word.length)) {
      const difference = differs(word, side, share);
      if (difference) return difference;
    }
    return undefined;
  };
  const seeded = (share: Budget): Beyond["difference"] => {
    const samplers = grammars.map((grammar) => wordSampler(grammar, share));
    for (let seed = 0; seed < MOST_SAMPLES; seed++) {
      const side = seed % 2;
      const difference = differs(samplers[side]!(bound + 1 + 2 * seed, seed), side, share);
      if (difference) return difference;
    }
    return undefined;
  };
  const [first, second] = [new Allowance(budget), new Allowance(budget)];
  const difference =
    first.attempt(THROUGH_RULES_STEPS, () => throughRules(first)) ??
    second.attempt(SAMPLE_STEPS, () => seeded(second));
  return { tried: tried.size, ...(difference && { difference }) };
}
