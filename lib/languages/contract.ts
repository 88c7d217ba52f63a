import type { Budget } from "../automata/budget";
import type { Comparison } from "../automata/compare";
import type { Machine } from "../automata/machine";
import type { Notation } from "../automata/notation";
import type { Worked } from "../context-free/working";
import type { OutputFormat } from "../formats/output-formats";
import type { FileType, Typed } from "../formats/typed/contract";

/** Whatever describes a language. One with no `type` is a finite automaton. */
export type Language = Machine | Typed;

export type TypeName = Typed["type"];
export type OfType<Name extends TypeName> = Extract<Typed, { type: Name }>;

/** Equal with no `upTo` is proved. With it, they agree on every word of up to that many symbols. */
export type LanguageComparison =
  (Comparison & { readonly upTo?: undefined }) | { readonly equal: true; readonly upTo: number };

/** `null` is no verdict within the step limit. */
export type Acceptor = (word: string) => boolean | null;

export interface CompareSetting {
  readonly budget: Budget;
  /** The length to reach, or else to throw `LimitError`. */
  readonly upTo?: number;
}

export interface Trace {
  readonly accepted: boolean | null;
  /** Further fields for `run --json`. */
  readonly details: Readonly<Record<string, unknown>>;
  /** The same for people: a sentence, and columns. */
  readonly remark?: string;
  readonly rows: readonly (readonly string[])[];
}

/** What the commands and the library can do with one type. */
export interface LanguageType<T extends Typed = Typed> {
  /** With its article, for a sentence. */
  readonly name: string;
  readonly files: FileType<T>;
  /** A clean copy. Throws `MachineError`. */
  checked(json: unknown): T;
  acceptor(typed: T, budget: Budget): Acceptor;
  trace(typed: T, word: string, budget: Budget): Trace;
  /** One side has this type. The other has it too, or one that is listed before it, or none. */
  compare(
    left: Language,
    right: Language,
    setting: CompareSetting & { acceptorOf(language: Language, budget: Budget): Acceptor },
  ): LanguageComparison;
  /** An answer that could not be checked up to this length is not judged. */
  fairLength?(alphabet: readonly string[]): number;
}

/** How one type is written. It stands apart, since pictures need code that the library must not load. */
export interface LanguageOutput<T extends Typed = Typed> {
  write(typed: T, format: OutputFormat | "text", notation: Notation): Promise<string> | string;
  /** A finite automaton, if its form shows that the language is regular. */
  asMachine?(typed: T, budget: Budget): Worked<Machine> | undefined;
}
