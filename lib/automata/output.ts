import type { Budget } from "./budget";

/** A name, a transition or a short list takes as much memory as this many integers. */
const ITEM_STEPS = 16;

/** Pays for a result made of strings and arrays, before it is built. */
export function spendOnJson(budget: Budget, items: number): void {
  budget.spend(ITEM_STEPS * items);
}
