import { DEFAULT_NOTATION, type Dialect } from "../../automata/notation";
import { sortedSymbols } from "../../automata/symbols";
import type { FoundAnswer } from "../../exercises/contract";
import { siteContext } from "../../exercises/grade";
import { answerIn } from "../../exercises/kinds/construct/answer-file";
import type { AnswerType } from "../../exercises/kinds/construct/shapes";
import { specSchema } from "../../exercises/kinds/construct/spec";
import { straySymbols, strayWarning } from "../../exercises/language/stray-symbols";
import type { KindName } from "../../exercises/registry";
import { parseForPeople } from "../../exercises/schema-issues";
import { readOrThrow } from "../../formats/offline";
import { ReadError } from "../../formats/reading";
import { decodeText } from "../../formats/text";
import type { FoundTyped } from "../../formats/typed/contract";
import type { TypeName } from "../../languages/contract";
import { isTypeName, readAny } from "../../languages/registry";
import { CommandError } from "../exit";
import { isExpression, machineOf, operandBytes, showWarnings } from "../operand";
import { readExpression, type Operand } from "../operand";
import type { LanguageOptions } from "../options";
import { languageKey, type LanguageKey } from "./language-key";

export interface KeyOptions extends LanguageOptions {
  readonly as?: AnswerType | TypeName;
  readonly upTo?: number;
}

export interface Key {
  readonly kind: KindName;
  readonly spec: unknown;
  /** Of a problem that is answered with a finite automaton or an expression. */
  readonly alphabet?: readonly string[];
  /** How the students' regexes are read. */
  readonly dialect: Dialect;
  /** With a bare key and no `--as`, a hand-in may be a machine or a regex. */
  readonly takesAnyForm: boolean;
  /** The alphabet is only what the key happens to use. */
  readonly guessedAlphabet: boolean;
}

/** No other format has a line that begins with one of a problem's fields. */
const PROBLEM_FILE = /^(?:format|title|statement|kind|preset) *:/m;

export async function readKey(operand: string, options: KeyOptions): Promise<Key | LanguageKey> {
  if (isExpression(operand)) return bareKey(operand, readExpression(operand, options), options);
  const bytes = await operandBytes(operand);
  const opening = decodeText(bytes.subarray(0, 100_000));
  if (PROBLEM_FILE.test(opening) || /^\s*\{[^]*"statement"\s*:/.test(opening)) {
    return problemKey(operand, bytes, options);
  }
  // If a finite automaton or a regex is asked for, a key of another type is refused by name.
  const read = options.as === undefined || isTypeName(options.as) ? readAny : readOrThrow;
  return bareKey(operand, read(bytes, options), options);
}

/** An expression that was typed on the command line in place of a file. */
export function typedAnswer(text: string, { alphabet, dialect }: Key): FoundAnswer {
  return answerIn(readExpression(text, { alphabet, dialect }), dialect);
}

/** The problem that an answer is graded by. */
export function specFor(answer: unknown, { spec, takesAnyForm }: Key): unknown {
  return takesAnyForm && typeof answer === "object" && answer !== null && "regex" in answer
    ? { ...(spec as object), answer: "regex" }
    : spec;
}

function bareKey(
  operand: string,
  found: Operand | FoundTyped,
  options: KeyOptions,
): Key | LanguageKey {
  if ("typed" in found || isTypeName(options.as)) return languageKey(operand, found, options);
  showWarnings(operand, found.warnings);
  const machine = machineOf(found, options, siteContext().budget);
  const alphabet = sortedSymbols(machine.alphabet, options.alphabet ?? []);
  const source =
    "regex" in found
      ? { key: { regex: found.regex }, dialect: found.dialect }
      : { key: { machine } };
  const draft = { preset: "describe", answer: options.as ?? "nfa", alphabet, ...source };
  const spec = parseForPeople(specSchema, draft, "The key");
  if (!spec.ok) throw new ReadError(spec.issues.map(({ message }) => ({ message })));
  const strays = options.alphabet ? [] : straySymbols(source.key, spec.value.dialect);
  showWarnings(
    operand,
    strays.map((symbol) => ({ message: `${strayWarning(symbol)} Give --alphabet to settle it.` })),
  );
  return {
    kind: "construct",
    spec: spec.value,
    alphabet,
    dialect: options.dialect ?? DEFAULT_NOTATION.dialect,
    takesAnyForm: options.as === undefined,
    guessedAlphabet: options.alphabet === undefined,
  };
}

async function problemKey(operand: string, bytes: Uint8Array, options: KeyOptions): Promise<Key> {
  const { checkProblemFile } = await import("../../exercises/problem-file/read");
  const { problemWarnings } = await import("../../exercises/warnings");
  const reading = checkProblemFile(bytes, problemWarnings);
  if (!reading.ok) throw new ReadError(reading.errors);
  showWarnings(operand, reading.warnings ?? []);
  const { kind, spec: posed } = reading.problem;
  const common = posed as { variants?: unknown; dialect?: Dialect };
  if (common.variants) {
    throw new CommandError("This problem gives each student a variant, so no one key fits all.");
  }
  const dialect = options.dialect ?? common.dialect ?? DEFAULT_NOTATION.dialect;
  const key = { kind, spec: posed, dialect, takesAnyForm: false, guessedAlphabet: false };
  const { data: spec } = specSchema.safeParse(posed);
  if (!spec) {
    const option = options.as ? "--as" : options.alphabet && "--alphabet";
    if (option) throw new CommandError(`The problem says what an answer is. Leave out ${option}.`);
    return key;
  }
  if (options.as && options.as !== spec.answer) {
    throw new CommandError(`The problem says "answer: ${spec.answer}". Leave out --as.`);
  }
  const joined = (alphabet: readonly string[]): string => sortedSymbols(alphabet).join();
  if (options.alphabet && joined(options.alphabet) !== joined(spec.alphabet)) {
    throw new CommandError(
      `The problem's alphabet is ${joined(spec.alphabet)}. Leave out --alphabet.`,
    );
  }
  return { ...key, alphabet: spec.alphabet };
}
