// The edits that can change a machine's verdict on a word. If `last`, no other edit will follow,
// so those that cannot change it by themselves are left out.
import type { Edit, Sketch } from "./sketch";

export interface EditRules {
  /** No edit may give a state a second move on a symbol. */
  readonly deterministic: boolean;
  /** An edit may add an ε-move. */
  readonly epsilon: boolean;
}

/** Any one accepting run has to be broken. Its end comes first, where slips more often lie. */
export function* editsToReject(
  sketch: Sketch,
  word: readonly number[],
  last: boolean,
): Generator<Edit> {
  const run = sketch.acceptingRun(word)!.reverse();
  yield { flip: run[0]!.to };
  for (const { slot, to } of new Map(
    run.map((step) => [`${step.slot} ${step.to}`, step]),
  ).values()) {
    if (last && sketch.with({ slot, drop: to }, () => sketch.accepts(word))) continue;
    if (slot !== sketch.startSlot) yield { slot, drop: to };
    for (const add of newTargets(sketch, slot)) yield { slot, drop: to, add };
  }
}

/** A new accepting run has to branch off from a state that some prefix reaches now. */
export function* editsToAccept(
  sketch: Sketch,
  word: readonly number[],
  last: boolean,
  rules: EditRules,
): Generator<Edit> {
  const layers: number[][] = [];
  sketch.accepts(word, layers);
  for (const flip of layers[word.length] ?? []) yield { flip };

  // For each slot, the length of the shortest prefix after which a run can leave by it.
  const exits = new Map<number, { label: number; read: number }>();
  for (const [read, states] of layers.entries()) {
    for (const label of [
      ...word.slice(read, read + 1),
      ...(rules.epsilon ? [sketch.epsilon] : []),
    ]) {
      for (const slot of states.map((q) => sketch.slot(q, label))) {
        if (!exits.has(slot)) exits.set(slot, { label, read });
      }
    }
  }
  // After it last takes the new move, the run has to finish on old ones.
  const finishers = last ? sketch.finishers(word) : undefined;
  for (const [slot, { label, read }] of [...exits].reverse()) {
    const ends = finishers?.filter((_, i) =>
      label === sketch.epsilon ? i >= read : i > read && word[i - 1] === label,
    );
    const targets = newTargets(sketch, slot).filter((to) => ends?.some((end) => end[to]) ?? true);
    yield* newMoves(sketch, slot, targets, rules);
  }
  const starts = newTargets(sketch, sketch.startSlot).filter((to) => finishers?.[0]![to] ?? true);
  yield* newMoves(sketch, sketch.startSlot, starts, rules);
}

/** For a machine whose language is right, but whose form is not. */
export function* everyEdit(sketch: Sketch, rules: EditRules): Generator<Edit> {
  for (let flip = 0; flip < sketch.size; flip++) yield { flip };
  for (let slot = 0; slot <= sketch.startSlot; slot++) {
    if (slot !== sketch.startSlot) for (const drop of sketch.targets[slot]!) yield { slot, drop };
    yield* newMoves(sketch, slot, newTargets(sketch, slot), rules);
  }
}

function* newMoves(
  sketch: Sketch,
  slot: number,
  targets: readonly number[],
  rules: EditRules,
): Generator<Edit> {
  const old = sketch.targets[slot]!;
  for (const drop of old) for (const add of targets) yield { slot, drop, add };
  if (slot === sketch.startSlot || (rules.deterministic && old.length > 0)) return;
  for (const add of targets) yield { slot, add };
}

function newTargets(sketch: Sketch, slot: number): number[] {
  const old = sketch.targets[slot]!;
  sketch.budget.spend(sketch.size * (1 + (old.length >> 3)));
  const targets: number[] = [];
  for (let to = 0; to < sketch.size; to++) if (!old.includes(to)) targets.push(to);
  return targets;
}
