import * as z from "zod";
import type { Budget } from "../../../automata/budget";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { Grammar } from "../../../context-free/grammar";
import { isGrammar } from "../../../context-free/language";
import { overLimit } from "../../../context-free/limits";
import { formDefects, NORMAL_FORMS } from "../../../context-free/normal-forms";
import { ACCEPT_BY, type Pda } from "../../../context-free/pda";
import { pdaDeterminismDefects } from "../../../context-free/pushdown/determinism";
import { printStack } from "../../../context-free/pushdown/label";
import { readGrammar } from "../../../context-free/text/read";
import { pdaDefects } from "../../../context-free/validate-pda";
import { pdaSchema } from "../../../formats/typed/pda-schema";
import { quote } from "../../../text/wording";
import { grammarIn, LONGEST_GRAMMAR, shownSchema } from "../../context-free/shown";
import type { Form } from "../../contract";
import { UNREAD_TEXT } from "../../unread-text";

export const ANSWERS = ["grammar", "pda"] as const;
export const ANSWER_NAMES = { grammar: "grammar", pda: "pushdown automaton" } as const;
// Together they keep the check for determinism within its budget.
const MOST_MOVES = 1000;
const MOST_POPPED = 100;

const words = z.array(z.string());

/** What the form check asks of an answer. */
const termsSchema = z.object({
  answer: z.enum(ANSWERS),
  alphabet: words,
  forms: z.array(z.enum(NORMAL_FORMS)),
  deterministic: z.boolean(),
  /** Each is missing where the answer may have its own. */
  acceptBy: z.enum(ACCEPT_BY).optional(),
  stackStart: words.optional(),
});

const viewSchema = termsSchema.extend({
  task: z.string(),
  instructions: words,
  given: shownSchema.optional(),
  examples: z.object({ accept: words, reject: words }),
  /** What a new machine has on its stack. */
  firstStack: words,
});

const typedSchema = z.object({ grammar: z.string() });
const drawnSchema = z.object({ machine: pdaSchema });
const answerSchema = z.union([
  typedSchema,
  drawnSchema.extend({ unreadText: z.string().optional() }),
]);

export const publicAnswerSchema = z.union([typedSchema, drawnSchema]);

export type Terms = z.infer<typeof termsSchema>;
export type ContextFreeView = z.infer<typeof viewSchema>;
export type ContextFreeAnswer = z.infer<typeof answerSchema>;
export type Built = Grammar | Pda;

/** A machine as the problem runs it. A JFLAP file does not say how it accepts, so the problem does. */
export function posed(
  machine: Pda,
  { alphabet, acceptBy }: Pick<Terms, "alphabet" | "acceptBy">,
): Pda {
  return { ...machine, alphabet, acceptBy: acceptBy ?? machine.acceptBy };
}

/** Of an answer that has passed the form check. */
export function builtBy(
  answer: ContextFreeAnswer,
  terms: Pick<Terms, "alphabet" | "acceptBy">,
): Built {
  return "grammar" in answer
    ? grammarIn(answer.grammar, terms.alphabet)
    : posed(answer.machine, terms);
}

export function ruleDefects(
  terms: Terms,
  built: Built,
  notation: Notation,
  budget?: Budget,
): Defect[] {
  if (isGrammar(built)) return terms.forms.flatMap((form) => formDefects(built, form, notation));
  const defects = terms.deterministic ? pdaDeterminismDefects(built, notation, budget) : [];
  const { stackStart = built.stackStart } = terms;
  if (JSON.stringify(stackStart) === JSON.stringify(built.stackStart)) return defects;
  const wanted =
    stackStart.length > 0 ? `with ${quote(printStack(stackStart, { notation }))}` : "empty";
  return [
    ...defects,
    { code: "wrong-stack", message: `In this problem the stack starts ${wanted}.` },
  ];
}

export function answerDefects(
  terms: Terms,
  answer: ContextFreeAnswer,
  notation: Notation,
): Defect[] {
  if ("grammar" in answer !== (terms.answer === "grammar")) {
    return [
      { code: "wrong-type", message: `This problem asks for a ${ANSWER_NAMES[terms.answer]}.` },
    ];
  }
  if ("grammar" in answer) {
    const tooLong = overLimit("The grammar", answer.grammar.length, LONGEST_GRAMMAR, "characters");
    if (tooLong.length > 0) return tooLong;
    const reading = readGrammar(answer.grammar, terms);
    return reading.ok ? ruleDefects(terms, reading.grammar, notation) : [...reading.defects];
  }
  const machine = posed(answer.machine, terms);
  const popped = machine.transitions.reduce((most, { pop }) => Math.max(most, pop.length), 0);
  const defects = [
    ...overLimit("The machine", machine.transitions.length, MOST_MOVES, "moves"),
    ...overLimit("A move", popped, MOST_POPPED, "symbols to pop"),
    ...pdaDefects(machine, terms),
  ];
  if (answer.unreadText !== undefined) defects.unshift(UNREAD_TEXT);
  return defects.length > 0 ? defects : ruleDefects(terms, machine, notation);
}

export const contextFreeForm: Form<ContextFreeView, ContextFreeAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ answer, alphabet, acceptBy = "state", firstStack: stackStart }) =>
    answer === "grammar"
      ? { grammar: "" }
      : {
          machine: {
            ...{ type: "pda", alphabet, states: ["q0"], start: ["q0"], accept: [] },
            ...{ stackStart, acceptBy, transitions: [] },
          },
        },
  validate: answerDefects,
};
