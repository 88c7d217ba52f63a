import * as z from "zod";
import { DIALECTS } from "../../../automata/notation";
import { languageKey } from "../../../exercises/language/language-key";
import {
  sourceIssues,
  sourceSchema,
  symbolsIn,
  type Source,
} from "../../../exercises/language/source";

const settingSchema = z.object({
  alphabet: z.array(z.string()).optional(),
  dialect: z.enum(DIALECTS).default("textbook"),
});

function sourcesIn(value: unknown): Source[] {
  if (typeof value !== "object" || value === null) return [];
  const source = ("machine" in value || "regex" in value) && sourceSchema.safeParse(value).data;
  return source ? [source] : Object.values(value).flatMap(sourcesIn);
}

/** For each spec, of any kind, names for the languages of its givens and keys. */
export function languagesOfSpecs(specs: readonly unknown[]): string[][] {
  return specs.map((spec) => {
    const sources = sourcesIn(spec);
    const { dialect, alphabet = symbolsIn(sources, dialect) } = settingSchema.parse(spec);
    const setting = { alphabet, dialect };
    // A key with places for a variant's parameters has no one language.
    const readable = sources.filter((source) => sourceIssues(source, setting, []).length === 0);
    return readable.flatMap((source) => languageKey(source, setting) ?? []);
  });
}
