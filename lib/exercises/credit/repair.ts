import type { Budget } from "../../automata/budget";
import { compare } from "../../automata/compare";
import type { Machine, Transition } from "../../automata/machine";
import { Sketch, type Edit } from "./sketch";

export type Repair =
  | { readonly edit: "flip"; readonly state: string; readonly accepting: boolean }
  | { readonly edit: "move-start"; readonly from: string; readonly to: string }
  | { readonly edit: "redirect"; readonly transition: Transition; readonly to: string }
  | { readonly edit: "add" | "remove"; readonly transition: Transition };

export interface RepairGoal {
  readonly key: Machine;
  readonly alphabet: readonly string[];
  /** No edit may give a state a second move on a symbol. */
  readonly deterministic: boolean;
  /** An edit may add an ε-move. */
  readonly epsilon: boolean;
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
    for (const edit of found === "form" ? everyEdit() : editsFor(found)) {
      const rest = sketch.with(edit, () => search(editsLeft - 1));
      if (rest) return [edit, ...rest];
    }
    return undefined;
  }

  function* editsFor({ word, wanted }: Probe): Generator<Edit> {
    if (!wanted) {
      // Any one accepting run has to be broken.
      const run = sketch.acceptingRun(word)!;
      yield { flip: run.at(-1)!.to };
      for (const [slot, drop] of distinctSteps(run)) yield* changes(slot, drop);
      return;
    }
    // An accepting run has to branch off from a state that some prefix reaches now.
    const layers: number[][] = [];
    sketch.accepts(word, layers);
    for (const flip of layers[word.length] ?? []) yield { flip };
    const slots = layers.flatMap((states, i) => [
      ...(i < word.length ? states.map((q) => sketch.slot(q, word[i]!)) : []),
      ...(goal.epsilon ? states.map((q) => sketch.slot(q, sketch.epsilon)) : []),
    ]);
    for (const slot of new Set([...slots.reverse(), sketch.startSlot])) yield* editsIn(slot);
  }

  function* everyEdit(): Generator<Edit> {
    for (let flip = 0; flip < sketch.size; flip++) yield { flip };
    for (let slot = 0; slot <= sketch.startSlot; slot++) yield* editsIn(slot);
  }

  function* editsIn(slot: number): Generator<Edit> {
    const targets = sketch.targets[slot]!;
    for (const drop of targets) yield* changes(slot, drop);
    if (slot === sketch.startSlot || (goal.deterministic && targets.length > 0)) return;
    for (let add = 0; add < sketch.size; add++) if (!targets.includes(add)) yield { slot, add };
  }

  function* changes(slot: number, drop: number): Generator<Edit> {
    const targets = sketch.targets[slot]!;
    if (slot !== sketch.startSlot) yield { slot, drop };
    for (let add = 0; add < sketch.size; add++) {
      if (!targets.includes(add)) yield { slot, drop, add };
    }
  }

  return (search(1) ?? search(2))?.map((edit) => described(edit, sketch));
}

/** Last first, since a slip is more often near the end of a shortest witness. */
function distinctSteps(run: readonly { slot: number; to: number }[]): [number, number][] {
  const steps = run.toReversed().map(({ slot, to }): [number, number] => [slot, to]);
  return [...new Map(steps.map((step) => [step.join(), step])).values()];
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
