import { Budget, LimitError } from "../automata/budget";
import { DEFAULT_NOTATION, type Notation } from "../automata/notation";
import type { Context, Mark } from "./contract";
import { surveyText } from "./json-text";
import { readAnswer, type AnswerReading } from "./read-answer";
import { kindNamed } from "./registry";
import { meteredBudget } from "./within";

/** The steps that the site spends on one verdict, solution or check. */
const SITE_BUDGET = 20_000_000;
/** The steps, of the verdict and the feedback together, past which an answer is not quick. */
const QUICK_STEPS = 1_500_000;
/** Reading an answer takes time too, but no steps. */
const QUICK_BYTES = 50_000;

export interface GradingTask {
  readonly kind: string;
  readonly spec: unknown;
  readonly answer: unknown;
  readonly notation: Notation;
}

export type Outcome =
  | { readonly status: "graded"; readonly mark: Mark }
  | { readonly status: "staff" }
  | { readonly status: "limit"; readonly message: string };

export function siteContext(notation: Notation = DEFAULT_NOTATION): Context {
  return { budget: new Budget(SITE_BUDGET), notation };
}

/** The same task always has the same outcome. A fault of the problem throws: it is never a zero. */
export function gradeAnswer(task: GradingTask): Outcome {
  return outcomeOf(task, siteContext(task.notation));
}

export function isLarge(answer: unknown): boolean {
  return surveyText(answer, QUICK_BYTES).bytes > QUICK_BYTES;
}

export function checkForm({
  kind: name,
  spec,
  answer,
  notation,
}: GradingTask): AnswerReading<unknown> {
  const kind = kindNamed(name);
  return readAnswer(kind, kind.view(spec, notation), answer, notation);
}

class NotQuick extends Error {}

/** Exactly the outcome of `gradeAnswer`, or `undefined` as soon as that proves to be long work. */
export function gradeIfQuick(task: GradingTask): Outcome | undefined {
  if (isLarge(task.answer)) return undefined;
  let spent = 0;
  const meter = (steps: number): void => {
    spent += steps;
    if (spent > QUICK_STEPS) throw new NotQuick();
  };
  const budget = meteredBudget(SITE_BUDGET, meter);
  try {
    return outcomeOf(task, { budget, notation: task.notation, meter });
  } catch (error) {
    if (error instanceof NotQuick) return undefined;
    throw error;
  }
}

function outcomeOf(task: GradingTask, context: Context): Outcome {
  // A regrade can meet an answer that was valid under the old rules only. A person decides.
  const reading = checkForm(task);
  if (!reading.ok) return { status: "staff" };
  try {
    const mark = kindNamed(task.kind).grade(task.spec, reading.answer, context);
    return mark === "staff" ? { status: "staff" } : { status: "graded", mark };
  } catch (error) {
    if (error instanceof LimitError) return { status: "limit", message: error.message };
    throw error;
  }
}
