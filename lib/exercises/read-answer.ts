import type { Defect } from "../automata/defect";
import type { Notation } from "../automata/notation";
import type { Form } from "./contract";
import { cleaned, surveyText, uncleanCharacter, type TextSurvey } from "./json-text";
import { parseForPeople, showPath } from "./schema-issues";
import { counted, quote } from "../text/wording";

export const MAX_ANSWER_BYTES = 1024 * 1024;
const MAX_DEFECTS = 100;

export type AnswerReading<Answer> =
  | { readonly ok: true; readonly answer: Answer }
  | { readonly ok: false; readonly defects: readonly Defect[] };

/** The gate for every answer of every kind. Both the answer and the defects are safe to store. */
export function readAnswer<View, Answer>(
  form: Form<View, Answer>,
  view: View,
  json: unknown,
  notation: Notation,
): AnswerReading<Answer> {
  const { bytes, tooDeep, unclean } = surveyText(json, MAX_ANSWER_BYTES);
  if (bytes > MAX_ANSWER_BYTES) {
    return refuse([{ code: "too-large", message: "The answer is over the limit of 1 MB." }]);
  }
  if (tooDeep) return refuse([{ code: "bad-shape", message: "The answer is nested too deeply." }]);

  const parsed = parseForPeople(form.answerSchema, json, "The answer");
  const defects = [
    ...textDefects(unclean),
    ...(parsed.ok
      ? form.validate(view, parsed.value, notation)
      : parsed.issues.map(({ message }) => ({ code: "bad-shape", message }))),
  ];
  return parsed.ok && defects.length === 0 ? { ok: true, answer: parsed.value } : refuse(defects);
}

/** One for each text, however often it occurs. */
function textDefects(unclean: TextSurvey["unclean"]): Defect[] {
  const firstPaths = new Map(unclean.toReversed().map(({ text, path }) => [text, path]));
  return [...firstPaths].reverse().map(([text, path]) => ({
    code: "bad-text",
    message: `${quote(text)} in "${showPath(["answer", ...path])}" holds ${uncleanCharacter(text)}. Please remove it.`,
  }));
}

function refuse(defects: readonly Defect[]): AnswerReading<never> {
  // The cut never hides a whole sort of defect behind many of another.
  const codes = new Set<string>();
  const shown = defects.filter(({ code }, i) => {
    const first = !codes.has(code);
    codes.add(code);
    return first || i < MAX_DEFECTS;
  });
  const hidden = defects.length - shown.length;
  const rest = { code: "more-defects", message: `And ${counted(hidden, "more problem")}.` };
  return { ok: false, defects: [...shown.map(storable), ...(hidden > 0 ? [rest] : [])] };
}

function storable(defect: Defect): Defect {
  const { message, state, symbol, cell } = defect;
  return {
    ...defect,
    message: cleaned(message),
    ...(state !== undefined && { state: cleaned(state) }),
    ...(symbol !== undefined && { symbol: cleaned(symbol) }),
    ...(cell !== undefined && { cell: cleaned(cell) }),
  };
}
