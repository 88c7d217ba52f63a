// What problems about one context-free language share: their checks, facts and names.
import { Budget, LimitError } from "../../automata/budget";
import { compareContextFree } from "../../context-free/comparison/compare";
import { fingerprint, firstWords } from "../../context-free/comparison/listing";
import { wordCounts } from "../../context-free/comparison/words";
import { grammarOf, type ContextFree } from "../../context-free/language";
import { generator } from "../../context-free/parse";
import { quoteWord } from "../../text/wording";
import type { Context, LanguageFacts, SpecIssue } from "../contract";
import { languageKeysOf } from "../language/language-key";
import type { Setting } from "../language/source";
import { readWord } from "../language/words";
import { within } from "../within";
import { exampleIssues } from "../word-questions/language";
import { LEAST_CHECKED } from "./shown";
import { anySourceIssues, contextFreeOf, isRegularSource, type AnySource } from "./source";

export interface Described extends Setting {
  readonly given?: AnySource;
  readonly key?: AnySource;
  readonly secondKey?: AnySource;
  readonly examples: { readonly accept: readonly string[]; readonly reject: readonly string[] };
}

const SOURCES = ["given", "key", "secondKey"] as const;
const WORDS_SHOWN = 6;
/** A small part of what a verdict may spend, which leaves the rest for a clumsy answer. */
const REACH_STEPS = 3_000_000;
const NAMING = { length: 12, steps: 500_000 };

export function languageIn(spec: Described, budget: Budget): ContextFree {
  const source = spec.given ?? spec.key;
  if (!source) throw new Error("The problem has no language.");
  return contextFreeOf(source, spec, budget);
}

export function examplesIn({ examples, alphabet }: Pick<Described, "examples" | "alphabet">): {
  accept: string[];
  reject: string[];
} {
  const read = (text: string): string => readWord(text, alphabet);
  return { accept: examples.accept.map(read), reject: examples.reject.map(read) };
}

export function acceptorOf(language: ContextFree, budget: Budget): (word: string) => boolean {
  return generator(grammarOf(language, budget), budget);
}

export function describedIssues(spec: Described, context: Context): SpecIssue[] {
  const { budget, notation } = context;
  const [first, ...others] = SOURCES.filter((field) => spec[field]);
  if (!first || first === "secondKey") {
    const message = 'Show the language as "given", or describe it and give it as "key".';
    return [{ path: [], message }];
  }
  const malformed = [first, ...others].flatMap((field) =>
    anySourceIssues(spec[field]!, spec, [field]),
  );
  if (malformed.length > 0) return malformed;

  const language = languageIn(spec, budget);
  const reach = { atLeast: LEAST_CHECKED, atMost: LEAST_CHECKED };
  if (!within(context, REACH_STEPS, (steps) => wordCounts(language, { ...reach, budget: steps }))) {
    const message = `This language has too many different words to compare answers on all those of up to ${LEAST_CHECKED} symbols. Try a smaller alphabet.`;
    return [{ path: [first], message }];
  }
  const differences = others.flatMap((field) => {
    const other = contextFreeOf(spec[field]!, spec, budget);
    const found = compareContextFree(other, language, { atLeast: LEAST_CHECKED, budget });
    if (found.equal) return [];
    const [does, doesNot] = found.acceptedBy === "left" ? ["has", "lacks"] : ["lacks", "has"];
    const message = `This ${does} ${quoteWord(found.witness, notation)}, which the ${first} ${doesNot}.`;
    return [{ path: [field], message }];
  });
  const subject = { alphabet: spec.alphabet, accepts: acceptorOf(language, budget) };
  return [...differences, ...exampleIssues(examplesIn(spec), subject, notation)];
}

export function contextFreeFacts(language: ContextFree, budget: Budget): LanguageFacts {
  const listing = { count: WORDS_SHOWN, lengths: [0, LEAST_CHECKED] } as const;
  return {
    accepted: firstWords(language, { ...listing, inside: true }, budget),
    rejected: firstWords(language, { ...listing, inside: false }, budget),
  };
}

/** Nothing, if the language is too intricate to name within these steps. */
export function nameOf(
  language: (budget: Budget) => ContextFree,
  { length, steps } = NAMING,
): string | undefined {
  try {
    const budget = new Budget(steps);
    return `words to ${length}: ${fingerprint(language(budget), length, budget)}`;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Two languages that begin alike are merely withheld together. */
export function describedKeys(spec: Described): string[] {
  const source = spec.given ?? spec.key;
  if (!source || anySourceIssues(source, spec, []).length > 0) return [];
  const regular = SOURCES.flatMap((field) => spec[field] ?? []).filter(isRegularSource);
  return [nameOf((budget) => languageIn(spec, budget)) ?? [], languageKeysOf(regular, spec)].flat();
}
