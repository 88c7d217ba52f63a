// Each is found by running the wrong construction and comparing languages. A note claims only that
// the languages are the same, which is certain, and not what the student had in mind.
import type { Budget } from "../../../automata/budget";
import { compare } from "../../../automata/compare";
import { isomorphic } from "../../../automata/isomorphism";
import { isEmpty } from "../../../automata/language";
import type { Machine, Transition } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { intersection } from "../../../automata/operations";
import { parseRegex } from "../../../automata/regex/parse";
import { thompson } from "../../../automata/regex/thompson";
import type { Note } from "../../feedback";
import { wrongSubsets, type SubsetSlip } from "../../language/wrong-subsets";
import { quote } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { givenMachines } from "./spec";
import { wrongOperations } from "./wrong-operations";

export const SAME = "Your answer has exactly the language that comes from";

const SUBSET_SLIPS: Readonly<Record<SubsetSlip, (sign: string) => string>> = {
  "no-start-closure": (sign) =>
    `taking no ${sign}-closure at the start. Begin with every state that ${sign}-moves lead to from the start state.`,
  "no-move-closure": (sign) =>
    `taking no ${sign}-closure after a move. After each symbol, add every state that ${sign}-moves lead on to.`,
  "no-closure": (sign) =>
    `ignoring the ${sign}-moves. Take the ${sign}-closure at the start and after every move.`,
  "all-members-accept": () =>
    "accepting a set of states only when all of its members accept. One accepting member is enough.",
  "one-branch": () =>
    "following only one move where the NFA has several. Keep track of all of them at once.",
};

export function subsetSlips(attempt: WrongAttempt, notation: Notation, budget: Budget): Note[] {
  const { spec, machine, key } = attempt;
  if (spec.preset !== "convert" && spec.preset !== "remove-epsilon") return [];
  if (machine.transitions.length === 0) return [];
  const slips = new Set<SubsetSlip>();
  for (const { slip, machine: wrong } of wrongSubsets(key, budget)) {
    if (spec.preset === "remove-epsilon" && slip === "all-members-accept") break;
    if (!slips.has(slip) && compare(machine, wrong, budget).equal) slips.add(slip);
  }
  // Many roads lead to the empty language, and to name one of several would be a guess.
  if (slips.size > 1 && isEmpty(machine)) return [];
  return [...slips].map((code) => ({
    code,
    message: `${SAME} ${SUBSET_SLIPS[code](notation.emptyWord)}`,
  }));
}

export function operationSlips(
  { spec, machine }: WrongAttempt,
  _: Notation,
  budget: Budget,
): Note[] {
  // Many roads lead to the empty language, so there the drawing has to be the same too.
  const isSame = (wrong: Machine): boolean =>
    isEmpty(machine) ? isomorphic(machine, wrong, budget) : compare(machine, wrong, budget).equal;
  return wrongOperations(spec, budget)
    .filter((wrong) => isSame(wrong.machine))
    .map(({ code, how }) => ({ code, message: `${SAME} ${how}` }));
}

/** This is no step towards a complement, so unlike the others it earns nothing. */
export function swappedSymbols(
  { spec, machine }: WrongAttempt,
  _: Notation,
  budget: Budget,
): Note[] {
  if (spec.operation !== "complement" || spec.alphabet.length !== 2) return [];
  const [a, b] = spec.alphabet as [string, string];
  const given = givenMachines(spec, budget)[0]!;
  const transitions = given.transitions.map(([from, on, to]): Transition => [
    from,
    on === a ? b : on === b ? a : on,
    to,
  ]);
  if (!compare(machine, { ...given, transitions }, budget).equal) return [];
  const message = `${SAME} swapping ${quote(a)} and ${quote(b)} in the words of A. The complement has every word that is not in A.`;
  return [{ code: "swapped-symbols", message }];
}

/** An escape, `^+` and a class are passed over, so that only a `+` that is an operator is changed. */
const PLUS = { textbook: /\\.|\^\s*\{?\s*\+|\+/gsu, posix: /\\.|\[(?:\\.|[^\]\\])*\]|\+/gsu };

export function plusSlips(attempt: WrongAttempt, { dialect }: Notation, budget: Budget): Note[] {
  const { view, answer, machine, key } = attempt;
  const [here, there] =
    dialect === "posix" ? ["“one or more”", "union"] : ["union", "“one or more”"];
  const sign = dialect === "posix" ? "|" : "^+";
  const readOtherWay = (text: string, as: Machine): boolean => {
    const changed = text.replace(PLUS[dialect], (match) => (match === "+" ? sign : match));
    const reading = parseRegex(changed, { dialect, alphabet: view.alphabet });
    if (changed === text || !reading.ok) return false;
    return compare(thompson(reading.regex, { budget }), as, budget).equal;
  };

  if ("regex" in answer) {
    if (!readOtherWay(answer.regex, key)) return [];
    const message = `Your expression would be right if \`+\` meant ${there}. In this course it means ${here}; for ${there}, write \`${sign}\`.`;
    return [{ code: "plus-misread", message }];
  }
  const [given] = view.given;
  if (view.preset !== "from-regex" || !given || !("regex" in given)) return [];
  if (!readOtherWay(given.regex, machine)) return [];
  const message = `${SAME} reading \`+\` as ${there}. In this course it means ${here}.`;
  return [{ code: "plus-misread", message }];
}

export function emptyWordSlip(attempt: WrongAttempt, notation: Notation, budget: Budget): Note[] {
  const { spec, machine, key, witness } = attempt;
  if (witness !== "") return [];
  const states = ["none", "some"];
  const nonEmpty: Machine = {
    alphabet: spec.alphabet,
    states,
    start: ["none"],
    accept: ["some"],
    transitions: states.flatMap((from) => spec.alphabet.map((a): Transition => [from, a, "some"])),
  };
  const [mine, wanted] = [machine, key].map((each) => intersection(each, nonEmpty, budget));
  if (!compare(mine!, wanted!, budget).equal) return [];
  const message = `Very close: your answer is right for every word except the empty word \`${notation.emptyWord}\`.`;
  return [{ code: "right-except-empty-word", message, words: [""] }];
}
