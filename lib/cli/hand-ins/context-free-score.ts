import { grammarOf, isPda, type ContextFree } from "../../context-free/language";
import { siteContext } from "../../exercises/grade";
import { partialCredit } from "../../exercises/kinds/context-free/credit";
import { findSlip, type WrongAttempt } from "../../exercises/kinds/context-free/slips";
import { specSchema } from "../../exercises/kinds/context-free/spec";
import type { Language } from "../../languages/contract";
import { isTyped } from "../../languages/registry";

function isContextFree(language: Language): language is ContextFree {
  return !isTyped(language) || language.type !== "turing";
}

/** What a wrong answer earns on the site, in a problem that sets no rules. Throws `LimitError`. */
export function contextFreeScore(
  answer: Language,
  key: Language,
  mistake: Pick<WrongAttempt, "witness" | "shouldAccept">,
): number {
  if (!isContextFree(answer) || !isContextFree(key)) return 0;
  const context = siteContext();
  const built = isPda(answer) ? answer : grammarOf(answer, context.budget);
  // A bare key may have an alphabet that no problem could, such as an empty one.
  const defaults = specSchema.omit({ alphabet: true }).parse({ answer: built.type });
  const attempt = { spec: { ...defaults, alphabet: [...key.alphabet] }, built, key, ...mistake };
  return partialCredit(attempt, findSlip(attempt, context), context).score;
}
