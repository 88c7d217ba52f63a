import * as z from "zod";
import type { Budget } from "../../automata/budget";
import type { Machine } from "../../automata/machine";
import type { Dialect, Notation } from "../../automata/notation";
import { showRegexDefect, type RegexDefect } from "../../automata/regex/defects";
import { RegexError } from "../../automata/regex/from-regex";
import { parseRegex } from "../../automata/regex/parse";
import { printRegex } from "../../automata/regex/print";
import { symbolsOf, type ParsedRegex } from "../../automata/regex/syntax";
import { thompson } from "../../automata/regex/thompson";
import { isSymbol } from "../../automata/symbols";
import { machineDefects } from "../../automata/validate";
import type { SpecIssue } from "../contract";
import { machineSchema } from "./machine-schema";

/** A language as an author gives it. */
export const sourceSchema = z.union([
  z.strictObject({ machine: machineSchema }),
  z.strictObject({ regex: z.string() }),
]);

export type Source = z.infer<typeof sourceSchema>;

export const alphabetSchema = z
  .array(z.string().refine(isSymbol, "A symbol is one character. Write an alphabet as [0, 1]."))
  .max(256)
  .overwrite((symbols) => [...new Set(symbols)]);

/** What an author's regexes are read with. It is part of the spec, so no course can change it. */
export interface Setting {
  readonly alphabet: readonly string[];
  readonly dialect: Dialect;
}

/** Throws `RegexError`, so it is for text that has been checked. */
export function parsed(text: string, { alphabet, dialect }: Setting): ParsedRegex {
  const reading = parseRegex(text, { alphabet, dialect });
  if (!reading.ok) throw new RegexError(text, reading.defects);
  return reading.regex;
}

/** The source as a machine over exactly the setting's alphabet. */
export function machineOf(source: Source, setting: Setting, budget: Budget): Machine {
  const machine =
    "machine" in source ? source.machine : thompson(parsed(source.regex, setting), { budget });
  return { ...machine, alphabet: setting.alphabet };
}

/** The source for students: a regex is printed in the course's notation. */
export function shown(source: Source, setting: Setting, notation: Notation): Source {
  if ("machine" in source) return { machine: { ...source.machine, alphabet: setting.alphabet } };
  return { regex: printRegex(parsed(source.regex, setting), notation) };
}

/** The symbols of those sources that can be read without an alphabet. */
export function symbolsIn(sources: readonly Source[], dialect: Dialect): string[] {
  const symbols = sources.flatMap((source) => {
    if ("machine" in source) return source.machine.alphabet.filter(isSymbol);
    const reading = parseRegex(source.regex, { dialect });
    return reading.ok ? symbolsOf(reading.regex) : [];
  });
  return [...new Set(symbols)];
}

/** A regex's warnings count too: a sign that was meant as a symbol makes a wrong key. */
export function sourceIssues(
  source: Source,
  { alphabet, dialect }: Partial<Setting>,
  path: SpecIssue["path"],
): SpecIssue[] {
  if ("machine" in source) {
    const defects = machineDefects(source.machine, { alphabet });
    return defects.map(({ message }) => ({ path: [...path, "machine"], message }));
  }
  const reading = parseRegex(source.regex, { alphabet, dialect });
  return (reading.ok ? doubts(source.regex, reading.warnings) : reading.defects).map((defect) => ({
    path: [...path, "regex"],
    message: showRegexDefect(source.regex, defect),
  }));
}

/** Whoever escapes a sign, or puts it in a class, knows that it is an operator elsewhere. */
export function doubts(text: string, warnings: readonly RegexDefect[]): RegexDefect[] {
  const found = [...text.matchAll(/\\(.)|\[((?:\\.|[^[\]\\])+)\]/gsu)];
  const literal = found.map(([, escaped, members]) => escaped ?? members).join("");
  return warnings.filter(
    ({ code, span }) => code === "sign-in-alphabet" && !literal.includes(text.slice(...span)),
  );
}
