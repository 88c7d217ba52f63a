// For kinds whose only language is that of a machine which students are shown.
import type { Machine } from "../../automata/machine";
import type { Dialect } from "../../automata/notation";
import { checked } from "../../automata/validate";
import type { Context, LanguageFacts } from "../contract";
import { factsOf } from "./language-facts";
import { languageKeysOf } from "./language-key";

interface Spec {
  readonly given?: { readonly machine: Machine };
  readonly alphabet?: readonly string[];
  readonly dialect?: Dialect;
}

export function givenFacts({ given }: Spec, { budget }: Context): LanguageFacts | undefined {
  return given && factsOf(checked(given.machine), budget);
}

export function givenKeys(spec: Spec): string[] {
  return languageKeysOf([spec.given], spec);
}
