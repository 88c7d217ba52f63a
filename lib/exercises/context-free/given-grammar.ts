// What the kinds share in which students work on one word with a given grammar.
import * as z from "zod";
import { workedAccidents } from "../accidents/typed";
import type { Notation } from "../../automata/notation";
import { firstWords } from "../../context-free/comparison/listing";
import type { Grammar } from "../../context-free/grammar";
import { printGrammar } from "../../context-free/text/print";
import type { Context, Kind, SpecIssue, Variant } from "../contract";
import { jsonAnswerFile } from "../json-answer-file";
import { seededRandom } from "../variants/random";
import { requireInstance } from "../variants/template";
import { wordFault, wordIn } from "../word-questions/word-text";
import { contextFreeFacts, nameOf } from "./described";
import { grammarIn } from "./shown";
import { anySourceIssues, grammarSourceSchema } from "./source";

const POOL = 300;

export const givenGrammarSchema = z.strictObject({
  given: grammarSourceSchema,
  word: z.string().max(100).optional(),
  variants: z
    .strictObject({ length: z.int().min(2).max(12).describe("How long the word is.") })
    .optional()
    .describe("Gives each student a different word of the grammar."),
});

export type GivenGrammar = z.infer<typeof givenGrammarSchema>;

export function instanceOf(spec: GivenGrammar): { grammar: Grammar; word: string | undefined } {
  requireInstance(spec);
  const grammar = grammarIn(spec.given.grammar);
  return { grammar, word: wordIn(spec.word, grammar.alphabet) };
}

export function shownGrammar({ given }: GivenGrammar, notation: Notation): string {
  return printGrammar(grammarIn(given.grammar), notation);
}

/** `more` is asked only about a sound grammar and word. For a template, about each of its words. */
export function givenGrammarIssues(
  spec: GivenGrammar,
  context: Context,
  more: (grammar: Grammar, word: string | undefined) => SpecIssue[],
): SpecIssue[] {
  const malformed = anySourceIssues(spec.given, {}, ["given"]);
  if (malformed.length > 0) return malformed;
  const grammar = grammarIn(spec.given.grammar);
  const word = wordIn(spec.word, grammar.alphabet);
  if (!spec.variants) {
    const fault = wordFault(word ?? "", grammar.alphabet);
    return fault ? [{ path: ["word"], message: fault.message }] : more(grammar, word);
  }
  if (word !== undefined) return [{ path: ["word"], message: "Variants choose their own word." }];
  const words = wordsFor(spec, context);
  const path = ["variants", "length"];
  if (words.length < 2)
    return [{ path, message: "The grammar has fewer than two words of this length." }];
  for (const each of words) {
    const issues = more(grammar, each);
    if (issues.length > 0)
      return issues.map((issue) => (issue.path[0] === "word" ? { ...issue, path } : issue));
  }
  return [];
}

function wordsFor({ given, variants }: GivenGrammar, { budget }: Context): string[] {
  const lengths = [variants!.length, variants!.length] as const;
  return firstWords(grammarIn(given.grammar), { inside: true, count: POOL, lengths }, budget);
}

type Traits<Spec> = Pick<
  Kind<Spec, unknown, unknown>,
  "generate" | "inspection" | "languageKeys" | "answerFile" | "accidents"
> & { readonly grouping: "identical" };

export function givenGrammarTraits<Spec extends GivenGrammar>(): Traits<Spec> {
  return {
    generate(template, seed, context): Variant<Spec> | undefined {
      const { variants, ...rest } = template;
      if (!variants) return undefined;
      const word = seededRandom(seed).pick(wordsFor(template, context));
      return { spec: { ...rest, word } as Spec, parameters: {} };
    },
    inspection: {
      isConvertible: () => true,
      language: ({ given }, { budget }) => contextFreeFacts(grammarIn(given.grammar), budget),
      variantsShareLanguage: true,
    },
    languageKeys: ({ given }) =>
      anySourceIssues(given, {}, []).length > 0
        ? []
        : [nameOf(() => grammarIn(given.grammar)) ?? []].flat(),
    grouping: "identical",
    accidents: workedAccidents,
    answerFile: jsonAnswerFile,
  };
}
