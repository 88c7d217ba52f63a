import type { Budget } from "../../automata/budget";
import { compare } from "../../automata/compare";
import type { Machine, Transition } from "../../automata/machine";
import { editsToAccept, editsToReject, everyEdit, type EditRules } from "./edits";
import { Sketch, type Edit } from "./sketch";

export type Repair =
  | { readonly edit: "flip"; readonly state: string; readonly accepting: boolean }
  | { readonly edit: "move-start"; readonly from: string; readonly to: string }
  | { readonly edit: "redirect"; readonly transition: Transition; readonly to: string }
  | { readonly edit: "add" | "remove"; readonly transition: Transition };

export interface RepairGoal extends EditRules {
  readonly key: Machine;
  readonly alphabet: readonly string[];
  /** Whether a machine with the right language keeps the problem's other rules. */
  fits(machine: Machine): boolean;
}

interface Probe {
  readonly word: readonly number[];
  readonly wanted: boolean;
}

/**
 * The fewest edits that make a wrong machine right, if that is one or two.
 *
 * Some edit must change the run of any word that the machine gets wrong, so only those are tried.
 * Each witness found is kept as a probe. Nearly every candidate fails a probe, which costs one
 * run, and only the few that pass them all are compared with the key.
 */
export function fewestEdits(
  machine: Machine,
  goal: RepairGoal,
  budget: Budget,
  most: 1 | 2 = 2,
): Repair[] | undefined {
  const sketch = new Sketch(machine, goal.alphabet, budget);
  const probes: Probe[] = [];

  function fault(): Probe | "form" | undefined {
    for (let i = 0; i < probes.length; i++) {
      const probe = probes[i]!;
      if (sketch.accepts(probe.word) === probe.wanted) continue;
      // Similar candidates come together and fail alike.
      probes[i] = probes[0]!;
      return (probes[0] = probe);
    }
    const candidate = sketch.toMachine();
    const comparison = compare(candidate, goal.key, budget);
    if (comparison.equal) return goal.fits(candidate) ? undefined : "form";
    const wanted = comparison.acceptedBy === "right";
    probes.push({ word: sketch.encode(comparison.witness), wanted });
    return probes.at(-1);
  }

  function search(editsLeft: number): Edit[] | undefined {
    const found = fault();
    if (!found) return [];
    if (editsLeft === 0) return undefined;
    for (const edit of candidates(found, editsLeft === 1)) {
      const rest = sketch.with(edit, () => search(editsLeft - 1));
      if (rest) return [edit, ...rest];
    }
    return undefined;
  }

  function candidates(found: Probe | "form", last: boolean): Iterable<Edit> {
    if (found === "form") return everyEdit(sketch, goal);
    // There are far fewer ways to break a run than to make one.
    const unwanted = probes.find(({ word, wanted }) => !wanted && sketch.accepts(word));
    return unwanted
      ? editsToReject(sketch, unwanted.word, last)
      : editsToAccept(sketch, found.word, last, goal);
  }

  return (search(1) ?? (most === 2 ? search(2) : undefined))?.map((edit) =>
    described(edit, sketch),
  );
}

function described(edit: Edit, sketch: Sketch): Repair {
  if ("flip" in edit) {
    return { edit: "flip", state: sketch.name(edit.flip), accepting: !sketch.accepting[edit.flip] };
  }
  const { slot, drop, add } = edit;
  if (drop === undefined) return { edit: "add", transition: sketch.transition({ slot, to: add! }) };
  if (slot === sketch.startSlot) {
    return { edit: "move-start", from: sketch.name(drop), to: sketch.name(add!) };
  }
  const transition = sketch.transition({ slot, to: drop });
  return add === undefined
    ? { edit: "remove", transition }
    : { edit: "redirect", transition, to: sketch.name(add) };
}

/** `max(0, 1 − 3e / (n(|Σ| + 1)))`, for e edits and a key whose minimal DFA has n states. */
export function repairCredit(edits: number, keyStates: number, symbols: number): number {
  return Math.max(0, 1 - (3 * edits) / (keyStates * (symbols + 1)));
}

export function applied(machine: Machine, repairs: readonly Repair[]): Machine {
  return repairs.reduce((before, repair): Machine => {
    if (repair.edit === "flip") {
      const others = before.accept.filter((state) => state !== repair.state);
      return { ...before, accept: repair.accepting ? [...others, repair.state] : others };
    }
    if (repair.edit === "move-start") {
      return { ...before, start: before.start.map((q) => (q === repair.from ? repair.to : q)) };
    }
    const { transition } = repair;
    const kept = before.transitions.filter((move) =>
      move.some((part, i) => part !== transition[i]),
    );
    if (repair.edit === "remove") return { ...before, transitions: kept };
    const to = repair.edit === "redirect" ? repair.to : transition[2];
    return { ...before, transitions: [...kept, [transition[0], transition[1], to]] };
  }, machine);
}
