import type { Budget } from "../automata/budget";
import type { Machine } from "../automata/machine";
import { fromRegex } from "../automata/regex/from-regex";
import { OFFLINE_LIMITS } from "../formats/offline";
import { showRemark, type FoundMachine, type FoundRegex, type Remark } from "../formats/reading";
import { checkRegex } from "../formats/regex-text";
import type { FoundTyped } from "../formats/typed/contract";
import type { Language } from "../languages/contract";
import { readAny } from "../languages/registry";
import { orReport } from "./exit";
import { readBytes } from "./files";
import type { LanguageOptions } from "./options";
import { warn } from "./output";

export type Operand = FoundMachine | FoundRegex;

/** Well below the longest string that Node can hold. */
const MOST_MEGABYTES = 250;
const LONGEST_NAME = 60;

export function isExpression(operand: string): boolean {
  return operand.startsWith("re:");
}

/** How messages call an operand. */
export function operandName(operand: string): string {
  const isLong = isExpression(operand) && operand.length > LONGEST_NAME;
  return isLong ? `${[...operand].slice(0, LONGEST_NAME).join("")}…` : operand;
}

export function operandBytes(path: string): Promise<Uint8Array> {
  return readBytes(path, MOST_MEGABYTES);
}

export async function readOperand(
  operand: string,
  options: LanguageOptions,
): Promise<Operand | FoundTyped> {
  const found = isExpression(operand)
    ? readExpression(operand, options)
    : readAny(await operandBytes(operand), options);
  showWarnings(operand, found.warnings);
  return found;
}

export function readExpression(operand: string, options: LanguageOptions): FoundRegex {
  return checkRegex(operand.slice("re:".length), () => undefined, options);
}

export function showWarnings(operand: string, warnings: readonly Remark[]): void {
  for (const remark of warnings) warn(`${operandName(operand)}: warning: ${showRemark(remark)}`);
}

export function machineOf(found: Operand, { alphabet }: LanguageOptions, budget: Budget): Machine {
  if ("machine" in found) return found.machine;
  return fromRegex(found.regex, {
    dialect: found.dialect,
    alphabet,
    budget,
    limits: OFFLINE_LIMITS,
  });
}

export function languageOf(
  found: Operand | FoundTyped,
  options: LanguageOptions,
  budget: Budget,
): Language {
  return "typed" in found ? found.typed : machineOf(found, options, budget);
}

/** The operand as a machine or a grammar, or `undefined` once its fault has been reported. */
export function loadLanguage(
  operand: string,
  options: LanguageOptions,
  budget: Budget,
): Promise<Language | undefined> {
  return orReport(operandName(operand), async () =>
    languageOf(await readOperand(operand, options), options, budget),
  );
}

/** A word in a sentence. The empty word is never a blank. */
export function quoteWord(word: string): string {
  return word === "" ? "the empty word ε" : `"${word}"`;
}
