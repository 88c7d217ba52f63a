import type { Notation } from "../../../automata/notation";
import type { NormalForm } from "../../../context-free/normal-forms";
import { ACCEPT_BY_WORDS } from "../../../context-free/pda";
import { PUSHDOWN_CONVENTIONS } from "../../../context-free/pushdown/books";
import { printLabel, printStack } from "../../../context-free/pushdown/label";
import { symbolsText } from "../../../drawing/labels";
import { quote } from "../../../text/wording";
import { examplesIn } from "../../context-free/described";
import { LEAST_CHECKED } from "../../context-free/shown";
import { isRegularSource, shownSource } from "../../context-free/source";
import { requireInstance } from "../../variants/template";
import { ANSWER_NAMES, type ContextFreeView } from "./form";
import { termsOf, type ContextFreeSpec } from "./spec";

const EMPTY_RULE = "Only the start may have an empty rule, and only if it is on no right side.";
const FORM_RULES: Record<NormalForm, string> = {
  chomsky: `Chomsky normal form: each right side is two variables or one terminal. ${EMPTY_RULE}`,
  greibach: `Greibach normal form: each right side is one terminal and then only variables. ${EMPTY_RULE}`,
  "right-linear": "Right-linear: a right side has at most one variable, which stands at its end.",
  "left-linear": "Left-linear: a right side has at most one variable, which stands first.",
  "no-empty": EMPTY_RULE,
  "no-unit": "No right side is a single variable.",
  "no-useless": "Every variable is used in the derivation of some word.",
};

/** Both sides are finite automata in effect, which can be compared on all words. */
export function isExact({ given, key, rules }: ContextFreeSpec): boolean {
  const source = given ?? key;
  return (
    !!source && isRegularSource(source) && !!rules.form?.some((form) => form.endsWith("linear"))
  );
}

export function howChecked(spec: ContextFreeSpec): string {
  return isExact(spec)
    ? "Your answer is checked on all words."
    : `Your answer is checked on every word of up to ${LEAST_CHECKED} symbols at least, and on chosen longer ones.`;
}

export function firstStackOf({ rules }: ContextFreeSpec, { book = "sipser" }: Notation): string[] {
  const usual = [...PUSHDOWN_CONVENTIONS[book].stackStart];
  // With nothing on it at first, an empty stack would always accept the empty word.
  return rules.stackStart ?? (rules.acceptBy === "empty" && usual.length === 0 ? ["$"] : usual);
}

function grammarRules({ alphabet, rules }: ContextFreeSpec, notation: Notation): string[] {
  return [
    `The terminals are ${quote(symbolsText(alphabet))}. Variables are capitals, and the first rule gives the start. Write ${quote(notation.emptyWord)} for the empty word.`,
    ...(rules.form ?? []).map((form) => FORM_RULES[form]),
    ...(rules.unambiguous ? ["No word may have two parse trees."] : []),
  ];
}

function machineRules({ alphabet, rules }: ContextFreeSpec, notation: Notation): string[] {
  const { acceptBy, stackStart, deterministic } = rules;
  const [read = ""] = alphabet;
  const label = printLabel({ read, pop: ["X"], push: ["Y", "X"] }, { notation });
  const stack = stackStart?.length
    ? `with ${quote(printStack(stackStart, { notation }))}`
    : "empty";
  const free = [
    !stackStart && "what is on the stack at the start",
    !acceptBy && "how the machine accepts",
  ].filter(Boolean);
  return [
    `The input is a word over ${quote(symbolsText(alphabet))}. Any symbols may go on the stack.`,
    `The label ${quote(label)} reads ${quote(read)}, pops \`X\`, and pushes \`YX\` with \`Y\` on top. Any part may be ${quote(notation.emptyWord)}.`,
    ...(stackStart ? [`The stack starts ${stack}.`] : []),
    ...(acceptBy ? [`The machine accepts by ${ACCEPT_BY_WORDS[acceptBy]}.`] : []),
    ...(free.length > 0 ? [`The settings with your drawing say ${free.join(" and ")}.`] : []),
    ...(deterministic
      ? ["The machine is deterministic: no two moves are ever possible at once."]
      : []),
  ];
}

export function viewOf(spec: ContextFreeSpec, notation: Notation): ContextFreeView {
  requireInstance(spec);
  const { answer, given } = spec;
  const verb = answer === "grammar" ? "Write" : "Build";
  return {
    ...termsOf(spec),
    task: `${verb} a ${ANSWER_NAMES[answer]} for ${given ? "the same language as this" : "the language"}.`,
    instructions: [
      ...(answer === "grammar" ? grammarRules : machineRules)(spec, notation),
      howChecked(spec),
    ],
    ...(given && { given: shownSource(given, spec, notation) }),
    examples: examplesIn(spec),
    firstStack: firstStackOf(spec, notation),
  };
}
