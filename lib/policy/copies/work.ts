import type { Trait } from "../../exercises/contract";

/** What is compared of one submission. */
export interface Reading {
  readonly id: string;
  /** Equal for students who were set the same problem. */
  readonly variant: string;
  /** The variants are a few values of parameters, so that one slip can turn one into another. */
  readonly hasCloseVariants: boolean;
  /** By the grader, if it gave one. */
  readonly score: number | null;
  readonly form: string;
  /** Equal for answers that are right for the same variants. */
  readonly meaning: string;
  readonly bits: number;
  readonly traits: readonly Trait[];
}

/** A student, or a group. */
export interface Author<Attempt = Reading> {
  /** Authors who have one of these in common were allowed to work together. */
  readonly circles: readonly string[];
  /** Oldest first. */
  readonly attempts: readonly Attempt[];
}

/** A trait, or something that shows only among attempts or variants. */
export interface Clue extends Omit<Trait, "sort"> {
  readonly sort: Trait["sort"] | "wrong" | "run" | "variant";
}

export interface SharedClue extends Clue {
  /** How many authors have it, these two included. */
  readonly holders: number;
  /** The submissions of each of the two that have it. With `variant`, the first are the wrong ones. */
  readonly attempts: readonly [readonly string[], readonly string[]];
}

export interface Match {
  readonly authors: readonly [number, number];
  /** Their bits are what the class has left of them. */
  readonly clues: readonly SharedClue[];
}

export function isWrong({ score }: Reading): boolean {
  return score !== null && score < 1;
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Names a clue wherever in an answer it stands. */
export function stockKey({ sort, value }: Pick<Clue, "sort" | "value">): string {
  return `${sort} ${value}`;
}
