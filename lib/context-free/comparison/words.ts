import { Budget } from "../../automata/budget";
import { grammarOf, type ContextFree } from "../language";
import { numbered, shortestYield } from "../numbered";
import { eachLength, type Reach } from "./reach";
import { workspace } from "./workspace";

export interface ShortestWords {
  /** By length, and then in code-point order. */
  readonly words: readonly string[];
  /** The language has no other word. */
  readonly isAll: boolean;
}

/** The first words. There are fewer than `count` if the rest lie beyond the reach. */
export function shortestWords(
  language: ContextFree,
  count: number,
  reach: Reach = {},
): ShortestWords {
  const space = workspace([language], reach.budget);
  const { sets, slices } = space;
  const own = slices[0]!;
  const words: string[] = [];
  let isAll = false;
  eachLength({ atMost: 200, ...reach }, space, (length) => {
    for (const word of sets.words(own.at(length))) {
      if (words.length === count) return "stop";
      words.push(word);
    }
    isAll = own.isExhausted;
    return isAll ? "stop" : "go on";
  });
  return { words, isAll };
}

/** Some shortest word, however long, or `undefined` if the language is empty. */
export function someShortestWord(language: ContextFree, budget = new Budget()): string | undefined {
  const grammar = numbered(grammarOf(language, budget), budget);
  if (grammar.shortest[grammar.start] === Infinity) return undefined;
  return shortestYield(grammar, [grammar.start], budget);
}

/** Two languages at one length. The counts are exact. */
export interface LengthCensus {
  readonly length: number;
  readonly left: bigint;
  readonly right: bigint;
  readonly both: bigint;
  /** The first word that only that side has. */
  readonly onlyLeft?: string;
  readonly onlyRight?: string;
}

/** A row for each length from 0, as far as the reach goes. */
export function census(left: ContextFree, right: ContextFree, reach: Reach = {}): LengthCensus[] {
  const space = workspace([left, right], reach.budget);
  const { sets, slices } = space;
  const rows: LengthCensus[] = [];
  eachLength(reach, space, (length) => {
    const [a, b] = [slices[0]!.at(length), slices[1]!.at(length)];
    const [onlyLeft, onlyRight] = [sets.words(a, b).next().value, sets.words(b, a).next().value];
    rows.push({
      length,
      left: sets.count(a),
      right: sets.count(b),
      both: sets.count(a) + sets.count(b) - sets.count(sets.union(a, b)),
      ...(onlyLeft !== undefined && { onlyLeft }),
      ...(onlyRight !== undefined && { onlyRight }),
    });
    return "go on";
  });
  return rows;
}

/** How many words there are of each length from 0, as far as the reach goes. */
export function wordCounts(language: ContextFree, reach: Reach = {}): bigint[] {
  const space = workspace([language], reach.budget);
  const { sets, slices } = space;
  const counts: bigint[] = [];
  eachLength(reach, space, (length) => {
    counts.push(sets.count(slices[0]!.at(length)));
    return "go on";
  });
  return counts;
}
