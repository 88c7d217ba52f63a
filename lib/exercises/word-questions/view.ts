import * as z from "zod";
import type { Defect } from "../../automata/defect";
import { machineSchema } from "../language/machine-schema";

/** What the view of each of these kinds has. Sentences are in the style of a note. */
export const reasonViewSchema = z.object({
  task: z.string(),
  instructions: z.array(z.string()),
  given: z
    .union([z.object({ machine: machineSchema }), z.object({ regex: z.string() })])
    .optional(),
});

/** For a problem about one language. Without a `given`, the statement describes it. */
export const languageViewSchema = reasonViewSchema.extend({
  alphabet: z.array(z.string()),
  examples: z.object({ accept: z.array(z.string()), reject: z.array(z.string()) }),
});

export type LanguageView = z.infer<typeof languageViewSchema>;

/** Yes, no, or not answered yet. */
export const choiceSchema = z.boolean().nullable();

/** An answer may be unfinished, but it may not be empty or have parts that the problem lacks. */
export function answerDefects({ fits, begun }: { fits: boolean; begun: boolean }): Defect[] {
  if (!fits) return [{ code: "extra-cells", message: "The answer does not fit this problem." }];
  return begun ? [] : [{ code: "empty-answer", message: "The answer is still empty." }];
}
