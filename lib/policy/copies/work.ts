import type { Accidents, Trait } from "../../exercises/contract";

/** What is compared of one submission. */
export interface Reading extends Accidents {
  readonly id: string;
  /** Equal for students who were set the same problem. */
  readonly variant: string;
  /** The variants are a few values of parameters, so that one slip can turn one into another. */
  readonly hasCloseVariants: boolean;
  /** By the grader, if it gave one. */
  readonly score: number | null;
  /** Equal for answers that are right for the same variants. */
  readonly meaning: string;
}

/** A student, or a group. */
export interface Author<Attempt = Reading> {
  /** Authors who have one of these in common were allowed to work together. */
  readonly circles: readonly string[];
  /** For each problem, their attempts, oldest first. */
  readonly answers: readonly (readonly Attempt[])[];
}

/** The attempts of each author at one problem. */
export type ClassWork = readonly (readonly Reading[])[];

/** Something that two authors share, or in which they differ. */
export interface Clue {
  readonly sort:
    | Trait["sort"]
    | "position"
    | "manner"
    | "passage"
    | "wrong"
    | "run"
    | "history"
    | "left"
    | "variant";
  readonly value: string;
  /** It is 2^bits times as likely if one copied as if both worked alone. Below zero for a difference. */
  readonly bits: number;
  /** How many other authors have it, where that can be counted. */
  readonly others?: number;
  /** The submission of each of the two that has it. */
  readonly attempts?: readonly [string, string];
  /** As staff would find it in the answer. */
  readonly shown?: string;
  /** Which of the two sent an answer that is right for the other's variant. */
  readonly sender?: 0 | 1;
}

/** One way of comparing the answers to a problem. Authors are given by their number. */
export interface Evidence {
  /** Authors who have a rare one of these in common are worth comparing. */
  keysOf(author: number): readonly string[];
  /** Both authors have answered. */
  between(one: number, other: number): Clue[];
}

export interface Match {
  readonly authors: readonly [number, number];
  /** For each problem. */
  readonly clues: readonly (readonly Clue[])[];
}

export function isWrong({ score }: Reading): boolean {
  return score !== null && score < 1;
}

export function difference(sort: Clue["sort"], cost: number): Clue {
  return { sort, value: "", bits: -cost };
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** How many of the lists have each value. */
export function holdersOf(lists: Iterable<Iterable<string>>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const list of lists)
    for (const value of new Set(list)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

export function remembering<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key)!;
  };
}

/** Names a clue wherever in an answer it stands. */
export function stockKey({ sort, value }: Pick<Clue, "sort" | "value">): string {
  return `${sort} ${value}`;
}
