import { Budget, LimitError } from "./automata/budget";
import { quote } from "./automata/defect-list";
import { determinize as subsetConstruction } from "./automata/determinize";
import { isList, isRecord } from "./automata/json";
import type { Machine } from "./automata/machine";
import { minimize as minimalMachine } from "./automata/minimize";
import { DIALECTS, type Dialect } from "./automata/notation";
import { fromRegex as thompsonOfText } from "./automata/regex/from-regex";
import { toRegex as regexOfMachine } from "./automata/regex/to-regex";
import { isSymbol } from "./automata/symbols";
import type { Grammar } from "./context-free/grammar";
import { ACCEPT_BY, type AcceptBy, type Pda } from "./context-free/pda";
import { OFFLINE_LIMITS, readOrThrow } from "./formats/offline";
import type { FoundMachine, FoundRegex, Remark } from "./formats/reading";
import type { Language, LanguageComparison } from "./languages/contract";
import { asChomsky, asGrammar, asPda } from "./languages/conversions";
import {
  acceptorOf,
  checkedLanguage,
  compareLanguages,
  isTyped,
  readAny,
} from "./languages/registry";

export { LimitError } from "./automata/budget";
export type { Comparison } from "./automata/compare";
export type { Defect } from "./automata/defect";
export type { Layout, Machine, Transition } from "./automata/machine";
export type { Dialect } from "./automata/notation";
export { RegexError } from "./automata/regex/from-regex";
export { MachineError } from "./automata/validate";
export type { Grammar, Rule } from "./context-free/grammar";
export type { AcceptBy, Pda, PdaTransition } from "./context-free/pda";
export type { TuringMachine, TuringMove } from "./turing/machine";
export type { Language, LanguageComparison } from "./languages/contract";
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

export interface ReadLanguageOptions extends ReadMachineOptions {
  /** How a pushdown automaton from JFLAP accepts. The default is `"state"`. */
  readonly acceptBy?: AcceptBy;
}

export interface CompareOptions extends BudgetOptions {
  /** Where equality cannot be proved: the length up to which every word must be checked. */
  readonly upTo?: number;
}

/**
 * Whether two machines or grammars have the same words. If not, a word that only one has. Equal
 * with `upTo` means checked to that length, and without it proved.
 */
export function compare(
  left: Language,
  right: Language,
  options?: CompareOptions,
): LanguageComparison {
  const [budget, upTo] = [budgetOf(options), options?.upTo];
  if (upTo !== undefined && !(Number.isInteger(upTo) && upTo >= 0)) {
    wrong("upTo", "a whole number of symbols", upTo);
  }
  if (!isTyped(left) && !isTyped(right)) return compareLanguages(left, right, { budget });
  return compareLanguages(checkedLanguage(left), checkedLanguage(right), { budget, upTo });
}

/** A word with a symbol outside the alphabet is rejected. */
export function accepts(language: Language, word: string, options?: BudgetOptions): boolean {
  if (typeof word !== "string") wrong("The word", "a string", word);
  const budget = budgetOf(options);
  const accepted = acceptorOf(
    isTyped(language) ? checkedLanguage(language) : language,
    budget,
  )(word);
  if (accepted !== null) return accepted;
  throw new LimitError("The machine did not halt within its step limit.", budget.limit);
}

/** A grammar for a pushdown automaton, or a right-linear one for a finite automaton. */
export function toGrammar(language: Language, options?: BudgetOptions): Grammar {
  return asGrammar(checkedLanguage(language), budgetOf(options)).result;
}

/** The top-down pushdown automaton of a grammar. */
export function toPda(language: Language, options?: BudgetOptions): Pda {
  return asPda(checkedLanguage(language), budgetOf(options)).result;
}

/** A grammar in Chomsky normal form. */
export function toCnf(language: Language, options?: BudgetOptions): Grammar {
  return asChomsky(checkedLanguage(language), budgetOf(options)).result;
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
  return machineIn(readOrThrow(contentOf(content), readOptionsOf(options)), options);
}

/** The same, but the file may also hold a grammar or a machine of another `type`. */
export function readLanguage(
  content: string | Uint8Array | ArrayBuffer,
  options?: ReadLanguageOptions,
): Language {
  const acceptBy = options?.acceptBy;
  if (acceptBy !== undefined && !ACCEPT_BY.includes(acceptBy)) {
    wrong("acceptBy", '"state", "empty" or "both"', acceptBy);
  }
  const reading = readAny(contentOf(content), { ...readOptionsOf(options), acceptBy });
  if (!("typed" in reading)) return machineIn(reading, options);
  for (const warning of reading.warnings) options?.onWarning?.(warning);
  return reading.typed;
}

function contentOf(content: string | Uint8Array | ArrayBuffer): string | Uint8Array {
  const given = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof given === "string" || ArrayBuffer.isView(given)) return given;
  wrong("The content", "the text or the bytes of a file", given);
}

function readOptionsOf(options?: ReadMachineOptions): { alphabet?: string[]; dialect?: Dialect } {
  budgetOf(options);
  return { alphabet: alphabetOf(options), dialect: dialectOf(options) };
}

function machineIn(reading: FoundMachine | FoundRegex, options?: ReadMachineOptions): Machine {
  for (const warning of reading.warnings) options?.onWarning?.(warning);
  if ("machine" in reading) return reading.machine;
  return fromRegex(reading.regex, { ...options, dialect: reading.dialect });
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
