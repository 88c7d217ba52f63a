import type { Machine } from "../../../automata/machine";
import { positionsOf } from "../../../drawing/placement";
import type { EliminationView } from "../../../exercises/kinds/state-elimination/form";
import { pairsOf, type Label, type Stage } from "../../../exercises/kinds/state-elimination/stages";
import { shortened } from "../../machines/regex/shortened";

const NO_EDGE = "∅";

export function labelIn(labels: readonly Label[], from: string, to: string): string {
  return labels.find((edge) => edge.from === from && edge.to === to)?.label ?? NO_EDGE;
}

/** The labels before the first removal and after each: as typed, or else carried forward. */
export function labelsByStage(view: EliminationView, stages: readonly Stage[]): Label[][] {
  const all: Label[][] = [view.gnfa.edges];
  for (const stage of stages) {
    const before = all.at(-1)!;
    all.push(
      pairsOf(stage).map(([from, to]) => ({
        from,
        to,
        label: stage.typed(from, to)?.trim() ?? labelIn(before, from, to),
      })),
    );
  }
  return all;
}

const LONGEST_DRAWN = 26;
/** Labels are longer than symbols, so the states move apart. */
const SPREAD = 1.2;
const END_GAP = 130;

/** A generalised automaton for drawing. Each state keeps its place from one removal to the next. */
export function drawingOf(
  { machine, gnfa }: EliminationView,
  left: readonly string[],
  labels: readonly Label[],
): Machine {
  const places = [...positionsOf(machine)].map(([name, { x, y }]) => ({
    name,
    x: x * SPREAD,
    y: y * SPREAD,
  }));
  const xs = places.map(({ x }) => x);
  const heightOf = (names: readonly string[]): number =>
    places
      .filter(({ name }) => names.includes(name))
      .reduce((sum, { y }) => sum + y / names.length, 0);
  return {
    alphabet: [],
    states: [gnfa.start, ...left, gnfa.accept],
    start: [gnfa.start],
    accept: [gnfa.accept],
    transitions: labels
      .filter(({ label }) => label !== NO_EDGE)
      .map(({ from, to, label }) => [from, shortened(label, LONGEST_DRAWN), to]),
    layout: {
      states: [
        { name: gnfa.start, x: Math.min(...xs) - END_GAP, y: heightOf(machine.start) },
        ...places.filter(({ name }) => left.includes(name)),
        { name: gnfa.accept, x: Math.max(...xs) + END_GAP, y: heightOf(machine.accept) },
      ],
    },
  };
}
