import type { Budget } from "../../automata/budget";
import type { Notation } from "../../automata/notation";
import { quote } from "../../text/wording";
import type { Context, Mark } from "../contract";
import type { CellMark, Note } from "../feedback";
import type { Language } from "../patterns/language";
import { describePass } from "./explain";
import { EXPONENTS, WORD, type PumpingAnswer } from "./form";
import type { Pass } from "./rounds";
import { problemOf, readStrategy, type PumpingSpec } from "./spec";
import type { Strategy, Survivor, WordFlaw } from "./strategy";

/** How one lemma's game is played and explained. */
export interface Referee<Flaw> {
  readonly names: readonly string[];
  /** Every split is tried for each p up to this one. */
  readonly least: bigint;
  readonly play: (language: Language, strategy: Strategy, budget: Budget) => Pass | Flaw;
  readonly describe: (flaw: Flaw, notation: Notation) => string;
  readonly diagnose: (flaw: Flaw) => Note[];
}

function scoringOf(least: bigint): string {
  return `An answer gets full marks if no split survives, checked for every split up to \`p = ${least}\` at least, and for a sample at much larger \`p\`. That is a check, not a proof. A word that passes with other usual exponents than yours gets half marks.`;
}

export function gradeGame<Flaw extends WordFlaw | Survivor>(
  spec: PumpingSpec,
  answer: PumpingAnswer,
  referee: Referee<Flaw>,
  context: Context,
): Mark {
  const { language, key } = problemOf(spec);
  const { names, play, describe, diagnose } = referee;
  const scoring = scoringOf(referee.least);
  const outcome = play(language, readStrategy(answer, language, names), context.budget);
  if (!("sort" in outcome)) {
    const cells = [WORD, EXPONENTS].map(({ cell }): CellMark => ({ cell, mark: "right" }));
    const feedback = { scoring, summary: describePass(outcome), cells };
    return { correct: true, score: 1, feedback };
  }

  // This decides marks, so it is not optional feedback: out of steps, the answer goes to the staff.
  const passesWith = (exponents: string): boolean => {
    const strategy = readStrategy({ word: answer.word, exponents }, language, names);
    return "from" in play(language, strategy, context.budget);
  };
  const survives = outcome.sort === "survives";
  const better = survives
    ? [...new Set([key.exponents, "2", "0", "0, 2"])].find(passesWith)
    : undefined;
  const summary = describe(outcome, context.notation);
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
      feedback: { scoring, summary, cells, diagnosis, repair },
    };
  }
  const message = `Take the word ${quote(key.word)}, and pump with ${quote(key.exponents)}.`;
  return {
    correct: false,
    score: 0,
    feedback: {
      scoring,
      summary,
      // When a split survives, an exponent that was not tried might still save the word.
      cells: survives ? [] : [{ cell: WORD.cell, mark: "wrong" }],
      diagnosis: diagnose(outcome),
      repair: [{ code: "cell-value", cell: WORD.cell, message }],
    },
  };
}
