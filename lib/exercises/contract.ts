import type * as z from "zod";
import type { Budget } from "../automata/budget";
import type { Defect } from "../automata/defect";
import type { Machine } from "../automata/machine";
import type { Book, Dialect, Notation } from "../automata/notation";
import type { Remark } from "../formats/reading";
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
  /** A grammar, as text. */
  readonly rules?: string;
  readonly table?: { readonly head: readonly string[]; readonly rows: readonly string[][] };
}

export interface Solution<Answer> {
  readonly answer: Answer;
  readonly steps: readonly SolutionStep[];
  /** The key only describes what an answer must do, so `answer` is a blank. */
  readonly noAnswer?: true;
}

/** A sort of exercise. Its functions are pure, and throw `LimitError` when the budget runs out. */
export interface Kind<Spec, View, Answer> extends Form<View, Answer> {
  /** Its name on screen. */
  readonly label: string;
  /** What one problem asks, such as "NFA to DFA". Lists load only a stored spec's text fields. */
  taskOf?(fields: Readonly<Record<string, unknown>>): string | undefined;
  readonly starters: readonly [Starter, ...Starter[]];
  /** With several starters: the id of the one that an author's unchecked fields belong to. */
  starterOf?(fields: Readonly<Record<string, unknown>>): unknown;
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
  readonly inspection: Inspector<Spec>;
  /**
   * A name for the language of each given and key, of a template too. Open practice withholds a
   * problem that shares one with homework.
   */
  languageKeys(spec: Spec): string[];
  /** Which answers count as one in Insight. */
  readonly grouping: "identical" | LanguageGrouping<Spec, Answer>;
  /** What a valid answer has that working alone would not repeat, for finding copies. */
  accidents(spec: Spec, answer: Answer): Accidents;
  /** For a kind whose spec has `knownMistakes`. The registry then checks and applies them. */
  readonly knownLanguages?: KnownLanguages<Spec, Answer, unknown>;
  /** Answers are so few, as with yes or no, that trying them in turn finds the right one. */
  isGuessable?(spec: Spec): boolean;
  readonly answerFile: AnswerFile<Spec, Answer>;
  /** For a kind that staff mark by a rubric. */
  markingGuide?(spec: Spec): MarkingGuide;
  /** For a kind whose answers may be handwritten. */
  picturesIn?(answer: Answer): readonly AnswerPicture[];
  /** What the API promises, if `answerSchema` has fields that are the editor's own. */
  readonly publicAnswerSchema?: z.ZodType;
}

export interface Variant<Spec> {
  readonly spec: Spec;
  /** Fills the `{{name}}` places of the statement. */
  readonly parameters: Readonly<Record<string, string>>;
}

/** A choice on the "New problem" page. Its example passes the checks, and is in no library. */
export interface Starter {
  /** Unique among all kinds, since it stands in the page's address. */
  readonly id: string;
  readonly group: "build" | "method" | "reason";
  readonly label: string;
  /** What students do, in a sentence or two. */
  readonly detail: string;
  readonly title: string;
  readonly statement: string;
  /** As an author would write it in a course with this dialect and book. */
  spec(dialect: Dialect, book?: Book): object;
}

/** What an author is told while writing. The spec parses, but may fail `checkSpec`. */
export interface Inspector<Spec> {
  /** A tool that is given what students see would print the answer. */
  isConvertible(spec: Spec): boolean;
  /** Is given a variant, never a template. */
  language(spec: Spec, context: Context): LanguageFacts | undefined;
  /** Variants differ in something other than their language. */
  readonly variantsShareLanguage?: boolean;
  /** Of each statement that students must judge. */
  truths?(spec: Spec, context: Context): boolean[];
}

export interface LanguageFacts {
  /** Shortest first. */
  readonly accepted: readonly string[];
  readonly rejected: readonly string[];
  /** Of the complete minimal DFA, if the language is known to be regular. */
  readonly minimalStates?: number;
  readonly hasDeadState?: boolean;
}

/** For answers that accept or reject words, however they are drawn or written. */
export interface LanguageGrouping<Spec, Answer> {
  /**
   * Equal only for answers with one language, as surely as the kind's verdicts are. Without a key,
   * only identical answers are grouped.
   */
  keyOf(spec: Spec, answer: Answer, notation: Notation): string | undefined;
}

/** Wrong languages as an author lists them. `Language` is written like one of the kind's keys. */
export interface KnownLanguages<Spec, Answer, Language> {
  /** Of a valid answer, without what is the student's own, such as the names of states. */
  languageOf(spec: Spec, answer: Answer, notation: Notation): Language;
  /** The first in the list that is this language, as surely as the kind's verdicts are, or -1. */
  indexIn(spec: Spec, language: Language, list: readonly Language[], context: Context): number;
  /** That it is malformed, or right. Paths lead into the language. */
  check(spec: Spec, language: Language, context: Context): SpecIssue[];
}

/** An answer outside the site. Reading what was written gives an answer with the same mark. */
export interface AnswerFile<Spec, Answer> {
  write(answer: Answer): { readonly extension: string; readonly text: string };
  /** Throws `ReadError`. */
  read(bytes: Uint8Array, spec: Spec, dialect: Dialect): FoundAnswer;
}

export interface FoundAnswer {
  /** It has still to pass `readAnswer`. */
  readonly answer: unknown;
  /** The one that was asked for, unless the file's format has its own. */
  readonly dialect: Dialect;
  readonly warnings: readonly Remark[];
}

/** A page of an answer, which names a picture that the site has stored. */
export interface AnswerPicture {
  readonly id: string;
  readonly width: number;
  readonly height: number;
  /** Quarter turns clockwise. */
  readonly turns: number;
}

export interface MarkingGuide {
  readonly rubric: readonly {
    readonly title: string;
    readonly points: number;
    readonly details?: string;
  }[];
  readonly modelAnswer: string;
}

/** Something in an answer that another student's right answer need not have. */
export interface Trait {
  readonly sort: "name" | "needless" | "build" | "typing" | "order";
  /** The choice that it settles, such as the order of the states. */
  readonly slot: string;
  readonly value: string;
  /** Two who work alone share it about once in 2^bits. This stands in until the class says more. */
  readonly bits: number;
  /** As staff would find it in the answer. */
  readonly shown?: string;
}

export interface Accidents {
  /** Equal for answers that differ only in names, layout and spacing. */
  readonly form: string;
  /** How much the answer says, as the bits that it would take to hit on it blindly. */
  readonly bits: number;
  readonly traits: readonly Trait[];
  /** Where its states lie. Corresponding states of two machines have the same id. */
  readonly places?: readonly { readonly id: string; readonly x: number; readonly y: number }[];
  /** Of its prose. */
  readonly words?: readonly string[];
}
