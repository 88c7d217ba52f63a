import type { Budget } from "../../automata/budget";
import type { Language } from "./language";
import { isMember } from "./member";
import { joined } from "./runs";

/** Whether a word that is spelled out is in the language. */
export function hasWord(language: Language, word: string, budget: Budget): boolean {
  return isMember(language, joined([...word].map((symbol) => ({ symbol, count: 1n }))), budget);
}
