import type { Budget } from "./budget";

/** A name, a transition or a short list takes as much memory as this many integers. */
const ITEM_STEPS = 16;

/** Pays for a result made of strings and arrays, before it is built. */
export function spendOnJson(budget: Budget, items: number): void {
  budget.spend(ITEM_STEPS * items);
}

/** Pays for a new name. Its parts may be long, so it is paid for by length, and beforehand. */
export function spendOnName(budget: Budget, parts: readonly string[]): void {
  budget.spend(parts.reduce((steps, part) => steps + 2 + (part.length >> 1), ITEM_STEPS));
}
