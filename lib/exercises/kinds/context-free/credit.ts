import { agreementRows, type AgreementRow } from "../../../context-free/comparison/agreement";
import { isFiniteLanguage } from "../../../context-free/finiteness";
import { someShortestWord } from "../../../context-free/comparison/words";
import { isGrammar } from "../../../context-free/language";
import { percent } from "../../../text/wording";
import { LEAST_CHECKED } from "../../context-free/shown";
import type { Context } from "../../contract";
import { agreementOf, creditOf } from "../../credit/rules";
import type { Slip, WrongAttempt } from "./slips";
import type { ContextFreeSpec } from "./spec";
import { howChecked, isExact } from "./view";
import { meteredBudget } from "../../within";

// This limit is part of the mark: a change to it needs a new GRADER_VERSION.
const COUNTING_STEPS = 30_000_000;

/** What is left of a score when a rule is broken. A given grammar breaks it too, with no work. */
export function breachShare({ given }: ContextFreeSpec): number {
  return given && "grammar" in given ? 0 : 1 / 2;
}

/**
 * The share that both have of the words that either has, as a mean over lengths. These languages
 * are mostly sparse, so agreement alone would pay `a*b*` well for `aⁿbⁿ`.
 */
function overlapOf(rows: readonly AgreementRow[]): number {
  const tallies = rows.map(({ wanted, wantedAccepted, unwanted, unwantedRejected }) => ({
    ...{ wanted: wanted + unwanted - unwantedRejected, wantedAccepted },
    ...{ unwanted: 0, unwantedRejected: 0 },
  }));
  return agreementOf(tallies);
}

/** For a wrong language. It decides a mark, so out of steps the answer goes to the staff. */
export function partialCredit(
  { spec, built, key }: WrongAttempt,
  slip: Slip | undefined,
  context: Context,
): { score: number; reason: string } {
  const budget = meteredBudget(COUNTING_STEPS, context.meter);
  const rows = agreementRows(built, key, { atMost: LEAST_CHECKED, budget });
  const agreement = Math.min(agreementOf(rows), overlapOf(rows));
  const isList =
    isFiniteLanguage(built, budget) &&
    someShortestWord(built, budget) !== undefined &&
    !isFiniteLanguage(key, budget);
  // A slip can cut off the recursion of an answer that is no list of words.
  const isPlain =
    isGrammar(built) &&
    built.rules.every(([, body]) => body.every((symbol) => !built.variables.includes(symbol)));
  const isSlip = !!slip?.isRealAttempt && !isPlain;
  const { score, reason } = creditOf({
    cap: spec.cap,
    agreement,
    slip: isSlip,
    finiteList: isList && !isSlip,
  });
  const measure = `On words of up to ${rows.length - 1} symbols, your answer's agreement with the language is ${percent(agreement)}.`;
  return { score, reason: `${measure} ${reason}` };
}

export function scoringOf(spec: ContextFreeSpec): string {
  const { cap, rules } = spec;
  const proof = isExact(spec) ? "" : " No program can check it on all words.";
  const checked = `The right language earns full marks. ${howChecked(spec)}${proof}`;
  if (cap === 0) return `${checked} There is no partial credit.`;
  const slip = percent(creditOf({ cap, agreement: 0, slip: true }).score);
  const list = percent(creditOf({ cap, agreement: 1, finiteList: true }).score);
  const faults = [
    rules.unambiguous && "is ambiguous",
    rules.form?.includes("no-useless") && "has a useless variable",
  ].filter(Boolean);
  const share =
    breachShare(spec) === 0 ? "nothing" : `half as much, so at most ${percent(cap / 2)}`;
  const breach = faults.length > 0 ? ` A grammar that ${faults.join(" or ")} earns ${share}.` : "";
  return `${checked} A wrong language earns up to ${percent(cap)}, by how many words it shares with the right one and how few others it has. A real attempt with one mistake that the grader recognises earns at least ${slip}. A finite list of words for an infinite language earns at most ${list}.${breach}`;
}
