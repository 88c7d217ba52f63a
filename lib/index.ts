import { Budget } from "./automata/budget";
import { compare as compareLanguages, type Comparison } from "./automata/compare";
import { quote } from "./automata/defect-list";
import { determinize as subsetConstruction } from "./automata/determinize";
import { isList, isRecord } from "./automata/json";
import type { Machine } from "./automata/machine";
import { minimize as minimalMachine } from "./automata/minimize";
import { DIALECTS, type Dialect } from "./automata/notation";
import { fromRegex as thompsonOfText } from "./automata/regex/from-regex";
import { toRegex as regexOfMachine } from "./automata/regex/to-regex";
import { accepts as acceptsWord } from "./automata/run";
import { isSymbol } from "./automata/symbols";
import { OFFLINE_LIMITS, readOrThrow } from "./formats/offline";
import type { Remark } from "./formats/reading";

export { LimitError } from "./automata/budget";
export type { Comparison } from "./automata/compare";
export type { Defect } from "./automata/defect";
export type { Layout, Machine, Transition } from "./automata/machine";
export type { Dialect } from "./automata/notation";
export { RegexError } from "./automata/regex/from-regex";
export { MachineError } from "./automata/validate";
export { ReadError, type Remark } from "./formats/reading";

export interface BudgetOptions {
  /** Counted steps, after which `LimitError` is thrown. `Infinity` lifts the limit. */
  readonly budget?: number;
}

export interface ToRegexOptions extends BudgetOptions {
  readonly dialect?: Dialect;
}

export interface FromRegexOptions extends ToRegexOptions {
  /** As `["0", "1"]` or `"01"`. `Σ` and `.` need it, and any other symbol is then an error. */
  readonly alphabet?: readonly string[] | string;
}

export interface ReadMachineOptions extends FromRegexOptions {
  /** Told of each place where the file could mean two things, and which reading was taken. */
  readonly onWarning?: (warning: Remark) => void;
}

/** Whether two machines accept the same words. If not, a shortest word that only one accepts. */
export function compare(left: Machine, right: Machine, options?: BudgetOptions): Comparison {
  return compareLanguages(left, right, budgetOf(options));
}

/** A word with a symbol outside the machine's alphabet is rejected. */
export function accepts(machine: Machine, word: string, options?: BudgetOptions): boolean {
  if (typeof word !== "string") wrong("The word", "a string", word);
  return acceptsWord(machine, word, budgetOf(options));
}

/** The subset construction: a complete DFA whose states are named by subsets. */
export function determinize(machine: Machine, options?: BudgetOptions): Machine {
  return subsetConstruction(machine, { budget: budgetOf(options) });
}

/** The complete minimal DFA. One language over one alphabet always gives the same JSON. */
export function minimize(machine: Machine, options?: BudgetOptions): Machine {
  return minimalMachine(machine, budgetOf(options));
}

/** Thompson's ε-NFA for a regular expression. */
export function fromRegex(regex: string, options?: FromRegexOptions): Machine {
  if (typeof regex !== "string") wrong("The regular expression", "a string", regex);
  const budget = budgetOf(options);
  const [dialect, alphabet] = [dialectOf(options), alphabetOf(options)];
  return thompsonOfText(regex, { budget, dialect, alphabet, limits: OFFLINE_LIMITS });
}

/** A short regular expression for the machine's language. */
export function toRegex(machine: Machine, options?: ToRegexOptions): string {
  return regexOfMachine(machine, { budget: budgetOf(options), dialect: dialectOf(options) });
}

/** Reads the content of a file in any format. A regular expression becomes its ε-NFA. */
export function readMachine(
  content: string | Uint8Array | ArrayBuffer,
  options?: ReadMachineOptions,
): Machine {
  const given = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof given !== "string" && !ArrayBuffer.isView(given)) {
    wrong("The content", "the text or the bytes of a file", given);
  }
  const { limit: budget } = budgetOf(options);
  const alphabet = alphabetOf(options);
  const reading = readOrThrow(given, { alphabet, dialect: dialectOf(options) });
  for (const warning of reading.warnings) options?.onWarning?.(warning);
  if ("machine" in reading) return reading.machine;
  return fromRegex(reading.regex, { budget, alphabet, dialect: reading.dialect });
}

function budgetOf(options: BudgetOptions | undefined): Budget {
  if (options === undefined) return new Budget();
  if (!isRecord(options)) wrong("The options", "an object", options);
  const { budget } = options;
  if (budget === undefined) return new Budget();
  if (typeof budget === "number" && budget >= 0) return new Budget(budget);
  wrong("The budget", "a number of steps, or Infinity", budget);
}

function dialectOf({ dialect }: ToRegexOptions = {}): Dialect | undefined {
  if (dialect === undefined || DIALECTS.includes(dialect)) return dialect;
  wrong("The dialect", '"textbook" or "posix"', dialect);
}

function alphabetOf({ alphabet }: FromRegexOptions = {}): string[] | undefined {
  if (alphabet === undefined) return undefined;
  if (typeof alphabet !== "string" && !isList(alphabet)) {
    wrong("The alphabet", "a list of symbols", alphabet);
  }
  return Array.from(alphabet, (symbol: unknown) =>
    typeof symbol === "string" && isSymbol(symbol)
      ? symbol
      : wrong("Each symbol of the alphabet", "one character", symbol),
  );
}

function wrong(what: string, expected: string, value: unknown): never {
  throw new TypeError(`${what} must be ${expected}, but is ${quote(value)}.`);
}
