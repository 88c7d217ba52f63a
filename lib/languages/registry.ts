// The one list by which the commands and the library tell types apart.
import type { Budget } from "../automata/budget";
import { compare } from "../automata/compare";
import { isRecord } from "../automata/json";
import type { Machine } from "../automata/machine";
import { acceptor } from "../automata/run";
import { checked } from "../automata/validate";
import { readOrThrow } from "../formats/offline";
import { ReadError, type FoundMachine, type FoundRegex } from "../formats/reading";
import type { FoundTyped, Typed, TypedOptions } from "../formats/typed/contract";
import { readTyped } from "../formats/typed/read";
import { GRAMMAR, PDA } from "./context-free";
import type { Acceptor, CompareSetting, Language, LanguageComparison } from "./contract";
import type { LanguageType, OfType, TypeName } from "./contract";
import { TURING_MACHINE } from "./turing";

/** From the least general to the most. Of two types, the later one compares them. */
const TYPES: { readonly [Name in TypeName]: LanguageType<OfType<Name>> } = {
  grammar: GRAMMAR,
  pda: PDA,
  turing: TURING_MACHINE,
};

const LISTED: readonly LanguageType[] = Object.values(TYPES);

/** Machine JSON may have a `type` of another tool's, such as "dfa", which means nothing here. */
export function isTyped(language: unknown): language is Typed {
  return isRecord(language) && LISTED.some(({ files }) => files.type === language.type);
}

export function isTypeName(name: unknown): name is TypeName {
  return isTyped({ type: name });
}

export function typeNamed(name: TypeName): LanguageType {
  return TYPES[name];
}

export function nameOf(language: Language): string {
  return isTyped(language) ? typeNamed(language.type).name : "a finite automaton";
}

/** A clean copy of what a program has given. Throws `MachineError`. */
export function checkedLanguage(language: Language): Language {
  return isTyped(language) ? typeNamed(language.type).checked(language) : checked(language);
}

/** Reads a file of any type. Throws `ReadError`. */
export function readAny(
  content: Uint8Array | string,
  options: TypedOptions,
): FoundTyped | FoundMachine | FoundRegex {
  const reading = readTyped(
    content,
    LISTED.map(({ files }) => files),
    options,
  );
  if (!reading) return readOrThrow(content, options);
  if (reading.ok) return reading;
  throw new ReadError(reading.errors);
}

export function acceptorOf(language: Language, budget: Budget): Acceptor {
  if (!isTyped(language)) return acceptor(language, budget);
  return typeNamed(language.type).acceptor(language, budget);
}

/** The type that compares the two, unless both are finite automata. */
export function judgeOf(left: Language, right: Language): LanguageType | undefined {
  const names = [left, right].filter(isTyped).map(({ type }) => type);
  return LISTED.findLast(({ files }) => names.includes(files.type));
}

export function compareLanguages(
  left: Language,
  right: Language,
  setting: CompareSetting,
): LanguageComparison {
  const judge = judgeOf(left, right);
  if (!judge) return compare(left as Machine, right as Machine, setting.budget);
  return judge.compare(left, right, { ...setting, acceptorOf });
}
