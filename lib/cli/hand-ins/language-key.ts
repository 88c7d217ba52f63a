// Grading against a bare key, where the key or the hand-ins are grammars or machines with a `type`.
import { LimitError } from "../../automata/budget";
import { sortedSymbols } from "../../automata/symbols";
import { siteContext } from "../../exercises/grade";
import { ReadError, type Remark } from "../../formats/reading";
import type { FoundTyped } from "../../formats/typed/contract";
import type { Language, TypeName } from "../../languages/contract";
import { compareLanguages, isTyped, isTypeName, judgeOf } from "../../languages/registry";
import { nameOf, readAny, typeNamed } from "../../languages/registry";
import { languageOf, readExpression, showWarnings, type Operand } from "../operand";
import type { MachineOptions } from "../options";
import { contextFreeScore } from "./context-free-score";
import { markDecider } from "./turing-key";

export interface LanguageKey {
  readonly language: Language;
  /** What a hand-in must be. Without it, any type will do. */
  readonly as?: TypeName;
  readonly options: MachineOptions & { readonly alphabet: readonly string[] };
}

export interface LanguageMark {
  readonly correct: boolean;
  readonly score: number;
  readonly witness: string | null;
  readonly shouldAccept: boolean | null;
  /** A right answer was checked up to this length. Without it, it was proved right. */
  readonly upTo?: number;
}

export function languageKey(
  operand: string,
  found: Operand | FoundTyped,
  options: MachineOptions & { readonly as?: string },
): LanguageKey {
  showWarnings(operand, found.warnings);
  const given = languageOf(found, options, siteContext().budget);
  const alphabet = sortedSymbols(given.alphabet, options.alphabet ?? []);
  const as = isTypeName(options.as) ? options.as : undefined;
  return { language: { ...given, alphabet }, as, options: { ...options, alphabet } };
}

/** Throws `ReadError` for a file that is no answer of the type asked for. */
export function readHandIn(
  content: Uint8Array | string,
  { as, options }: LanguageKey,
): { readonly answer: Language; readonly warnings: readonly Remark[] } {
  const found =
    typeof content === "string" ? readExpression(content, options) : readAny(content, options);
  const answer = languageOf(found, options, siteContext().budget);
  if (as && !(isTyped(answer) && answer.type === as)) {
    const given = "regex" in found ? "a regular expression" : nameOf(answer);
    throw new ReadError([
      { message: `This is ${given}, but ${typeNamed(as).name} was asked for.` },
    ]);
  }
  return { answer, warnings: found.warnings };
}

/** Throws `LimitError` if the answer cannot be checked far enough. */
export function markLanguage(answer: Language, { language, options }: LanguageKey): LanguageMark {
  const isTuring = isTyped(answer) && answer.type === "turing";
  const decided = isTuring && options.upTo === undefined && markDecider(answer, language);
  if (decided) return decided;
  const { budget } = siteContext();
  const result = compareLanguages(answer, language, { budget, upTo: options.upTo });
  if (!result.equal) {
    const mistake = { witness: result.witness, shouldAccept: result.acceptedBy === "right" };
    return { correct: false, score: contextFreeScore(answer, language, mistake), ...mistake };
  }
  const { upTo } = result;
  const least = options.upTo ?? judgeOf(answer, language)?.fairLength?.(language.alphabet) ?? 0;
  if (upTo !== undefined && upTo < least) {
    const message = `This could be checked only on words of up to ${upTo} symbols, not ${least}.`;
    throw new LimitError(message, budget.limit);
  }
  return {
    correct: true,
    score: 1,
    witness: null,
    shouldAccept: null,
    ...(upTo !== undefined && { upTo }),
  };
}
