import { phaseAt, type Terms } from "./terms";

export type QuizState = "notStarted" | "working" | "finished";

export function quizState(terms: Terms, now: Date): QuizState {
  if (!terms.quiz?.sitting) return "notStarted";
  return terms.quiz.sitting.finishedAt || phaseAt(terms, now) === "closed" ? "finished" : "working";
}

/** `count` of the items, in their order, with every choice as likely. Empty stands for all. */
export function drawItems(
  itemIds: readonly string[],
  count: number | null,
  randomBelow: (bound: number) => number,
): string[] {
  if (count === null || count >= itemIds.length) return [];
  // Knuth's selection sampling.
  const drawn: string[] = [];
  for (const [index, id] of itemIds.entries()) {
    if (randomBelow(itemIds.length - index) < count - drawn.length) drawn.push(id);
  }
  return drawn;
}

/** Whether the student is shown the item. Before the start of a quiz, none is. */
export function isSet({ quiz }: Terms, itemId: string): boolean {
  if (quiz === null) return true;
  const drawn = quiz.sitting?.itemIds;
  return drawn !== undefined && (drawn.length === 0 || drawn.includes(itemId));
}

/**
 * Whether the item is outside the student's grade. Until they start, the first items stand in for
 * their draw, so that a missed quiz is out of as many problems.
 */
export function isUndrawn(terms: Terms, itemId: string, index: number): boolean {
  if (terms.quiz === null) return false;
  const { sitting, drawCount } = terms.quiz;
  return sitting ? !isSet(terms, itemId) : index >= (drawCount ?? Infinity);
}

/** Whether a draft that was saved in time is still to be handed in. Its form is checked apart. */
export function isNewerThanAttempts(
  draft: { readonly savedAt: Date; readonly answerHash: string },
  attempts: readonly { readonly receivedAt: Date; readonly answerHash: string }[],
): boolean {
  return (
    attempts.at(-1)?.answerHash !== draft.answerHash &&
    attempts.every(({ receivedAt }) => receivedAt < draft.savedAt)
  );
}
