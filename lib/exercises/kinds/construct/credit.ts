import { compare } from "../../../automata/compare";
import type { Dfa } from "../../../automata/dfa";
import { isomorphic } from "../../../automata/isomorphism";
import { isEmpty, isFiniteLanguage } from "../../../automata/language";
import type { Machine } from "../../../automata/machine";
import { reachableStates, restrict } from "../../../automata/shape";
import type { Context } from "../../contract";
import { agreement } from "../../credit/agreement";
import { fewestEdits, repairCredit } from "../../credit/repair";
import { agreementBeyond, creditOf } from "../../credit/rules";
import type { Note } from "../../feedback";
import { within } from "../../within";
import { percent } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { repairsOf, type Slips } from "./slips";
import { givenMachines, type ConstructSpec } from "./spec";

// These limits are part of the mark: a change to one needs a new GRADER_VERSION.
export const KEY_STEPS = 5_000_000;
export const AGREEMENT_STEPS = 30_000_000;

export interface Credit {
  readonly score: number;
  /** The sum. It gives away the key's size, so it belongs to the repair level. */
  readonly sum: Note[];
  /** False if the words could not be counted within the budget. */
  readonly complete: boolean;
}

const explained = (message: string): Note[] => [{ code: "score", message }];

/** For a wrong language. */
export function partialCredit(attempt: WrongAttempt, slips: Slips, context: Context): Credit {
  const { spec, machine, key, minimal, own } = attempt;
  if (spec.cap === 0) return { score: 0, sum: [], complete: true };
  if (!minimal) return { score: 0, sum: [], complete: false };
  const idle = whyNoProgress(attempt, minimal, slips, context);
  if (idle) return { score: 0, sum: explained(idle), complete: true };

  const agreementWith = (other: Machine): number | undefined =>
    within(context, AGREEMENT_STEPS, (steps) => agreement(other, minimal, steps));
  const operands =
    (spec.operation && within(context, KEY_STEPS, (steps) => givenMachines(spec, steps))) ?? [];
  const agreed = agreementWith(machine);
  const free = Math.max(0, ...operands.map((operand) => agreementWith(operand) ?? 0));
  const earned = agreementBeyond(agreed ?? 0, free);
  const { edits } = slips;
  const repair = edits ? repairCredit(edits.length, minimal.size, spec.alphabet.length) : 0;
  const finiteList =
    isFiniteLanguage(machine) &&
    !isEmpty(machine) &&
    !isFiniteLanguage(key) &&
    !(edits && hasLoop(machine));
  const { score, reason } = creditOf({
    cap: spec.cap,
    agreement: earned,
    repair,
    // A list of nothing but the empty word is no attempt.
    slip: slips.isOneSlip && !(finiteList && own?.size === 2),
    given: operands.some((operand) => isHandedBack(attempt, operand, slips, context)),
    finiteList,
  });
  const sum = [
    agreed === undefined
      ? "Your answer is too large to count its words."
      : `Your answer's agreement is ${percent(agreed)}: that is how well it tells the wanted words from the others, short and long alike.`,
    free > 0 &&
      `A given language has ${percent(free)} already, and what you add to that counts as ${percent(earned)}.`,
    edits &&
      `Its repair credit is max(0, 1 − 3e / (n(|Σ| + 1))) = ${percent(repair)}, with e = ${edits.length} for the edits and n = ${minimal.size} for the states of the minimal DFA.`,
    reason,
  ];
  return { score, sum: explained(sum.filter(Boolean).join(" ")), complete: agreed !== undefined };
}

/** A machine whose loops a slip has cut off is no list of words. A dead state's loops do not count. */
function hasLoop(machine: Machine): boolean {
  const leaving = machine.transitions.filter(([from, , to]) => from !== to).map(([from]) => from);
  const states = [...new Set([...machine.start, ...machine.accept, ...leaving])];
  return !isFiniteLanguage({ ...restrict(machine, states), start: states, accept: states });
}

/** A whole construction can fall back to an operand's language by one slip, and that is no copy. */
function isHandedBack(
  attempt: WrongAttempt,
  operand: Machine,
  { edits }: Slips,
  context: Context,
): boolean {
  if (!within(context, KEY_STEPS, (steps) => compare(attempt.machine, operand, steps).equal))
    return false;
  return edits?.length !== 1 || repairsOf({ ...attempt, machine: operand }, context)?.length === 1;
}

/** In these presets the given has the right language or nearly, so being near it shows nothing. */
function whyNoProgress(
  attempt: WrongAttempt,
  minimal: Dfa,
  { edits }: Slips,
  context: Context,
): string | undefined {
  const { spec, machine } = attempt;
  const [given] = spec.given;
  if (!given || !("machine" in given)) return undefined;
  if (spec.preset === "minimize") {
    // A given without its dead state can be as small as the minimal DFA with one.
    const isComplete = machine.transitions.length === machine.states.length * spec.alphabet.length;
    const isSmaller = isComplete || machine.states.length < given.machine.states.length;
    if (isSmaller && machine.states.length <= minimal.size) return undefined;
    return "Your DFA has more states than are needed, so it earns nothing yet.";
  }
  if (spec.preset !== "repair") return undefined;
  const faulty = { ...given.machine, alphabet: spec.alphabet };
  const idle = "Your machine has not fixed a fault of the given one, so it earns nothing yet.";
  if (!edits) return idle;
  const distanceOf = (other: Machine): number =>
    repairsOf({ ...attempt, machine: other }, context)?.length ?? Infinity;
  const before = distanceOf(faulty);
  // As far from right as the given, and yet not near it: one fault was fixed and another made.
  const isOther =
    edits.length === before &&
    !isTweakOf(faulty, machine, (tweak) => distanceOf(tweak) <= before, context);
  return edits.length < before || isOther ? undefined : idle;
}

/**
 * Whatever its states are called, and whatever stands beside it that nothing reaches. But a slip
 * can cut off the part that was fixed, so a tweak that only looks the same must be as near to right.
 */
function isTweakOf(
  given: Machine,
  machine: Machine,
  isAsNear: (tweak: Machine) => boolean,
  context: Context,
): boolean {
  const reached = (each: Machine): Machine => restrict(each, reachableStates(each));
  const found = within(context, KEY_STEPS, (steps) => {
    if (compare(given, machine, steps).equal) return true;
    const fits = (edited: Machine): boolean =>
      isomorphic(reached(edited), reached(machine), steps) &&
      (isomorphic(edited, machine, steps) || isAsNear(edited));
    const rules = { alphabet: given.alphabet, deterministic: false, epsilon: true, fits };
    return fewestEdits(given, { ...rules, key: machine }, steps, 1) !== undefined;
  });
  return found === true;
}

export function scoringOf({ preset, cap, rules }: ConstructSpec): string {
  const right =
    preset === "minimize"
      ? "A minimal DFA for the right language earns full marks, and one with more states earns none."
      : rules.construction
        ? `The NFA that the construction gives earns full marks.${cap === 0 ? "" : ` Another for the right language earns from ${percent(cap / 2)} to ${percent(cap)}, by how many parts of the expression it builds as the construction does, and a wrong one never earns more than that.`}`
        : "The right language earns full marks.";
  if (cap === 0) return `${right} There is no partial credit.`;
  if (preset === "repair") {
    return `${right} A wrong machine earns up to ${percent(cap)}, but only if it fixes a fault of the given one and is at most two edits from right.`;
  }
  const given = preset === "operation" ? " A language that you were given earns nothing." : "";
  const { score: list } = creditOf({ cap, agreement: 1, finiteList: true });
  const { score: slip } = creditOf({ cap, agreement: 0, slip: true });
  return `${right} A wrong language earns up to ${percent(cap)}, by how well it tells the wanted words from the others. A real attempt with one mistake that the grader recognises earns at least ${percent(slip)}. A finite list of words for an infinite language earns at most ${percent(list)}.${given}`;
}
