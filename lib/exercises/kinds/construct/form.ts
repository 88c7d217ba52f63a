import { Budget, LimitError } from "../../../automata/budget";
import type { Defect } from "../../../automata/defect";
import { isomorphic } from "../../../automata/isomorphism";
import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { showRegexDefect } from "../../../automata/regex/defects";
import { parseRegex } from "../../../automata/regex/parse";
import { printRegex } from "../../../automata/regex/print";
import { reachableStates, restrict } from "../../../automata/shape";
import { machineDefects } from "../../../automata/validate";
import type { Form } from "../../contract";
import { doubts } from "../../language/source";
import { UNREAD_TEXT } from "../../unread-text";
import { machineRuleDefects } from "./machine-rules";
import { countedSymbols } from "./regex-length";
import { ANSWER_NAMES, answerSchema, viewSchema } from "./shapes";
import type { ConstructAnswer, ConstructView } from "./shapes";

export type { ConstructAnswer, ConstructView } from "./shapes";

const RENAMING_STEPS = 1_000_000;
const MOST_SPARE_MOVES = 1000;

export const constructForm: Form<ConstructView, ConstructAnswer> = {
  viewSchema,
  answerSchema,

  blank({ preset, answer, alphabet, given: [given] }) {
    if (answer === "regex") return { regex: "" };
    if (given && "machine" in given) {
      if (preset === "repair") return { machine: given.machine };
      if (preset === "remove-epsilon") return { machine: { ...given.machine, transitions: [] } };
    }
    return { machine: { alphabet, states: ["q0"], start: ["q0"], accept: [], transitions: [] } };
  },

  validate(view, answer, notation) {
    const defects = ruleDefects(view, answer, notation);
    if (defects.some(({ code }) => code === "too-large")) return defects;
    const message = "This is what the problem gives you, perhaps renamed. It is not an answer yet.";
    return isGiven(view, answer, notation) ? [{ code: "given", message }, ...defects] : defects;
  },
};

/** Every defect but that of handing back the given. */
export function ruleDefects(
  view: ConstructView,
  answer: ConstructAnswer,
  notation: Notation,
): Defect[] {
  if ("regex" in answer !== (view.answer === "regex")) {
    const other = "regex" in answer ? "a regular expression" : "a machine";
    const message = `The answer must be your ${ANSWER_NAMES[view.answer]}, but this is ${other}.`;
    return [{ code: "wrong-answer-type", message }];
  }
  if ("regex" in answer) return regexDefects(view, answer.regex, notation);
  const defects = machineRuleDefects(view, answer.machine, notation);
  return answer.unreadText === undefined ? defects : [UNREAD_TEXT, ...defects];
}

function regexDefects(view: ConstructView, text: string, { dialect }: Notation): Defect[] {
  const reading = parseRegex(text, { dialect, alphabet: view.alphabet });
  if (!reading.ok) {
    return reading.defects.map((defect) => ({ ...defect, message: showRegexDefect(text, defect) }));
  }
  // Nobody needs a point to join with, so where it is a symbol too, the symbol was meant.
  const point = doubts(text, reading.warnings).find(({ symbol }) => symbol === ".");
  if (point && dialect === "textbook") {
    const message = "Here a point joins two parts. For the symbol, write \\. instead.";
    return [{ ...point, message: showRegexDefect(text, { ...point, message }) }];
  }
  const { maxLength = Infinity } = view.rules;
  const length = countedSymbols(reading.regex, view.powersAreFree);
  if (length <= maxLength) return [];
  const message = `The expression mentions ${length} symbols, but may mention at most ${maxLength}.`;
  return [{ code: "too-long", message }];
}

/** This refuses no right answer, since `checkSpec` rejects a problem whose given is one. */
function isGiven(view: ConstructView, answer: ConstructAnswer, notation: Notation): boolean {
  const { alphabet } = view;
  return view.given.some((given) => {
    if ("machine" in given) {
      return "machine" in answer && isRenaming({ ...answer.machine, alphabet }, given.machine);
    }
    if (!("regex" in answer)) return false;
    const reading = parseRegex(answer.regex, { dialect: notation.dialect, alphabet });
    return reading.ok && printRegex(reading.regex, notation) === given.regex;
  });
}

/** Adding states that nothing reaches does not make the given another machine. */
function isRenaming(machine: Machine, given: Machine): boolean {
  const spare = machine.transitions.length - given.transitions.length;
  if (spare < 0 || spare > MOST_SPARE_MOVES) return false;
  if (machineDefects(machine).length > 0) return false;
  const budget = new Budget(RENAMING_STEPS);
  try {
    const reachable = restrict(machine, reachableStates(machine));
    return isomorphic(machine, given, budget) || isomorphic(reachable, given, budget);
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}
