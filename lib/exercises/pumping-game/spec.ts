import * as z from "zod";
import type { Context, SpecIssue, Variant } from "../contract";
import { requireInstance } from "../variants/template";
import { seededRandom } from "../variants/random";
import { LONGEST_TEXT, readExponents, readPumpedWord, type PumpingAnswer } from "./form";
import { readLanguage, type Language } from "../patterns/language";
import type { Strategy } from "./strategy";
import type { Parsed } from "../patterns/scanner";

const instanceSchema = z.strictObject({
  language: z.string().max(LONGEST_TEXT).describe("Such as: a^i b^j where i = j"),
  key: z
    .strictObject({
      word: z.string().describe("Such as: a^p b^p"),
      exponents: z.string().describe("Such as: 0, 2"),
    })
    .describe("An answer that passes. It is the solution."),
});

export const specSchema = instanceSchema.partial().extend({
  variants: z
    .array(instanceSchema)
    .min(2)
    .max(20)
    .optional()
    .describe("Gives each student one of these languages."),
});

export type PumpingSpec = z.infer<typeof specSchema>;

function valueOf<Value>(reading: Parsed<Value>): Value {
  if (!reading.ok) throw reading.error;
  return reading.value;
}

/** Throws if the spec is broken. */
export function problemOf(spec: PumpingSpec): { language: Language; key: PumpingAnswer } {
  requireInstance(spec);
  if (spec.language === undefined || !spec.key) throw new Error("The problem is incomplete.");
  return { language: valueOf(readLanguage(spec.language)), key: spec.key };
}

/** For an answer that has passed the form check. */
export function readStrategy(
  { word, exponents }: PumpingAnswer,
  { alphabet, isPlain }: Language,
  names: readonly string[],
): Strategy {
  return {
    word: valueOf(readPumpedWord(word, alphabet, !isPlain)),
    exponents: valueOf(readExponents(exponents, names)),
  };
}

/** What differs between the lemma for regular languages and that for context-free ones. */
export interface Lemma {
  /** Those that an exponent may use. */
  readonly names: readonly string[];
  /** Why the author's key fails, if it does. */
  keyFault(language: Language, key: Strategy, context: Context): string | undefined;
}

export function checkGame(spec: PumpingSpec, lemma: Lemma, context: Context): SpecIssue[] {
  const { language, key, variants } = spec;
  if (!variants) {
    if (language !== undefined && key) return instanceIssues({ language, key }, lemma, context);
    return [{ path: [], message: 'Give a "language" and a "key", or a list of "variants".' }];
  }
  if (language !== undefined || key) {
    return [{ path: ["variants"], message: 'Each variant has its own "language" and "key".' }];
  }
  return variants.flatMap((variant, i) =>
    instanceIssues(variant, lemma, context).map(({ path, message }) => ({
      path: ["variants", i, ...path],
      message,
    })),
  );
}

function instanceIssues(
  spec: z.infer<typeof instanceSchema>,
  lemma: Lemma,
  context: Context,
): SpecIssue[] {
  const language = readLanguage(spec.language);
  if (!language.ok) return [{ path: ["language"], message: language.error.located }];
  const unread = Object.entries({
    word: readPumpedWord(spec.key.word, language.value.alphabet, !language.value.isPlain),
    exponents: readExponents(spec.key.exponents, lemma.names),
  }).flatMap(([field, reading]) =>
    reading.ok ? [] : [{ path: ["key", field], message: reading.error.located }],
  );
  if (unread.length > 0) return unread;
  const key = readStrategy(spec.key, language.value, lemma.names);
  const message = lemma.keyFault(language.value, key, context);
  return message ? [{ path: ["key"], message }] : [];
}

export function generatePumping(
  { variants }: PumpingSpec,
  seed: number,
): Variant<PumpingSpec> | undefined {
  return variants && { spec: seededRandom(seed).pick(variants), parameters: {} };
}
