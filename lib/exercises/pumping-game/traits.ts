import { jsonAnswerFile } from "../json-answer-file";
import type { PumpingView } from "./form";
import { generatePumping, problemOf, specSchema, type PumpingSpec } from "./spec";

const SIGNS: Readonly<Record<string, string>> = { "<=": "≤", ">=": "≥", "!=": "≠" };

/** What holds for the game of either pumping lemma. */
export const gameTraits = {
  inspection: { isConvertible: () => false, language: () => undefined },
  languageKeys: (): string[] => [],
  grouping: "identical",
  answerFile: jsonAnswerFile,
  specSchema,
  generate: generatePumping,
} as const;

export function languageView(spec: PumpingSpec): Omit<PumpingView, "instructions"> {
  const { alphabet, blocks, condition } = problemOf(spec).language;
  return {
    alphabet: [...alphabet],
    powers: blocks.map(({ symbol, written }) => ({ symbol, written })),
    condition: condition.replace(/[<>!]=/g, (sign) => SIGNS[sign]!),
    task: "Give a word in terms of the pumping length `p`, and the exponents to pump it with.",
  };
}
