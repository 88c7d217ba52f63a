import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import { findAmbiguity } from "../../../context-free/comparison/ambiguity";
import {
  compareContextFree,
  type BoundedComparison,
} from "../../../context-free/comparison/compare";
import { isGrammar, type ContextFree } from "../../../context-free/language";
import { formDefects } from "../../../context-free/normal-forms";
import { quoteWord } from "../../../text/wording";
import { showDerivation } from "../../context-free/explain";
import { LEAST_CHECKED } from "../../context-free/shown";
import type { Note } from "../../feedback";
import type { Built } from "./form";
import type { ContextFreeSpec } from "./spec";

/** A rule that an answer breaks, of those that the form check leaves to grading. */
export interface Breach {
  /** Ends "Your grammar has the right words, but …". */
  readonly fault: string;
  readonly word?: string;
  readonly notes: Note[];
}

export interface RuleCheck {
  readonly breach?: Breach;
  /** How far no word has two parse trees, if that was asked. */
  readonly unambiguousTo?: number;
}

export function compared(one: ContextFree, other: ContextFree, budget: Budget): BoundedComparison {
  return compareContextFree(one, other, { atLeast: LEAST_CHECKED, budget });
}

export function checkRules(
  { rules }: ContextFreeSpec,
  built: Built,
  { budget, notation }: { budget: Budget; notation: Notation },
): RuleCheck {
  if (!isGrammar(built)) return {};
  const useless = rules.form?.includes("no-useless")
    ? formDefects(built, "no-useless", notation, budget)
    : [];
  if (useless.length > 0) {
    const notes = useless.map(({ code, message }) => ({ code, message }));
    return { breach: { fault: "it has a useless variable", notes } };
  }
  if (!rules.unambiguous) return {};
  const found = findAmbiguity(built, { atLeast: LEAST_CHECKED, budget });
  if (!found.ambiguous) return { unambiguousTo: found.upTo };
  const word = quoteWord(found.word, notation);
  const [one, other] = found.trees.map((tree) => showDerivation(built, tree, notation, budget));
  const message = `${word} has two leftmost derivations: ${one}, and ${other}.`;
  const notes = [{ code: "ambiguous", message, words: [found.word] }];
  return { breach: { fault: `${word} has two parse trees`, word: found.word, notes } };
}
