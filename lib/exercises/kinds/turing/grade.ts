import type { Budget } from "../../../automata/budget";
import { counted, percent } from "../../../text/wording";
import { shortLength } from "../../../turing/test-words";
import type { Context, Mark } from "../../contract";
import { findingOf, otherFaults } from "./diagnose";
import { Tester } from "./faults";
import type { TuringAnswer } from "./form";
import type { TuringSpec } from "./spec";
import { suiteOf, type Case } from "./suite";

export function gradeTuring(spec: TuringSpec, answer: TuringAnswer, context: Context): Mark {
  const { budget, notation } = context;
  const { cases, scored } = suiteOf(spec);
  const scoring = scoringOf(spec, cases.length);
  const tester = new Tester(answer.machine, spec);
  const failure = tester.firstFailure(cases, budget);
  if (!failure) {
    const summary = `Your machine is right on ${checkedWords(spec)}.`;
    return { correct: true, score: 1, feedback: { scoring, summary } };
  }

  const { code, summary, note } = findingOf(tester, failure, spec, budget, notation);
  const later = cases.slice(cases.indexOf(failure) + 1);
  const share = spec.cap === 0 ? 0 : creditOf(tester, scored, spec, budget);
  const sum = `On long words your machine earns ${percent(share)}, and a wrong answer gets ${percent(spec.cap)} of that.`;
  return {
    correct: false,
    // Rounding keeps the dust of floating point out of gradebooks.
    score: Number((spec.cap * share).toFixed(12)),
    feedback: {
      scoring,
      summary,
      witness: failure.word,
      ...(code === "wrong-answer" &&
        spec.task === "decide" && { shouldAccept: failure.wanted === true }),
      diagnosis: [note, ...otherFaults(tester, later, code, spec, context)],
      ...(spec.cap > 0 && { repair: [{ code: "score", message: sum }] }),
    },
  };
}

/** In a repair, only what is gained over the given machine counts. */
function creditOf(
  tester: Tester,
  scored: readonly Case[],
  spec: TuringSpec,
  budget: Budget,
): number {
  const own = agreement(tester, scored, spec, budget);
  if (!spec.given || own === 0) return own;
  const free = agreement(new Tester(spec.given.turing, spec), scored, spec, budget);
  return own > free ? (own - free) / (1 - free) : 0;
}

function agreement(
  tester: Tester,
  scored: readonly Case[],
  { task }: TuringSpec,
  budget: Budget,
): number {
  const shareRight = (cases: readonly Case[]): number =>
    cases.filter((one) => !tester.fault(one, budget)).length / Math.max(1, cases.length);
  if (task === "compute") return shareRight(scored);
  const accepted = shareRight(scored.filter(({ wanted }) => wanted));
  if (accepted === 0) return 0;
  return Math.max(0, accepted + shareRight(scored.filter(({ wanted }) => !wanted)) - 1);
}

/** Which words are tried, as the end of a sentence. */
export function checkedWords({ alphabet, longest, task }: TuringSpec): string {
  const upTo = shortLength(alphabet.length, longest);
  const short = `every ${task === "decide" ? "word" : "input"} of up to ${upTo} symbols`;
  return upTo < longest ? `${short}, and chosen longer ones of up to ${longest}` : short;
}

function scoringOf(spec: TuringSpec, words: number): string {
  const checked = `Full marks mean that the machine is right on ${counted(words, "word")}, within ${counted(spec.stepLimit, "step")} each: ${checkedWords(spec)}. No test can prove it right on all words.`;
  if (spec.cap === 0) return `${checked} There is no partial credit.`;
  const measure =
    spec.task === "decide"
      ? "by how well it tells long words of the language from others. Accepting everything earns nothing, and nor does a table of the examples"
      : "by its share of right outputs on long inputs. Outputs that take no work earn nothing, and nor does a table of the examples";
  const gain = spec.given ? " Only what it gains over the given machine counts." : "";
  return `${checked} A wrong machine earns up to ${percent(spec.cap)}, ${measure}.${gain}`;
}
