import type { Context, Mark } from "../../contract";
import type { Note } from "../../feedback";
import { capitalised } from "../../worksheet/cells";
import { balancedScore, balancedScoring, onlyAbout } from "../../word-questions/balanced-score";
import { isIn } from "../../word-questions/language";
import { wordIn } from "../../word-questions/word-text";
import { within } from "../../within";
import { counted, quoteWord } from "../../../text/wording";
import { choiceCell, foundFields, LISTS, type WordsAnswer } from "./form";
import { allowedWords, askOf, type WordsSpec } from "./spec";
import { subjectOf } from "./subject";

/** A word and what the student says of it. One of the two is missing if the cell is blank. */
interface Entry {
  readonly cell: string;
  readonly name: string;
  readonly word: string | undefined;
  readonly said: boolean | undefined;
}

const SCORING = balancedScoring("words in the language", "words outside it");
const MOST_DIAGNOSES = 5;
const REPAIR_STEPS = 300_000;

export function gradeWords(spec: WordsSpec, answer: WordsAnswer, context: Context): Mark {
  const subject = subjectOf(spec);
  const accepts = subject.acceptor(context.budget);
  const entries = entriesOf(spec, answer, context).map((entry) => {
    const member = entry.word === undefined ? undefined : accepts(entry.word);
    return { ...entry, member, right: member === entry.said };
  });
  const cells = entries.map(
    ({ cell, right }) => ({ cell, mark: right ? "right" : "wrong" }) as const,
  );
  const faults = entries.filter(({ right }) => !right);
  if (faults.length === 0)
    return { correct: true, score: 1, feedback: { scoring: SCORING, cells } };

  const wrong = faults.flatMap(({ cell, word, said }) =>
    word === undefined || said === undefined ? [] : [{ cell, word, member: !said }],
  );
  const fact = ({ word, member }: (typeof wrong)[number]): string =>
    `${quoteWord(word, context.notation)} ${isIn(member)} the language`;
  const reasons = subject.reasons(context);
  const diagnosis = wrong.slice(0, MOST_DIAGNOSES).flatMap((slip): Note[] => {
    const why = reasons(slip.word);
    const code = slip.member ? "is-a-member" : "is-no-member";
    return why ? [{ code, cell: slip.cell, message: `${fact(slip)}. ${why}` }] : [];
  });
  const [first] = wrong;
  const blank = faults.length - wrong.length;
  const summary = [
    first && `${fact(first)}, but your answer says that it ${first.member ? "is not" : "is"}.`,
    wrong.length > 1 && `In all, ${wrong.length} words are on the wrong side.`,
    blank > 0 && `You have ${counted(blank, "word")} still to do.`,
  ];
  return {
    correct: false,
    score: balancedScore(
      entries.map(({ member, said, right }) => ({
        truth: (spec.find ? said : member)!,
        mistake: right ? 0 : 1,
      })),
    ),
    feedback: {
      scoring: SCORING,
      summary: summary.filter(Boolean).join(" "),
      ...(first && { witness: first.word, shouldAccept: first.member }),
      cells,
      diagnosis,
      ...(!spec.find && { sparing: onlyAbout((first ?? faults[0]!).cell, cells, diagnosis) }),
      repair: spec.find
        ? replacements(spec, entries, faults, context)
        : faults.map(({ cell, name, member }) => ({
            code: "cell-value",
            cell,
            message: `Answer ${member ? "yes" : "no"} for ${name}.`,
          })),
    },
  };
}

function entriesOf(spec: WordsSpec, answer: WordsAnswer, { notation }: Context): Entry[] {
  const ask = askOf(spec);
  if ("words" in ask && "choices" in answer) {
    return ask.words.map((word, row) => ({
      cell: choiceCell(row),
      name: quoteWord(word, notation),
      word,
      said: answer.choices[row] ?? undefined,
    }));
  }
  if ("words" in ask || "choices" in answer) throw new Error("The answer is of the other form.");
  const { alphabet } = subjectOf(spec);
  return foundFields(ask, answer).map(({ list, namedCell, text }) => ({
    ...namedCell,
    word: wordIn(text, alphabet),
    said: list === "accept",
  }));
}

/** A different word for each faulty field, and none that stays in another field. */
function replacements(
  spec: WordsSpec,
  entries: Entry[],
  faults: Entry[],
  context: Context,
): Note[] {
  const kept = entries.filter((entry) => !faults.includes(entry)).map(({ word }) => word);
  return LISTS.flatMap((list) => {
    const fields = faults.filter(({ said }) => said === (list === "accept"));
    if (fields.length === 0) return [];
    const words = within(context, REPAIR_STEPS, (budget) =>
      allowedWords(spec, list, entries.length, budget).filter((word) => !kept.includes(word)),
    );
    return (words ?? []).slice(0, fields.length).map((word, i) => ({
      code: "cell-value",
      cell: fields[i]!.cell,
      message: `${capitalised(fields[i]!.name)} could be ${quoteWord(word, context.notation)}.`,
    }));
  });
}
