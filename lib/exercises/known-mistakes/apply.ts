import type { Context, KnownLanguages, Mark, SpecIssue } from "../contract";
import { within } from "../within";
import { scorePercent } from "../../text/wording";
import type { KnownMistake } from "./schema";

// This limit is part of the mark: a change to it needs a new GRADER_VERSION.
export const MATCH_STEPS = 20_000_000;

const SCORING = "A wrong answer that your instructor has foreseen earns the score that they set.";

export function mistakesOf(spec: unknown): readonly KnownMistake[] {
  return (spec as { knownMistakes?: KnownMistake[] }).knownMistakes ?? [];
}

export function languagesOf(spec: unknown): unknown[] {
  return mistakesOf(spec).map(({ language }) => language);
}

export function mistakeIn<Spec, Answer>(
  known: KnownLanguages<Spec, Answer, unknown>,
  { spec, answer }: { spec: Spec; answer: Answer },
  context: Context,
): KnownMistake | undefined {
  return within(context, MATCH_STEPS, (budget) => {
    const own = known.languageOf(spec, answer, context.notation);
    return mistakesOf(spec)[known.indexIn(spec, own, languagesOf(spec), { ...context, budget })];
  });
}

/** The grader's mark, with the author's comment and score if the answer is a known mistake. */
export function withAuthorsWord<Spec, Answer>(
  mark: Mark,
  known: KnownLanguages<Spec, Answer, unknown>,
  { spec, answer }: { spec: Spec; answer: Answer },
  context: Context,
): Mark {
  const mistakes = mistakesOf(spec);
  if (mistakes.length === 0) return mark;
  const feedback = mistakes.some(({ score }) => score !== undefined)
    ? { ...mark.feedback, scoring: `${mark.feedback.scoring ?? ""} ${SCORING}`.trim() }
    : mark.feedback;
  const mistake = mark.correct ? undefined : mistakeIn(known, { spec, answer }, context);
  if (!mistake) return { ...mark, feedback };

  const { comment, score } = mistake;
  if (score === undefined) return { ...mark, feedback: { ...feedback, comment } };
  const repair = [
    ...(feedback.repair ?? []).filter(({ code }) => code !== "score"),
    { code: "score", message: `Your instructor gives this answer ${scorePercent(score)}.` },
  ];
  return { correct: false, score, feedback: { ...feedback, comment, repair } };
}

/** For a spec that is sound otherwise. A template's mistakes are checked in its variants. */
export function mistakeIssues<Spec, Answer>(
  known: KnownLanguages<Spec, Answer, unknown>,
  spec: Spec,
  context: Context,
): SpecIssue[] {
  const mistakes = mistakesOf(spec);
  const at = (index: number): SpecIssue["path"] => ["knownMistakes", index, "language"];
  const faults = mistakes.flatMap(({ language }, index) =>
    known
      .check(spec, language, context)
      .map(({ path, message }) => ({ path: [...at(index), ...path], message })),
  );
  if (faults.length > 0) return faults;
  return mistakes.flatMap(({ language }, index) => {
    const twin = known.indexIn(spec, language, languagesOf(spec).slice(0, index), context);
    const message = `Known mistakes ${twin + 1} and ${index + 1} have the same language. Keep one.`;
    return twin < 0 ? [] : [{ path: at(index), message }];
  });
}
