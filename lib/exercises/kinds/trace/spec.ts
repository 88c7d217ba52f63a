import * as z from "zod";
import { run } from "../../../automata/run";
import type { Context, SpecIssue, Variant } from "../../contract";
import { givenFields, givenIssues, issueIf, variantOf, VARIANTS_HELP } from "../../worksheet/given";
import { setKey } from "../../worksheet/set-text";
import { machineRecipeSchema, randomNfa } from "../../variants/machines";
import { quote } from "../../../text/wording";

const LONGEST_WORD = 40;
const WORDS_PER_MACHINE = 8;

export const specSchema = z.strictObject({
  ...givenFields,
  word: z.string().optional().describe("The word to run."),
  variants: machineRecipeSchema
    .extend({ length: z.int().min(2).max(12).describe("How long the generated word is.") })
    .optional()
    .describe(VARIANTS_HELP),
});

export type TraceSpec = z.infer<typeof specSchema>;

export function checkTrace(spec: TraceSpec): SpecIssue[] {
  const symbols = [...(spec.word ?? "")];
  return [
    ...issueIf(!!spec.variants && symbols.length > 0, ["word"], "Variants choose their own word."),
    ...givenIssues(spec, 30, ({ alphabet }) => {
      if (symbols.length === 0 || symbols.length > LONGEST_WORD) {
        return [{ path: ["word"], message: `Give a word of 1 to ${LONGEST_WORD} symbols.` }];
      }
      const foreign = [...new Set(symbols)].filter((symbol) => !alphabet.includes(symbol));
      return foreign.map((symbol) => ({
        path: ["word"],
        message: `${quote(symbol)} is not in the machine's alphabet.`,
      }));
    }),
  ];
}

/** The run never dies, and most of its sets differ, as far as the machine's size allows. */
export function generateTrace(
  template: TraceSpec,
  seed: number,
  { budget }: Context,
): Variant<TraceSpec> | undefined {
  return variantOf(template, seed, ({ length, ...recipe }, alphabet, random) => {
    const fewest = Math.min(Math.ceil(length / 2) + 1, recipe.states);
    for (;;) {
      const machine = randomNfa(recipe, alphabet, random, budget);
      for (let i = 0; i < WORDS_PER_MACHINE; i++) {
        const word = Array.from({ length }, () => random.pick(alphabet)).join("");
        const sets = run(machine, word, budget).afterEachPrefix;
        const lively = sets.at(-1)!.length > 0 && sets.some((set) => set.length > 1);
        if (lively && new Set(sets.map(setKey)).size >= fewest) return { given: { machine }, word };
      }
    }
  });
}
