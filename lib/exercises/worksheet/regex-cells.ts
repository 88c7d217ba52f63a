import { compare } from "../../automata/compare";
import type { Machine } from "../../automata/machine";
import { minimalDfa } from "../../automata/minimize";
import { printRegex } from "../../automata/regex/print";
import type { Regex } from "../../automata/regex/syntax";
import { thompson } from "../../automata/regex/thompson";
import type { Context } from "../contract";
import { parsed } from "../language/source";
import { within } from "../within";
import { quote, quoteWord } from "../../text/wording";
import { capitalised, isBlank, type NamedCell } from "./cells";
import type { Fault, Verdict } from "./marking";

/** Expressions over one alphabet, compared by language. Past the budget these throw `LimitError`. */
export interface Languages {
  readonly context: Context;
  /** The expression in a cell that passed the form check, unless it is blank. */
  read(text: string | undefined): Regex | undefined;
  same(left: Regex, right: Regex): boolean;
  machine(regex: Regex): Machine;
  /** The same for equal languages, unless they are very large. */
  key(regex: Regex): string;
}

const KEY_STEPS = 20_000;

export function languagesOver(alphabet: readonly string[], context: Context): Languages {
  const { budget, notation } = context;
  const machine = remembered((regex: Regex) => thompson(regex, { alphabet, budget }));
  const read = remembered((text: string) => parsed(text, { alphabet, dialect: notation.dialect }));
  const minimal = remembered((regex: Regex) => {
    const nfa = machine(regex);
    const dfa = within(context, KEY_STEPS, (own) => minimalDfa(nfa, own));
    return dfa && `${dfa.accepting.join("")} ${dfa.next.join()}`;
  });
  return {
    context,
    machine,
    read: (text) => (isBlank(text) ? undefined : read(text!)),
    same: (left, right) => left === right || compare(machine(left), machine(right), budget).equal,
    key: (regex) => minimal(regex) ?? printRegex(regex),
  };
}

function remembered<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, work(key));
    return values.get(key) as Value;
  };
}

/** A usual wrong way to work out a cell, and what to say to a student whose cell has its language. */
export interface Slip {
  readonly code: string;
  readonly message: string;
  readonly regex: Regex;
}

interface RegexCell {
  readonly sort: string;
  readonly written: Regex | undefined;
  readonly truth: Regex;
  /** What the student's own earlier entries lead to. */
  readonly following?: () => Regex;
  /** What copying would give. */
  readonly copy?: Regex;
  /** Which paths the cell stands for: "path from `1` to `2` that …". */
  readonly paths: string;
  readonly slips?: () => readonly Slip[];
}

const DIAGNOSIS_STEPS = 100_000;
const LONGEST_VALUE = 200;

export function regexVerdict(namedCell: NamedCell, cell: RegexCell, languages: Languages): Verdict {
  const { sort, written, truth, following, copy } = cell;
  const fault = (): Fault => {
    const value = printRegex(truth, languages.context.notation);
    const cut = [...value].length > LONGEST_VALUE ? "an expression that begins " : "";
    return {
      diagnosis: written && diagnose(cell, written, languages),
      repair: `${capitalised(namedCell.name)} should have the language of ${cut}${quote(value)}.`,
    };
  };
  if (!written) return { ...namedCell, sort, mark: "wrong", blank: true, fault };
  const right = languages.same(written, truth);
  if (!right && !(following && languages.same(written, following()))) {
    return { ...namedCell, sort, mark: "wrong", fault };
  }
  const entry = languages.key(written);
  const copied = copy !== undefined && entry === languages.key(copy);
  return { ...namedCell, sort, mark: right ? "right" : "follows", entry, copied, fault };
}

function diagnose(cell: RegexCell, written: Regex, languages: Languages): Fault["diagnosis"] {
  const { context } = languages;
  const own = languages.machine(written);
  const truth = languages.machine(cell.truth);
  const difference = within(context, DIAGNOSIS_STEPS, (budget) => compare(own, truth, budget));
  if (!difference || difference.equal) return undefined;
  const word = quoteWord(difference.witness, context.notation);
  const tooMuch = difference.acceptedBy === "left";
  const evidence = tooMuch
    ? `Your expression matches ${word}, but there is no ${cell.paths} that reads it.`
    : `Your expression does not match ${word}, but there is a ${cell.paths} that reads it.`;
  const slip = within(context, DIAGNOSIS_STEPS, (budget) =>
    cell.slips?.().find(({ regex }) => compare(own, thompson(regex, { budget }), budget).equal),
  );
  if (slip) return { code: slip.code, message: `${evidence} ${slip.message}` };
  return { code: tooMuch ? "extra-word" : "missing-word", message: evidence };
}
