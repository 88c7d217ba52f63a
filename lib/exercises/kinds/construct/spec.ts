import * as z from "zod";
import type { Budget } from "../../../automata/budget";
import { isDeterministic } from "../../../automata/determinism";
import type { Machine } from "../../../automata/machine";
import { DIALECTS } from "../../../automata/notation";
import { operationSteps, type Operation } from "../../../automata/operation-steps";
import type { Regex } from "../../../automata/regex/syntax";
import { knownMistakesSchema } from "../../known-mistakes/schema";
import { alphabetSchema, machineOf, parsed, sourceSchema, symbolsIn } from "../../language/source";
import type { Source } from "../../language/source";
import { readWord } from "../../language/words";
import { familyRecipeSchema } from "../../variants/families";
import { parameterRecipeSchema } from "../../variants/parameters";
import { machineRecipeSchema } from "../../variants/machines";
import { regexRecipeSchema } from "../../variants/regexes";
import { requireInstance } from "../../variants/template";
import { ANSWER_TYPES, PRESETS, rulesSchema, type AnswerType, type Preset } from "./shapes";

export const OPERANDS: Readonly<Record<Operation, number>> = {
  union: 2,
  concatenation: 2,
  star: 1,
  power: 1,
  intersection: 2,
  difference: 2,
  complement: 1,
  reversal: 1,
};

/** The types of answer that each preset allows, with its default first. */
export const ANSWERS_OF: Readonly<Record<Preset, readonly [AnswerType, ...AnswerType[]]>> = {
  convert: ["dfa"],
  describe: ["dfa", "nfa", "regex"],
  "remove-epsilon": ["nfa"],
  "from-regex": ["nfa", "dfa"],
  "to-regex": ["regex"],
  minimize: ["dfa"],
  operation: ["nfa", "dfa", "regex"],
  repair: ["dfa", "nfa"],
};

const words = z.array(z.string().max(1000)).max(100).default([]);

export const specSchema = z
  .strictObject({
    preset: z.enum(PRESETS),
    answer: z.enum(ANSWER_TYPES).optional().describe("What the student builds."),
    alphabet: alphabetSchema
      .optional()
      .describe("By default, the symbols of the keys and of what students are given."),
    dialect: z.enum(DIALECTS).default("textbook").describe("How the regexes here are read."),
    given: z.array(sourceSchema).max(2).default([]).describe("What the student starts from."),
    operation: z.enum(Object.keys(OPERANDS) as [Operation]).optional(),
    exponent: z.int().min(0).max(100).optional().describe("For the operation power."),
    key: sourceSchema.optional().describe("The right language. Students never see it."),
    secondKey: sourceSchema.optional().describe("The same language written another way."),
    rules: rulesSchema.default({}),
    examples: z
      .strictObject({ accept: words, reject: words })
      .default({ accept: [], reject: [] })
      .describe("Words that students see, and that the key is checked against."),
    cap: z.number().min(0).max(0.95).default(0.8).describe("The most that a wrong answer earns."),
    knownMistakes: knownMistakesSchema(sourceSchema),
    variants: z
      .union([machineRecipeSchema, regexRecipeSchema, familyRecipeSchema, parameterRecipeSchema])
      .optional()
      .describe("Gives each student a different instance."),
  })
  .transform((spec) => {
    const sources = [...spec.given, spec.key, spec.secondKey].filter((source) => !!source);
    const generated = spec.variants && !("parameters" in spec.variants);
    const alphabet = spec.alphabet ?? (generated ? ["0", "1"] : symbolsIn(sources, spec.dialect));
    const read = (word: string): string => readWord(word, alphabet);
    return {
      ...spec,
      answer: spec.answer ?? defaultAnswer(spec.preset, spec.given[0]),
      alphabet,
      examples: { accept: spec.examples.accept.map(read), reject: spec.examples.reject.map(read) },
    };
  });

export type ConstructSpec = z.infer<typeof specSchema>;

function defaultAnswer(preset: Preset, given: Source | undefined): AnswerType {
  const mendsNfa =
    preset === "repair" && given && "machine" in given && !isDeterministic(given.machine);
  return mendsNfa ? "nfa" : ANSWERS_OF[preset][0];
}

/** The other presets work out the right language from the given. */
export function needsKey({ preset }: ConstructSpec): boolean {
  return preset === "describe" || preset === "repair";
}

/** For the preset from-regex. */
export function givenRegex(spec: ConstructSpec): Regex {
  const [given] = spec.given;
  if (!given || !("regex" in given)) throw new Error("What students are given is not a regex.");
  return parsed(given.regex, spec);
}

export function givenMachines(spec: ConstructSpec, budget: Budget): Machine[] {
  return spec.given.map((given) => machineOf(given, spec, budget));
}

/** A machine for the right language. It throws if the spec is broken. */
export function keyOf(spec: ConstructSpec, budget: Budget): Machine {
  requireInstance(spec);
  const { operation, exponent } = spec;
  if (spec.preset === "operation") {
    if (!operation || spec.given.length !== OPERANDS[operation]) {
      throw new Error("The problem lacks its operation or an operand.");
    }
    const operands = givenMachines(spec, budget);
    return operationSteps({ operation, operands, exponent }, { budget }).at(-1)!.machine;
  }
  const source = needsKey(spec) ? spec.key : spec.given[0];
  if (!source) throw new Error("The problem has no key.");
  return machineOf(source, spec, budget);
}
