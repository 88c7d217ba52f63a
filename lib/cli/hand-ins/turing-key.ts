import { LimitError } from "../../automata/budget";
import { DEFAULT_NOTATION as notation } from "../../automata/notation";
import { printGrammar } from "../../context-free/text/print";
import { gradeAnswer, siteContext } from "../../exercises/grade";
import { KeyError } from "../../exercises/kinds/turing/key";
import type { Language } from "../../languages/contract";
import { asGrammar } from "../../languages/conversions";
import { isTyped } from "../../languages/registry";
import { MOST_TAPES, type TuringMachine } from "../../turing/machine";
import { shortLength } from "../../turing/test-words";
import type { LanguageMark } from "./language-key";

const RULES = { tapes: MOST_TAPES, stepLimit: 200_000, longest: 30 };

function keyOf(language: Language): object {
  if (!isTyped(language)) return { machine: language };
  if (language.type === "turing") return { turing: language };
  return { grammar: printGrammar(asGrammar(language, siteContext().budget).result) };
}

/**
 * The site's mark for a machine that must decide the key's language. There is none if the key itself
 * does not halt on every word. Throws `LimitError`.
 */
export function markDecider(machine: TuringMachine, language: Language): LanguageMark | undefined {
  const { alphabet } = language;
  const spec = { alphabet, key: keyOf(language), ...RULES };
  let outcome;
  try {
    outcome = gradeAnswer({ kind: "turing", spec, answer: { machine }, notation });
  } catch (error) {
    if (error instanceof KeyError) return undefined;
    throw error;
  }
  if (outcome.status === "staff") return undefined;
  if (outcome.status === "limit") throw new LimitError(outcome.message, siteContext().budget.limit);
  const { correct, score, feedback } = outcome.mark;
  const { witness = null, shouldAccept = null, summary = "", diagnosis } = feedback;
  // No problem has told the student of a step limit, so passing it is no fault of theirs.
  if (diagnosis?.[0]?.code === "too-slow") throw new LimitError(summary, RULES.stepLimit);
  const upTo = shortLength(alphabet.length, RULES.longest);
  return { correct, score, witness, shouldAccept, ...(correct && { upTo }) };
}
