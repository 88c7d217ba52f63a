import type { Context, LanguageFacts } from "../contract";
import { factsOf } from "../language/language-facts";
import { languageKeysOf } from "../language/language-key";
import { languageOf, type LanguageSpec } from "./language";

export function languageFacts(spec: LanguageSpec, { budget }: Context): LanguageFacts {
  return factsOf(languageOf(spec, budget), budget);
}

export function languageKeys(spec: LanguageSpec): string[] {
  return languageKeysOf([spec.given, spec.key, spec.secondKey], spec);
}
