import * as z from "zod";

const MOST_MISTAKES = 50;
/** So that a wrong answer is never taken for a right one. */
export const BEST_MISTAKE_SCORE = 0.95;
export const LONGEST_COMMENT = 2000;

export interface AuthorsWord {
  readonly comment: string;
  readonly score?: number;
}

export interface KnownMistake<Language = unknown> extends AuthorsWord {
  readonly language: Language;
}

/** The field `knownMistakes` of a spec. `language` is the schema that the kind has for a key. */
export function knownMistakesSchema<Language>(
  language: z.ZodType<Language>,
): z.ZodOptional<z.ZodType<KnownMistake<Language>[]>> {
  const mistake = z.strictObject({
    language: language.describe("A wrong language, written like a key."),
    comment: z
      .string()
      .trim()
      .min(1, "Write what a student with this mistake should read.")
      .max(LONGEST_COMMENT)
      .describe("Markdown, for students whose answer has exactly this language."),
    score: z
      .number()
      .min(0)
      .max(BEST_MISTAKE_SCORE)
      .optional()
      .describe("What such an answer earns. By default, the usual partial credit."),
  });
  return z
    .array(mistake)
    .max(MOST_MISTAKES)
    .optional()
    .describe(
      "Wrong answers that you expect, each with your comment. Students never see the list.",
    );
}
