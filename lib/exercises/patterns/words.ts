import type { Budget } from "../../automata/budget";
import type { Language } from "./language";
import { isMember } from "./member";
import { runsOf } from "./runs";

/** Whether a word that is spelled out is in the language. */
export function hasWord(language: Language, word: string, budget: Budget): boolean {
  return isMember(language, runsOf(word), budget);
}
