import * as z from "zod";
import type { Budget } from "../../automata/budget";
import { compare } from "../../automata/compare";
import type { Machine } from "../../automata/machine";
import { DIALECTS, type Notation } from "../../automata/notation";
import { acceptor } from "../../automata/run";
import type { Context, SpecIssue } from "../contract";
import { alphabetSchema, machineOf, shown, sourceIssues, sourceSchema } from "../language/source";
import { symbolsIn, type Setting } from "../language/source";
import { readWord } from "../language/words";
import { issueIf } from "../worksheet/given";
import { requireInstance } from "../variants/template";
import { quoteWord } from "../../text/wording";
import type { LanguageView } from "./view";
import { wordFault } from "./word-text";

const words = z.array(z.string()).max(100).default([]);

/** The fields of a problem about one regular language. */
export const languageSchema = z.strictObject({
  given: sourceSchema.optional().describe("The language, when students are shown it."),
  key: sourceSchema.optional().describe("The language that the statement describes. Never shown."),
  secondKey: sourceSchema.optional().describe("The same language written another way."),
  alphabet: alphabetSchema
    .optional()
    .describe("By default, the symbols of the given language or the keys."),
  dialect: z.enum(DIALECTS).default("textbook").describe("How the regexes here are read."),
  examples: z
    .strictObject({ accept: words, reject: words })
    .default({ accept: [], reject: [] })
    .describe("Words that students see, and that the language is checked against."),
});

export type LanguageSpec = z.infer<typeof languageSchema> & { readonly variants?: unknown };

const SOURCES = ["given", "key", "secondKey"] as const;

export function settingOf(spec: LanguageSpec): Setting {
  const { dialect, variants } = spec;
  const sources = SOURCES.flatMap((field) => spec[field] ?? []);
  const alphabet = spec.alphabet ?? (variants ? ["0", "1"] : symbolsIn(sources, dialect));
  return { alphabet, dialect };
}

export function languageOf(spec: LanguageSpec, budget: Budget): Machine {
  requireInstance(spec);
  const source = spec.given ?? spec.key;
  if (!source) throw new Error("The problem has no language.");
  return machineOf(source, settingOf(spec), budget);
}

export function examplesOf(spec: LanguageSpec): LanguageView["examples"] {
  const { alphabet } = settingOf(spec);
  const read = (text: string): string => readWord(text, alphabet);
  return { accept: spec.examples.accept.map(read), reject: spec.examples.reject.map(read) };
}

export function languageView(
  spec: LanguageSpec,
  notation: Notation,
): Pick<LanguageView, "alphabet" | "given" | "examples"> {
  requireInstance(spec);
  const setting = settingOf(spec);
  return {
    alphabet: [...setting.alphabet],
    ...(spec.given && { given: shown(spec.given, setting, notation) }),
    examples: examplesOf(spec),
  };
}

/** The checks that these problems share. `more` is asked only about a sound language. */
export function languageIssues(
  spec: LanguageSpec,
  context: Context,
  more: (machine: Machine) => SpecIssue[],
): SpecIssue[] {
  if (spec.variants) return templateIssues(spec);
  if (!spec.given && !spec.key) {
    const message = 'Show the language as "given", or describe it and give it as "key".';
    return [{ path: [], message }];
  }
  const setting = settingOf(spec);
  const malformed = SOURCES.flatMap((field) =>
    spec[field] ? sourceIssues(spec[field], setting, [field]) : [],
  );
  if (malformed.length > 0) return malformed;
  const machine = languageOf(spec, context.budget);
  const subject = { alphabet: machine.alphabet, accepts: acceptor(machine, context.budget) };
  const issues = [
    ...keyIssues(spec, machine, context),
    ...exampleIssues(examplesOf(spec), subject, context.notation),
  ];
  return issues.length > 0 ? issues : more(machine);
}

function templateIssues(spec: LanguageSpec): SpecIssue[] {
  const { accept, reject } = spec.examples;
  const symbols = settingOf(spec).alphabet.length;
  const message = "Variants make their own language, so leave this out.";
  return [
    ...SOURCES.flatMap((field) => issueIf(!!spec[field], [field], message)),
    ...issueIf(accept.length + reject.length > 0, ["examples"], message),
    ...issueIf(symbols < 2 || symbols > 4, ["alphabet"], "Variants need from 2 to 4 symbols."),
  ];
}

function keyIssues(spec: LanguageSpec, machine: Machine, context: Context): SpecIssue[] {
  const { budget, notation } = context;
  const [first, ...others] = SOURCES.filter((field) => spec[field]);
  return others.flatMap((field) => {
    const found = compare(machineOf(spec[field]!, settingOf(spec), budget), machine, budget);
    if (found.equal) return [];
    const [does, other] = found.acceptedBy === "left" ? ["has", "lacks"] : ["lacks", "has"];
    const message = `This ${does} ${quoteWord(found.witness, notation)}, which the ${first} ${other}.`;
    return [{ path: [field], message }];
  });
}

export function exampleIssues(
  lists: LanguageView["examples"],
  { alphabet, accepts }: { alphabet: readonly string[]; accepts: (word: string) => boolean },
  notation: Notation,
): SpecIssue[] {
  return Object.entries(lists).flatMap(([list, examples]) =>
    examples.flatMap((word, i) => {
      const path = ["examples", list, i];
      const fault = wordFault(word, alphabet);
      if (fault) return [{ path, message: fault.message }];
      const member = accepts(word);
      const message = `The example ${quoteWord(word, notation)} ${isIn(member)} the language.`;
      return issueIf(member !== (list === "accept"), path, message);
    }),
  );
}

export function isIn(member: boolean): string {
  return member ? "is in" : "is not in";
}
