import * as z from "zod";
import type { Budget } from "../../automata/budget";
import type { Defect } from "../../automata/defect";
import type { Dialect, Notation } from "../../automata/notation";
import type { ContextFree } from "../../context-free/language";
import { printGrammar } from "../../context-free/text/print";
import { readGrammar } from "../../context-free/text/read";
import { pdaDefects } from "../../context-free/validate-pda";
import { pdaSchema } from "../../formats/typed/pda-schema";
import type { SpecIssue } from "../contract";
import { machineOf, shown, sourceIssues, sourceSchema, symbolsIn } from "../language/source";
import type { Setting, Source } from "../language/source";
import { grammarIn, LONGEST_GRAMMAR, type Shown } from "./shown";

export const grammarSourceSchema = z.strictObject({
  grammar: z.string().max(LONGEST_GRAMMAR).describe("Such as: S -> aSb | ε"),
});

/** A context-free language as an author gives it. */
export const anySourceSchema = z.union([
  ...sourceSchema.options,
  grammarSourceSchema,
  z.strictObject({ pda: pdaSchema }),
]);

export type AnySource = z.infer<typeof anySourceSchema>;

export function isRegularSource(source: AnySource): source is Source {
  return "machine" in source || "regex" in source;
}

/** Over exactly the setting's alphabet. */
export function contextFreeOf(source: AnySource, setting: Setting, budget: Budget): ContextFree {
  const { alphabet } = setting;
  if ("grammar" in source) return grammarIn(source.grammar, alphabet);
  return "pda" in source ? { ...source.pda, alphabet } : machineOf(source, setting, budget);
}

/** In the course's notation, and without the author's comments. */
export function shownSource(source: AnySource, setting: Setting, notation: Notation): Shown {
  const { alphabet } = setting;
  if ("pda" in source) return { pda: { ...source.pda, alphabet } };
  if (!("grammar" in source)) return shown(source, setting, notation);
  return { grammar: printGrammar(grammarIn(source.grammar, alphabet), notation) };
}

/** The symbols of those sources that can be read without an alphabet. */
export function symbolsOfAll(sources: readonly AnySource[], dialect: Dialect): string[] {
  const symbols = sources.flatMap((source) => {
    if (isRegularSource(source)) return symbolsIn([source], dialect);
    if ("pda" in source) return source.pda.alphabet;
    const reading = readGrammar(source.grammar);
    return reading.ok ? reading.grammar.alphabet : [];
  });
  return [...new Set(symbols)];
}

export function anySourceIssues(
  source: AnySource,
  setting: Partial<Setting>,
  path: SpecIssue["path"],
): SpecIssue[] {
  if (isRegularSource(source)) return sourceIssues(source, setting, path);
  const { alphabet } = setting;
  const at = (field: string, defects: readonly Defect[]): SpecIssue[] =>
    defects.map(({ message }) => ({ path: [...path, field], message }));
  if ("pda" in source)
    return at("pda", pdaDefects({ ...source.pda, ...(alphabet && { alphabet }) }));
  const reading = readGrammar(source.grammar, { alphabet });
  return reading.ok ? [] : at("grammar", reading.defects);
}
