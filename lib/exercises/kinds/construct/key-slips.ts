// An answer that has exactly the key's language after one edit, however it is drawn or written.
// A key that students do not see is never quoted.
import type { Budget } from "../../../automata/budget";
import { compare } from "../../../automata/compare";
import { EPSILON, type Machine, type Transition } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { concatenation, reversal } from "../../../automata/operations";
import { printRegex } from "../../../automata/regex/print";
import { accepts } from "../../../automata/run";
import { edited, type EditSort } from "../../credit/regex-edits";
import { editsTowards } from "../../credit/regex-search";
import { fewestEdits } from "../../credit/repair";
import type { Note } from "../../feedback";
import { parsed } from "../../language/source";
import { quote } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { SAME } from "./misconceptions";
import { pieceText, STAR_RULE, UNION_RULE } from "./own-edit";
import { instruction } from "./repair-notes";
import type { Preset } from "./shapes";
import { needsKey } from "./spec";

const LONGEST_CHAIN = 40;
const ON_A_MACHINE: readonly Preset[] = ["convert", "remove-epsilon", "minimize"];

/** `undefined` if there is no such slip, and no notes if there is one that has no name. */
export type KeySlip = (
  attempt: WrongAttempt,
  notation: Notation,
  budget: Budget,
) => Note[] | undefined;

const OFF_BY_ONE = "A count is off by one: your answer has exactly the language that comes from";

const RULES: Partial<Record<EditSort, string>> = {
  "star-scope": STAR_RULE,
  "union-scope": UNION_RULE,
};

const UNQUOTED: Partial<Record<EditSort, Note>> = {
  count: {
    code: "off-by-one",
    message: `${OFF_BY_ONE} repeating something once too often or too seldom.`,
  },
  "star-scope": {
    code: "wrong-repetition",
    message: `${SAME} repeating too large or too small a part of the pattern.`,
  },
  operator: {
    code: "or-and-then",
    message: `${SAME} confusing “this or that” with “this and then that”.`,
  },
};

const editedExpression: KeySlip = (attempt, notation, budget) => {
  const { spec, view, machine, witness, shouldAccept } = attempt;
  const { alphabet } = spec;
  const goal = { target: machine, witness, wanted: !shouldAccept };
  const [given] = view.given;
  if (spec.preset === "from-regex" && given && "regex" in given) {
    const root = parsed(given.regex, { alphabet, dialect: notation.dialect });
    const [edit] = editsTowards(root, goal, budget);
    if (!edit) return undefined;
    const result = printRegex(edited(root, edit), notation);
    const old = quote(given.regex.slice(...edit.span));
    const piece = pieceText(given.regex, edit, result, { ...notation, alphabet });
    const how = piece === undefined ? `leaving out ${old}` : `reading ${old} as ${quote(piece)}`;
    const whole = piece === result ? "" : `: that of ${quote(result)}`;
    const message = `${SAME} ${how}${whole}. ${RULES[edit.sort] ?? ""}`.trim();
    return [{ code: edit.sort in RULES ? "precedence-misread" : "expression-misread", message }];
  }
  for (const key of [spec.key, spec.secondKey]) {
    const [edit] = key && "regex" in key ? editsTowards(parsed(key.regex, spec), goal, budget) : [];
    if (!edit) continue;
    // A student who works on a given machine never sees a pattern.
    const note = ON_A_MACHINE.includes(spec.preset) ? undefined : UNQUOTED[edit.sort];
    return note ? [note] : [];
  }
  return undefined;
};

const editedMachine: KeySlip = ({ spec, machine, key }, notation, budget) => {
  const source = needsKey(spec) ? spec.key : spec.given[0];
  if (spec.preset === "operation" || !source || !("machine" in source)) return undefined;
  const rules = { alphabet: spec.alphabet, deterministic: false, epsilon: false, fits: () => true };
  const [edit] = fewestEdits(key, { ...rules, key: machine }, budget, 1) ?? [];
  if (!edit) return undefined;
  if (spec.preset !== "to-regex") return [];
  const message = `Your expression would be right for the given machine if you were to ${instruction(edit, notation).message}.`;
  return [{ code: "machine-misread", message }];
};

const padding: KeySlip = (
  { spec: { alphabet, answer }, machine, key, witness, shouldAccept },
  _,
  budget,
) => {
  const loops = alphabet.map((symbol): Transition => ["any", symbol, "any"]);
  const any = { alphabet, states: ["any"], start: ["any"], accept: ["any"], transitions: loops };
  // Padding only adds words, so the witness tells which of the two is the bare one.
  const [bare, full] = shouldAccept ? [machine, key] : [key, machine];
  const [before, after] = [concatenation(any, bare, budget), concatenation(bare, any, budget)];
  const sides = { before, after, "before and after": concatenation(before, any, budget) };
  const [side] =
    Object.entries(sides).find(
      ([, padded]) => accepts(padded, witness, budget) && compare(padded, full, budget).equal,
    ) ?? [];
  if (!side) return undefined;
  // Nobody builds a DFA by padding, so the word would not help.
  if (answer === "dfa") return [];
  const [code, message] = shouldAccept
    ? [
        "missing-padding",
        `Padding is missing: your answer would be right if it also allowed any symbols ${side} each of its words.`,
      ]
    : [
        "extra-padding",
        `There is too much padding: your answer allows any symbols ${side} a wanted word.`,
      ];
  return [{ code, message }];
};

/** The machine without one step of a chain: a state that only one other leads to is merged into it. */
function* shortened(machine: Machine, budget: Budget): Generator<Machine> {
  if (machine.states.length > LONGEST_CHAIN) return;
  for (const gone of machine.states.filter((state) => !machine.start.includes(state))) {
    budget.spend(4 * machine.transitions.length);
    const entries = machine.transitions.filter(([from, , to]) => to === gone && from !== gone);
    const heir = entries[0]?.[0];
    if (heir === undefined || entries.some(([from, on]) => from !== heir || on === EPSILON))
      continue;
    const named = (state: string): string => (state === gone ? heir : state);
    yield {
      ...machine,
      states: machine.states.filter((state) => state !== gone),
      accept: [...new Set(machine.accept.map(named))],
      transitions: machine.transitions
        .filter((move) => !entries.includes(move))
        .map(([from, symbol, to]) => [named(from), symbol, named(to)]),
    };
  }
}

const chain: KeySlip = ({ spec, answer, machine, key, witness, shouldAccept }, _, budget) => {
  const becomes = (long: Machine, short: Machine, hasWitness: boolean): boolean =>
    [...shortened(long, budget)].some(
      (each) => accepts(each, witness, budget) === hasWitness && compare(each, short, budget).equal,
    );
  if (spec.preset === "describe" && spec.key && "machine" in spec.key) {
    const message = `${OFF_BY_ONE} leaving one step out of a right machine.`;
    if (becomes(key, machine, !shouldAccept)) return [{ code: "off-by-one", message }];
  }
  if ("regex" in answer || !becomes(machine, key, shouldAccept)) return undefined;
  return [{ code: "off-by-one", message: `${OFF_BY_ONE} one step too many in a right machine.` }];
};

const turnedRound: KeySlip = ({ spec, machine, key, own, minimal }, _, budget) => {
  if (spec.preset === "operation") return undefined;
  // Both DFAs are canonical, so complements have the same moves.
  const isComplement =
    own?.size === minimal?.size &&
    own?.next.every((to, at) => to === minimal!.next[at]) &&
    own.accepting.every((accepting, q) => accepting !== minimal!.accepting[q]);
  if (isComplement) {
    const message =
      "Your answer is the wrong way round: it has exactly the words that are not wanted.";
    return [{ code: "complement", message }];
  }
  if (!compare(machine, reversal(key), budget).equal) return undefined;
  return [
    { code: "backwards", message: "Your answer has exactly the wanted words, written backwards." },
  ];
};

/** The first that finds something has the say. What students can see comes first. */
export function keySlipsOf({ spec }: WrongAttempt): KeySlip[] {
  const named = [turnedRound, padding, chain];
  const edits = [editedExpression, editedMachine];
  return spec.preset === "from-regex" ? [...edits, ...named] : [...named, ...edits];
}
