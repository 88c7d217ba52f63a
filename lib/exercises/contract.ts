import type * as z from "zod";
import type { Budget } from "../automata/budget";
import type { Defect } from "../automata/defect";
import type { Machine } from "../automata/machine";
import type { Notation } from "../automata/notation";
import type { Feedback } from "./feedback";

/** The half of a kind that knows no key. It also runs in the browser. */
export interface Form<View, Answer> {
  readonly viewSchema: z.ZodType<View>;
  /** The shape alone: unfinished work parses, so a draft is an answer too. */
  readonly answerSchema: z.ZodType<Answer>;
  /** What the answer form starts from. */
  blank(view: View): Answer;
  /** Every defect at once. An answer with any is `invalid`, and costs no attempt. */
  validate(view: View, answer: Answer, notation: Notation): Defect[];
}

export interface Context {
  readonly budget: Budget;
  readonly notation: Notation;
  /** Is told of the steps of every budget, and may throw to stop the work. See `within`. */
  readonly meter?: (steps: number) => void;
}

/** An author's mistake, and where in the spec it is. */
export interface SpecIssue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}

export interface Mark {
  readonly correct: boolean;
  /** From 0 to 1, and 1 only when correct. */
  readonly score: number;
  /** For every level. The server cuts it to the assignment's. */
  readonly feedback: Feedback;
}

export interface SolutionStep {
  /** In the style of a note's message. */
  readonly text: string;
  readonly machine?: Machine;
  readonly table?: { readonly head: readonly string[]; readonly rows: readonly string[][] };
}

export interface Solution<Answer> {
  readonly answer: Answer;
  readonly steps: readonly SolutionStep[];
}

/** A sort of exercise. Its functions are pure, and throw `LimitError` when the budget runs out. */
export interface Kind<Spec, View, Answer> extends Form<View, Answer> {
  /** Parsing a parsed spec changes nothing, since specs are stored as parsed. */
  readonly specSchema: z.ZodType<Spec>;
  checkSpec(spec: Spec, context: Context): SpecIssue[];
  /** What the student is shown, built field by field so that a key cannot slip through. */
  view(spec: Spec, notation: Notation): View;
  /** Takes only answers that `validate` passed. `"staff"` leaves the mark to a person. */
  grade(spec: Spec, answer: Answer, context: Context): Mark | "staff";
  solve(spec: Spec, context: Context): Solution<Answer>;
  /**
   * One student's instance of the problem, or `undefined` if this spec asks for no variants.
   * A spec that asks for them is a template: only its variants can be viewed, graded and solved.
   */
  generate?(spec: Spec, seed: number, context: Context): Variant<Spec> | undefined;
}

export interface Variant<Spec> {
  readonly spec: Spec;
  /** Fills the `{{name}}` places of the statement. */
  readonly parameters: Readonly<Record<string, string>>;
}
