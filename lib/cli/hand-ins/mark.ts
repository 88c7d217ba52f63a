import type { Defect } from "../../automata/defect";
import { DEFAULT_NOTATION } from "../../automata/notation";
import type { FoundAnswer } from "../../exercises/contract";
import { gradeAnswer } from "../../exercises/grade";
import { isAnswerBody, jsonAnswerFile } from "../../exercises/json-answer-file";
import { readAnswer } from "../../exercises/read-answer";
import { kindNamed } from "../../exercises/registry";
import { ReadError, showRemark, type Remark } from "../../formats/reading";
import { CommandError, EXIT, explain, reportError } from "../exit";
import { showWarnings } from "../operand";
import type { HandIn } from "./collect";
import { specFor, typedAnswer, type Key } from "./key";
import { markLanguage, readHandIn, type LanguageKey } from "./language-key";
import type { Author } from "./lms-names";

/** A line of `grade --json`. */
export interface Result extends Partial<Author> {
  readonly file: string;
  readonly status: "graded" | "invalid" | "limit" | "pending";
  /** Like the score, it is null when the hand-in was not judged. That is never a zero. */
  readonly correct: boolean | null;
  readonly score: number | null;
  readonly witness: string | null;
  readonly shouldAccept: boolean | null;
  /** A right answer was checked up to this length, where it could not be proved right. */
  readonly upTo?: number;
  /** What is wrong with an answer that is no automaton or expression. */
  readonly summary?: string;
  /** The author's words on a known mistake. */
  readonly comment?: string;
  readonly problems: readonly Defect[];
  readonly warnings?: readonly string[];
}

type Verdict = Omit<Result, "file">;

const NO_WITNESS = { witness: null, shouldAccept: null };
/** The defects that come from Statecraft's limits, and not from the problem's rules. */
const LIMIT_CODES = /^(?:too-large|regex-too-\w+)$/;

export function resultOf(handIn: HandIn, key: Key | LanguageKey): Result {
  const { file } = handIn;
  const verdict = "error" in handIn ? notJudged(file, handIn.error) : judged(handIn, key);
  return { file, ...verdict, ...handIn.author };
}

function judged(
  { file, content }: Extract<HandIn, { content: unknown }>,
  key: Key | LanguageKey,
): Verdict {
  const noting = (remarks: readonly Remark[], judge: () => Verdict): Verdict => {
    showWarnings(file, remarks);
    return { ...judge(), ...(remarks.length > 0 && { warnings: remarks.map(showRemark) }) };
  };
  try {
    if ("language" in key) {
      const { answer, warnings } = readHandIn(content, key);
      return noting(warnings, () => ({
        status: "graded",
        ...markLanguage(answer, key),
        problems: [],
      }));
    }
    const found =
      typeof content === "string"
        ? typedAnswer(content, key)
        : (isAnswerBody(content) ? jsonAnswerFile : kindNamed(key.kind).answerFile).read(
            content,
            key.spec,
            key.dialect,
          );
    return noting(found.warnings, () => graded(found, key, file));
  } catch (error) {
    if (!(error instanceof ReadError) || error.errors.some(({ overLimit }) => overLimit)) {
      return notJudged(file, error);
    }
    return invalid(
      error.errors.map((remark) => ({ code: "bad-file", message: showRemark(remark) })),
    );
  }
}

/** The site's own two stages: the form check, and then the grader. */
function graded({ answer, dialect }: FoundAnswer, key: Key, file: string): Verdict {
  const kind = kindNamed(key.kind);
  const spec = specFor(answer, key);
  const notation = { ...DEFAULT_NOTATION, dialect };
  const reading = readAnswer(kind, kind.view(spec, notation), answer, notation);
  if (!reading.ok) {
    const limit = reading.defects.find(({ code }) => LIMIT_CODES.test(code));
    if (!limit) return invalid(reading.defects);
    return notJudged(file, new CommandError(limit.message, EXIT.overLimit));
  }

  const outcome = gradeAnswer({ kind: key.kind, spec, answer: reading.answer, notation });
  if (outcome.status === "staff") {
    const problems = [{ code: "for-staff", message: "A person has to mark this answer." }];
    return { status: "pending", correct: null, score: null, ...NO_WITNESS, problems };
  }
  if (outcome.status === "limit") {
    return notJudged(file, new CommandError(outcome.message, EXIT.overLimit));
  }
  const { correct, score, feedback } = outcome.mark;
  const { witness = null, shouldAccept = null, summary, comment } = feedback;
  const verdict = {
    status: "graded",
    correct,
    score,
    witness,
    shouldAccept,
    ...(comment && { comment }),
  } as const;
  if (!key.alphabet) return { ...verdict, ...(summary && { summary }), problems: [] };
  // A right language can still be wrong, as when it is not minimal. Then no word shows why.
  const problems =
    !correct && witness === null ? [{ code: "wrong-form", message: summary ?? "" }] : [];
  return { ...verdict, problems };
}

function invalid(problems: readonly Defect[]): Verdict {
  return { status: "invalid", correct: false, score: 0, ...NO_WITNESS, problems };
}

function notJudged(file: string, error: unknown): Verdict {
  reportError(error, file);
  const known = explain(error, file);
  const isLimit = known?.exitCode === EXIT.overLimit;
  const problem = {
    code: isLimit ? "limit" : "not-read",
    message: known?.message ?? "Statecraft failed on this file.",
  };
  const status = isLimit ? "limit" : "invalid";
  return { status, correct: null, score: null, ...NO_WITNESS, problems: [problem] };
}
