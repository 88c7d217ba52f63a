import * as z from "zod";
import { DIALECTS } from "../../../automata/notation";
import { NORMAL_FORMS } from "../../../context-free/normal-forms";
import { ACCEPT_BY } from "../../../context-free/pda";
import { anySourceSchema, type AnySource } from "../../context-free/source";
import { knownMistakesSchema } from "../../known-mistakes/schema";
import { alphabetSchema } from "../../language/source";
import { fillStatement } from "../../statement";
import { parameterRecipeSchema, type Values } from "../../variants/parameters";
import { ANSWERS, type Terms } from "./form";

const words = z.array(z.string().max(200)).max(50).default([]);

export const specSchema = z.strictObject({
  answer: z.enum(ANSWERS).default("grammar").describe("What the student builds."),
  alphabet: alphabetSchema.describe("The terminals."),
  given: anySourceSchema.optional().describe("The language, when students convert it."),
  key: anySourceSchema.optional().describe("The language that the statement describes."),
  secondKey: anySourceSchema.optional().describe("The same in another way. It catches slips."),
  idea: z.string().max(1000).optional().describe("A sentence or two that open the solution."),
  dialect: z.enum(DIALECTS).default("textbook").describe("Of the author's expressions."),
  examples: z.strictObject({ accept: words, reject: words }).default({ accept: [], reject: [] }),
  rules: z
    .strictObject({
      form: z
        .array(z.enum(NORMAL_FORMS))
        .max(4)
        .optional()
        .describe("Forms that a grammar must have."),
      unambiguous: z.boolean().optional().describe("No word that is checked has two parse trees."),
      deterministic: z.boolean().optional(),
      acceptBy: z.enum(ACCEPT_BY).optional().describe("If left out, each answer has its own way."),
      stackStart: z
        .array(z.string().min(1).max(20))
        .max(1)
        .optional()
        .describe("Such as [] or [Z0]. If left out, each answer has its own."),
    })
    .default({}),
  cap: z.number().min(0).max(0.95).default(0.8).describe("The most that a wrong answer earns."),
  knownMistakes: knownMistakesSchema(anySourceSchema),
  variants: parameterRecipeSchema.optional(),
});

export type ContextFreeSpec = z.infer<typeof specSchema>;

export function termsOf({ answer, alphabet, rules }: ContextFreeSpec): Terms {
  const { form = [], deterministic = false, acceptBy, stackStart } = rules;
  return {
    ...{ answer, alphabet, deterministic },
    // To name the useless variables as they are typed would do that exercise for the student.
    forms: form.filter((each) => each !== "no-useless"),
    ...(acceptBy && { acceptBy }),
    ...(stackStart && { stackStart }),
  };
}

/** The instance whose typed languages and examples have these values in their places. */
export function filled({ variants, ...spec }: ContextFreeSpec, values: Values): ContextFreeSpec {
  const { given, key, secondKey, idea, examples, knownMistakes } = spec;
  const fill = (text: string): string => fillStatement(text, values);
  const source = (each: AnySource): AnySource => {
    if ("grammar" in each) return { grammar: fill(each.grammar) };
    return "regex" in each ? { regex: fill(each.regex) } : each;
  };
  return {
    ...spec,
    ...(given && { given: source(given) }),
    ...(key && { key: source(key) }),
    ...(secondKey && { secondKey: source(secondKey) }),
    ...(idea && { idea: fill(idea) }),
    examples: { accept: examples.accept.map(fill), reject: examples.reject.map(fill) },
    ...(knownMistakes && {
      knownMistakes: knownMistakes.map(({ language, comment, ...rest }) => ({
        ...{ language: source(language), comment: fill(comment) },
        ...rest,
      })),
    }),
  };
}
