import type { Machine } from "../../../automata/machine";
import type { Context } from "../../contract";
import { agreement } from "../../credit/agreement";
import { fewestEdits, repairCredit, type Repair } from "../../credit/repair";
import type { Note } from "../../feedback";
import { within } from "../../within";
import { percent } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { ruleDefects } from "./form";
import { isMinimal } from "./minimality";
import { repairNotes } from "./repair-notes";
import type { ConstructSpec } from "./spec";

// These limits are part of the mark: a change to one needs a new GRADER_VERSION.
export const KEY_STEPS = 5_000_000;
export const AGREEMENT_STEPS = 30_000_000;
const REPAIR_STEPS = 2_000_000;

export interface Credit {
  readonly score: number;
  /** The edits and the sum. They give away the key's size, so they belong to the repair level. */
  readonly repair: Note[];
  /** False if the words could not be counted within the budget. */
  readonly complete: boolean;
}

/** `cap × max(agreement, repair)`, for a wrong language. */
export function partialCredit(attempt: WrongAttempt, context: Context): Credit {
  const { spec, machine, minimal } = attempt;
  const drawn = spec.answer !== "regex" && machine.states.length > 1;
  const edits = drawn ? repairsOf(attempt, context) : undefined;
  const notes = repairNotes(edits ?? [], context.notation);
  if (spec.cap === 0) return { score: 0, repair: notes, complete: true };
  if (!minimal) return { score: 0, repair: notes, complete: false };

  const agreed = within(context, AGREEMENT_STEPS, (steps) => agreement(machine, minimal, steps));
  const mended = edits ? repairCredit(edits.length, minimal.size, spec.alphabet.length) : 0;
  // Rounding keeps the dust of floating point out of gradebooks.
  const score = Number((spec.cap * Math.max(agreed ?? 0, mended)).toFixed(12));
  const sum = [
    agreed === undefined
      ? "Your answer is too large to count its words."
      : `On words of up to ${2 * minimal.size} symbols, your answer's agreement is ${percent(agreed)}: that is how well it tells the wanted words from the others.`,
    edits &&
      `Its repair credit is max(0, 1 − 3e / (n(|Σ| + 1))) = ${percent(mended)}, with e = ${edits.length} for the edits and n = ${minimal.size} for the states of the minimal DFA.`,
    `Your score is ${percent(spec.cap)} of ${edits ? "the larger" : "the agreement"}: ${percent(score)}.`,
  ];
  notes.push({ code: "score", message: sum.filter(Boolean).join(" ") });
  return { score, repair: notes, complete: agreed !== undefined };
}

/** The one or two edits that would earn a machine full marks, if the budget finds any. */
export function repairsOf(
  { spec, view, machine, key, minimal }: Omit<WrongAttempt, "answer" | "witness" | "shouldAccept">,
  context: Context,
): Repair[] | undefined {
  const fits = (mended: Machine): boolean =>
    ruleDefects(view, { machine: mended }, context.notation).length === 0 &&
    (spec.preset !== "minimize" || (minimal !== undefined && isMinimal(mended, minimal)));
  const goal = {
    key,
    alphabet: spec.alphabet,
    deterministic: spec.answer === "dfa",
    epsilon: view.rules.epsilon === true,
    fits,
  };
  return within(context, REPAIR_STEPS, (steps) => fewestEdits(machine, goal, steps));
}

export function scoringOf({ preset, answer, cap }: ConstructSpec): string {
  const right =
    preset === "minimize"
      ? "A minimal DFA for the right language earns full marks, and one that is not minimal earns none."
      : "The right language earns full marks.";
  if (cap === 0) return `${right} There is no partial credit.`;
  const edits = answer === "regex" ? "" : " or, if that gives more, by how few edits would fix it";
  return `${right} A wrong language earns up to ${percent(cap)}, by how well it tells the wanted words from the others${edits}.`;
}
