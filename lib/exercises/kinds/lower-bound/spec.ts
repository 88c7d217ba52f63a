import * as z from "zod";
import { minimalDfa } from "../../../automata/minimize";
import type { Context, SpecIssue, Variant } from "../../contract";
import { issueIf } from "../../worksheet/given";
import { languageIssues, languageSchema, settingOf } from "../../word-questions/language";
import { familyMember, familyRecipeSchema } from "../../variants/families";
import { seededRandom } from "../../variants/random";
import { counted } from "../../../text/wording";

const MOST_WORDS = 64;

export const specSchema = languageSchema.extend({
  states: z
    .int()
    .min(2)
    .max(MOST_WORDS)
    .optional()
    .describe("The bound to show, and so the number of words. A dead state counts."),
  variants: familyRecipeSchema
    .optional()
    .describe("Gives each student a different language of a family, with its best bound."),
});

export type LowerBoundSpec = z.infer<typeof specSchema>;

export function boundOf({ states }: LowerBoundSpec): number {
  if (states === undefined) throw new Error("The problem has no bound.");
  return states;
}

export function checkLowerBound(spec: LowerBoundSpec, context: Context): SpecIssue[] {
  const { states, variants } = spec;
  const issues = languageIssues(spec, context, (machine) => {
    const { size } = minimalDfa(machine, context.budget);
    const fact = `The minimal DFA has ${counted(size, "state")}, counting any dead state`;
    if (states === undefined)
      return [{ path: [], message: `Give the bound as "states". ${fact}.` }];
    return issueIf(states > size, ["states"], `${fact}, so this bound is false.`);
  });
  if (!variants || issues.length > 0) return issues;
  const [, most] = variants.size;
  const largest = generateLowerBound(
    { ...spec, variants: { ...variants, size: [most, most] } },
    0,
    context,
  );
  const tooMany = `The largest of these languages needs more than ${MOST_WORDS} words.`;
  return [
    ...issueIf(states !== undefined, ["states"], "Variants work out their own bound."),
    ...issueIf(boundOf(largest!.spec) > MOST_WORDS, ["variants", "size"], tooMany),
  ];
}

export function generateLowerBound(
  template: LowerBoundSpec,
  seed: number,
  { budget }: Context,
): Variant<LowerBoundSpec> | undefined {
  const { variants, ...rest } = template;
  if (!variants) return undefined;
  const alphabet = [...settingOf(template).alphabet];
  const { machine, parameters } = familyMember(variants, alphabet, seededRandom(seed));
  const states = minimalDfa(machine, budget).size;
  return { spec: { ...rest, alphabet, key: { machine }, states }, parameters };
}
