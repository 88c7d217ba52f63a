import * as z from "zod";
import { DIALECTS } from "../../../automata/notation";
import { LEFT_EDGES, MOST_TAPES, type TuringMachine } from "../../../turing/machine";
import { DEFAULT_STEP_LIMIT, LARGEST_STEP_LIMIT, OUTPUT_RULES } from "../../../turing/run";
import type { OutputRule } from "../../../turing/run";
import { turingSchema } from "../../../formats/typed/turing-schema";
import { knownMistakesSchema } from "../../known-mistakes/schema";
import { alphabetSchema, sourceSchema } from "../../language/source";
import { readWord } from "../../language/words";

const LONGEST_WORD = 200;

const drawnSchema = z.strictObject({ turing: turingSchema });
const keySchema = z.union([
  drawnSchema,
  z.strictObject({ pattern: z.string().max(500).describe("Such as: a^n b^n c^n") }),
  z.strictObject({ grammar: z.string().describe("Such as: S -> aSb | ε") }),
  ...sourceSchema.options,
]);
const words = z.array(z.string().max(1000)).max(50).default([]);

export const specSchema = z.strictObject({
  task: z
    .enum(["decide", "compute"])
    .default("decide")
    .describe("Decide a language, or compute a function from word to word."),
  alphabet: alphabetSchema.describe("The input symbols."),
  key: keySchema.describe(
    "A function needs a Turing machine. A Turing machine is the solution too.",
  ),
  secondKey: keySchema.optional().describe("The same in another way. It catches slips."),
  given: drawnSchema.optional().describe("A faulty machine, which students repair."),
  inputs: z.string().optional().describe("A regular expression for the inputs of a function."),
  dialect: z.enum(DIALECTS).default("textbook").describe("Of the author's expressions."),
  examples: z
    .strictObject({
      accept: words,
      reject: words,
      outputs: words.describe("For a function. Such as: 011 -> 100"),
    })
    .default({ accept: [], reject: [], outputs: [] }),
  longWords: words.describe("Hidden words to test, with their neighbours. Such as: a^8 b^8 c^8"),
  longest: z.int().min(4).max(LONGEST_WORD).default(30).describe("The length of the longest test."),
  stepLimit: z.int().min(100).max(LARGEST_STEP_LIMIT).default(DEFAULT_STEP_LIMIT),
  tapes: z.int().min(1).max(MOST_TAPES).default(1).describe("The most that an answer may use."),
  leftEdge: z.enum(LEFT_EDGES).optional().describe("If left out, each answer has its own."),
  output: z.enum(OUTPUT_RULES).optional().describe("If left out, either way of reading counts."),
  cap: z.number().min(0).max(0.95).default(0.8).describe("The most that a wrong answer earns."),
  knownMistakes: knownMistakesSchema(keySchema),
});

export type TuringSpec = z.infer<typeof specSchema>;
export type Key = TuringSpec["key"];

/** A machine as the problem runs it. */
export function posed(machine: TuringMachine, spec: TuringSpec): TuringMachine {
  return { ...machine, alphabet: spec.alphabet, leftEdge: spec.leftEdge ?? machine.leftEdge };
}

export function outputRulesOf({ task, output }: TuringSpec): OutputRule[] {
  if (task === "decide") return [];
  return output ? [output] : [...OUTPUT_RULES];
}

/** Spells out `a^3 (bc)^2`. */
export function spelled(text: string, { alphabet }: TuringSpec): string {
  const powers = text.replace(
    /(?:\(([^()]+)\)|(\S))\^(\d+)/gu,
    (_, group: string | undefined, symbol: string, count: string) =>
      (group ?? symbol).repeat(Math.min(Number(count), LONGEST_WORD + 1)),
  );
  return readWord(alphabet.includes(" ") ? powers : powers.replace(/\s/g, ""), alphabet);
}

/** The two sides of `011 -> 100`. */
export function pairOf(
  text: string,
  spec: TuringSpec,
): [input: string, output: string] | undefined {
  const [input, output, ...more] = text.split(/->|→/).map((side) => spelled(side.trim(), spec));
  return output === undefined || more.length > 0 ? undefined : [input!, output];
}

export function examplesOf(spec: TuringSpec): {
  accept: string[];
  reject: string[];
  outputs: [string, string][];
} {
  const { accept, reject, outputs } = spec.examples;
  return {
    accept: accept.map((text) => spelled(text, spec)),
    reject: reject.map((text) => spelled(text, spec)),
    outputs: outputs.map((text) => pairOf(text, spec)).filter((pair) => pair !== undefined),
  };
}
