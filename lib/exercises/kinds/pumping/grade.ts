import type { Context, Mark } from "../../contract";
import type { CellMark, Note } from "../../feedback";
import { quote } from "../../../text/wording";
import { checkStrategy, LEAST_CHECKED } from "./check";
import { describeFlaw, describePass } from "./explain";
import { EXPONENTS, WORD, type PumpingAnswer } from "./form";
import type { Flaw } from "./round";
import { lengthOf } from "../../patterns/runs";
import { problemOf, strategyOf, type PumpingSpec } from "./spec";

const SCORING = `An answer gets full marks if no split survives, checked for every split up to \`p = ${LEAST_CHECKED}\` at least, and for a sample at much larger \`p\`. That is a check, not a proof. A word that passes with other usual exponents than yours gets half marks.`;

export function gradePumping(spec: PumpingSpec, answer: PumpingAnswer, context: Context): Mark {
  const { language, key } = problemOf(spec);
  const outcome = checkStrategy(language, strategyOf(answer, language), context.budget);
  if (!("sort" in outcome)) {
    const cells = [WORD, EXPONENTS].map(({ cell }): CellMark => ({ cell, mark: "right" }));
    const feedback = { scoring: SCORING, summary: describePass(outcome), cells };
    return { correct: true, score: 1, feedback };
  }

  // This decides marks, so it is not optional feedback: out of steps, the answer goes to the staff.
  const passesWith = (exponents: string): boolean => {
    const strategy = strategyOf({ word: answer.word, exponents }, language);
    return "from" in checkStrategy(language, strategy, context.budget);
  };
  const survives = outcome.sort === "survives";
  const better = survives
    ? [...new Set([key.exponents, "2", "0", "0, 2"])].find(passesWith)
    : undefined;
  const summary = describeFlaw(outcome, context.notation);
  if (better !== undefined) {
    const { cell } = EXPONENTS;
    const cells: CellMark[] = [
      { cell: WORD.cell, mark: "right" },
      { cell, mark: "wrong" },
    ];
    const kept = "Keep your word: it passes with other exponents.";
    const diagnosis = [...diagnose(outcome), { code: "other-exponents", cell, message: kept }];
    const repair = [{ code: "cell-value", cell, message: `Pump with ${quote(better)}.` }];
    return {
      correct: false,
      score: 1 / 2,
      feedback: { scoring: SCORING, summary, cells, diagnosis, repair },
    };
  }
  const message = `Take the word ${quote(key.word)}, and pump with ${quote(key.exponents)}.`;
  return {
    correct: false,
    score: 0,
    feedback: {
      scoring: SCORING,
      summary,
      // When a split survives, an exponent that was not tried might still save the word.
      cells: survives ? [] : [{ cell: WORD.cell, mark: "wrong" }],
      diagnosis: diagnose(outcome),
      repair: [{ code: "cell-value", cell: WORD.cell, message }],
    },
  };
}

const WORD_ADVICE = {
  "no-word": "Every power has to be a whole number from 0 up, however large `p` is.",
  "not-a-member":
    "The lemma speaks only of words in the language. Start with one that is in it, and let pumping take it out.",
  "too-short":
    "The lemma speaks only of words with at least `p` symbols. You do not choose `p`, so your word has to grow with it.",
};

function diagnose(flaw: Flaw): Note[] {
  if (flaw.sort !== "survives") {
    return [{ code: flaw.sort, cell: WORD.cell, message: WORD_ADVICE[flaw.sort] }];
  }
  const { p, word, parts, pumped } = flaw;
  const exponents = pumped.map(({ exponent }) => exponent);
  if (exponents.length > 0 && exponents.every((exponent) => exponent === 1n)) {
    const message = "Pumping with 1 gives back the word itself, which is in the language.";
    return [{ code: "exponent-one", cell: EXPONENTS.cell, message }];
  }
  const first = word[0]!;
  if (first.count < p && lengthOf([...parts[0], ...parts[1]]) > first.count) {
    const message = `Your word starts with fewer than \`p\` copies of ${quote(first.symbol)}, so \`|xy| ≤ p\` does not keep y among them. You do not choose the split.`;
    return [{ code: "short-first-run", cell: WORD.cell, message }];
  }
  if (exponents.length === 0) return [];
  const message = `In this split, pumping changes only how many copies of ${quote(first.symbol)} the word starts with, and the language allows that change. You need a change that it does not allow, for every length of y.`;
  return [{ code: "change-allowed", message }];
}
