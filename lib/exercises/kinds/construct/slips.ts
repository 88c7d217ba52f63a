import type { Dfa } from "../../../automata/dfa";
import { isomorphic } from "../../../automata/isomorphism";
import type { Machine } from "../../../automata/machine";
import type { Context } from "../../contract";
import { fewestEdits, type Repair } from "../../credit/repair";
import type { Note } from "../../feedback";
import { within } from "../../within";
import { listed, quote } from "../../../text/wording";
import type { WrongAttempt } from "./attempt";
import { ruleDefects } from "./form";
import { keySlipsOf } from "./key-slips";
import { isMinimal } from "./minimality";
import { emptyWordSlip, operationSlips, plusSlips, subsetSlips } from "./misconceptions";
import { ownEdit } from "./own-edit";
import { repairNotes } from "./repair-notes";
import { wrongOperations } from "./wrong-operations";

// These limits are part of the mark: a change to one needs a new GRADER_VERSION.
const ONE_EDIT_STEPS = 2_000_000;
const TWO_EDIT_STEPS = 600_000;
const MISCONCEPTION_STEPS = 1_000_000;
const OWN_EDIT_STEPS = 400_000;
const KEY_SLIP_STEPS = 150_000;

/** How near to right an answer is. One search serves both its credit and its feedback. */
export interface Slips {
  /** It is a real attempt, and one mistake accounts for all that is wrong with it. */
  readonly isOneSlip: boolean;
  /** Of a machine, if one or two make it right. */
  readonly edits: readonly Repair[] | undefined;
  readonly diagnosis: readonly Note[];
  readonly repair: readonly Note[];
}

export function slipsOf(attempt: WrongAttempt, context: Context): Slips {
  const { spec, answer, machine, own } = attempt;
  const { notation } = context;
  const named = [plusSlips, subsetSlips, operationSlips, emptyWordSlip].flatMap(
    (find) => within(context, MISCONCEPTION_STEPS, (steps) => find(attempt, notation, steps)) ?? [],
  );
  const edit =
    "regex" in answer
      ? within(context, OWN_EDIT_STEPS, (steps) => ownEdit(answer.regex, attempt, notation, steps))
      : undefined;
  const drawn = "machine" in answer && machine.states.length > 1;
  const edits = drawn ? repairsOf(attempt, context) : undefined;

  // Any mistake can end in all words or none, and so can no work at all: only the form tells.
  const isStock = own?.size === 1;
  const isSettled = (own && takesNoThought(own)) || edit || named.length > 0;
  const ofKey = isSettled ? undefined : keySlip(attempt, context);
  const isOneSlip =
    edits?.length === 1 ||
    (isStock
      ? edit?.isWorked === true || (drawn && isWrongConstruction(attempt, context))
      : named.length > 0 || edit !== undefined || ofKey !== undefined);
  // The edits may still leave it short of the construction that is asked for.
  const fixed = spec.rules.construction ? "its language" : "it";
  const pointer =
    edit?.hint ?? (edits && spec.answer === "nfa" ? placeOf(edits, fixed) : undefined);
  return {
    isOneSlip,
    edits,
    diagnosis: [...named, ...(ofKey ?? []), ...(pointer ? [pointer] : [])],
    repair: edit ? [edit.repair] : repairNotes(edits ?? [], notation, fixed),
  };
}

/** All words or none, all but the empty one, or a star of symbols. One edit turns many keys into these. */
function takesNoThought({ size, alphabet, next, accepting }: Dfa): boolean {
  if (size !== 2) return size === 1;
  const staysInSecond = next.subarray(alphabet.length).every((to) => to === 1);
  return staysInSecond && (accepting[0] === 1 || next.every((to) => to === 1));
}

function keySlip(attempt: WrongAttempt, context: Context): Note[] | undefined {
  for (const find of keySlipsOf(attempt)) {
    const notes = within(context, KEY_SLIP_STEPS, (steps) =>
      find(attempt, context.notation, steps),
    );
    if (notes) return notes;
  }
  return undefined;
}

function isWrongConstruction({ spec, machine }: WrongAttempt, context: Context): boolean {
  const found = within(context, MISCONCEPTION_STEPS, (steps) =>
    wrongOperations(spec, steps).some((wrong) => isomorphic(machine, wrong.machine, steps)),
  );
  return found === true;
}

/** Where the edits are, but not what they are. A DFA's diagnosis names the state already. */
function placeOf(edits: readonly Repair[], fixed: string): Note {
  const at = edits.map((edit) =>
    edit.edit === "flip" ? edit.state : edit.edit === "move-start" ? edit.from : edit.transition[0],
  );
  const states = [...new Set(at)];
  const place = `${states.length === 1 ? "state" : "states"} ${listed(states.map(quote))}`;
  const message = `${edits.length === 1 ? "One edit" : "Two edits"} would fix ${fixed}: look at ${place}.`;
  return { code: "edit-at-state", message, states };
}

/** The one or two edits that would earn a machine full marks, if the budget finds any. */
export function repairsOf(
  {
    spec,
    view,
    machine,
    key,
    minimal,
  }: Pick<WrongAttempt, "spec" | "view" | "machine" | "key" | "minimal">,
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
  return (
    within(context, ONE_EDIT_STEPS, (steps) => fewestEdits(machine, goal, steps, 1)) ??
    within(context, TWO_EDIT_STEPS, (steps) => fewestEdits(machine, goal, steps))
  );
}
