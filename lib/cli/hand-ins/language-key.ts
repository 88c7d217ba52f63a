// Grading against a bare key, where the key or the hand-ins are grammars or machines with a `type`.
import { LimitError } from "../../automata/budget";
import { sortedSymbols } from "../../automata/symbols";
import type { AgreementRow } from "../../context-free/comparison/agreement";
import { siteContext } from "../../exercises/grade";
import { ReadError, type Remark } from "../../formats/reading";
import type { FoundTyped } from "../../formats/typed/contract";
import type { Language, TypeName } from "../../languages/contract";
import { compareLanguages, isTyped, isTypeName, judgeOf } from "../../languages/registry";
import { nameOf, readAny, typeNamed } from "../../languages/registry";
import { languageOf, readExpression, showWarnings, type Operand } from "../operand";
import type { MachineOptions } from "../options";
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

/** The most that a wrong answer earns, as in a problem that does not say. */
const CAP = 0.8;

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
  const judge = judgeOf(answer, language);
  const result = compareLanguages(answer, language, { budget, upTo: options.upTo });
  if (!result.equal) {
    const rows = judge?.agreementRows?.(answer, language, siteContext().budget) ?? [];
    const score = Number((CAP * agreementOf(rows)).toFixed(12));
    return {
      correct: false,
      score,
      witness: result.witness,
      shouldAccept: result.acceptedBy === "right",
    };
  }
  const { upTo } = result;
  const least = options.upTo ?? judge?.fairLength?.(language.alphabet) ?? 0;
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

function agreementOf(rows: readonly AgreementRow[]): number {
  const mean = (pairs: [bigint, bigint][]): number => {
    const shares = pairs.flatMap(([part, all]) => (all > 0n ? [Number(part) / Number(all)] : []));
    return shares.length === 0 ? 1 : shares.reduce((sum, share) => sum + share) / shares.length;
  };
  const accepted = mean(rows.map((row) => [row.wantedAccepted, row.wanted]));
  const rejected = mean(rows.map((row) => [row.unwantedRejected, row.unwanted]));
  return rows.length === 0 ? 0 : Math.max(0, accepted + rejected - 1);
}
