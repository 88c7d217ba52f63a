import { chosenAccidents } from "../accidents/typed";
import { quote } from "../../text/wording";
import { jsonAnswerFile } from "../json-answer-file";
import { showBase } from "../patterns/runs";
import type { PumpingView } from "./form";
import { generatePumping, problemOf, specSchema, type PumpingSpec } from "./spec";

const SIGNS: Readonly<Record<string, string>> = { "<=": "≤", ">=": "≥", "!=": "≠", in: "∈" };

/** What holds for the game of either pumping lemma. */
export const gameTraits = {
  inspection: { isConvertible: () => false, language: () => undefined },
  languageKeys: (): string[] => [],
  grouping: "identical",
  accidents: chosenAccidents,
  answerFile: jsonAnswerFile,
  specSchema,
  generate: generatePumping,
} as const;

export function languageView(spec: PumpingSpec): Omit<PumpingView, "instructions"> {
  const { alphabet, blocks, condition, isPlain } = problemOf(spec).language;
  return {
    alphabet: [...alphabet],
    powers: blocks.map(({ symbol, written }) => ({ symbol, written })),
    condition: condition.replace(/[<>!]=|\bin\b(?=\s*\{)/g, (sign) => SIGNS[sign]!),
    ...(!isPlain && { groups: true }),
    task: "Give a word in terms of the pumping length `p`, and the exponents to pump it with.",
  };
}

/** How to read the language, and what else the answer may use for it. */
export function languageInstructions(spec: PumpingSpec): string[] {
  const { word, condition, blocks, variables, hasPrimes } = problemOf(spec).language;
  const lines: [wanted: unknown, line: string][] = [
    [!word, "Each variable of the language is a whole number from 0 up."],
    [
      hasPrimes,
      "Write `prime(p)` for the least prime that is at least `p`. `p` itself need not be prime.",
    ],
    [
      blocks.some(({ symbol }) => showBase(symbol) !== symbol),
      "Brackets repeat several symbols together, in your word too.",
    ],
  ];
  if (word) {
    const [w, symbol] = [word.name, word.symbols[0]!];
    lines.push(
      [
        blocks.some(({ written }) => written === "R") || /\^R|ᴿ/.test(condition),
        `${quote(`${w}^R`)} is ${quote(w)} written backwards.`,
      ],
      [
        condition.includes("n_"),
        `${quote(variables[0]!)} is how often ${quote(symbol)} occurs in ${quote(w)}.`,
      ],
    );
  }
  return lines.filter(([wanted]) => wanted).map(([, line]) => line);
}
