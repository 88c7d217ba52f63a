import { EPSILON, type Machine } from "../automata/machine";
import { freshName } from "../automata/names";
import { edgeKey, movesOf, pairKey, type Ends } from "./edges";
import { positionsOf, withPositions } from "./placement";
import { dataKey, FINITE, type Drawing, type Sort, type SortOf } from "./sort";
import { addState } from "./state-edits";
import { enclose, type Point } from "./vector";

const DEAD_STATE_GAP = 150;

/**
 * Puts `wanted` in the place of the transitions that `replaces` picks. Those that stay keep their
 * order, and an edge that goes takes its bend with it.
 */
function replaceTransitions<D extends Drawing>(
  machine: D,
  replaces: (from: string, label: unknown, to: string) => boolean,
  wanted: readonly unknown[],
  sort: Sort,
): D {
  const missing = new Map(wanted.map((transition) => [dataKey(transition), transition]));
  const kept = machine.transitions.filter(
    (transition) => !replaces(...sort.split(transition)) || missing.delete(dataKey(transition)),
  );
  const transitions = [...kept, ...missing.values()];
  if (!machine.layout?.edges) return { ...machine, transitions };
  const drawn = new Set(
    transitions
      .map((transition) => sort.split(transition))
      .map(([from, , to]) => pairKey(from, to)),
  );
  const edges = machine.layout.edges.filter((edge) => drawn.has(edgeKey(edge)));
  return { ...machine, transitions, layout: { ...machine.layout, edges } };
}

export function labelsOn<D extends Drawing>(
  machine: D,
  { from, to }: Ends,
  ...[sort = FINITE]: SortOf<D>
): unknown[] {
  return machine.transitions
    .map((transition) => sort.split(transition))
    .flatMap(([p, label, q]) => (p === from && q === to ? [label] : []));
}

export function setEdge<D extends Drawing>(
  machine: D,
  { from, to }: Ends,
  labels: readonly unknown[],
  ...[sort = FINITE]: SortOf<D>
): D {
  const wanted = labels.map((label) => sort.join(from, label, to));
  return replaceTransitions(machine, (p, _, q) => p === from && q === to, wanted, sort);
}

export function addToEdge<D extends Drawing>(
  machine: D,
  ends: Ends,
  labels: readonly unknown[],
  ...[sort = FINITE]: SortOf<D>
): D {
  return setEdge(machine, ends, [...labelsOn(machine, ends, sort), ...labels], sort);
}

export function removeEdges<D extends Drawing>(
  machine: D,
  edges: readonly Ends[],
  ...[sort = FINITE]: SortOf<D>
): D {
  const gone = new Set(edges.map(edgeKey));
  return replaceTransitions(machine, (from, _, to) => gone.has(pairKey(from, to)), [], sort);
}

export function redirectEdge<D extends Drawing>(
  machine: D,
  edge: Ends,
  to: string,
  ...[sort = FINITE]: SortOf<D>
): D {
  if (to === edge.to) return machine;
  return addToEdge(
    removeEdges(machine, [edge], sort),
    { from: edge.from, to },
    labelsOn(machine, edge, sort),
    sort,
  );
}

/** Targets that are not states yet become states. */
export function setMoves(
  machine: Machine,
  from: string,
  symbol: string,
  targets: readonly string[],
): Machine {
  const states = [...new Set([...machine.states, ...targets])];
  const wanted = targets.map((to) => [from, symbol, to] as const);
  return replaceTransitions(
    { ...machine, states },
    (p, on) => p === from && on === symbol,
    wanted,
    FINITE,
  );
}

/** With no bend, the edge finds its own way again. */
export function setBend<D extends Drawing>(
  machine: D,
  { from, to }: Ends,
  bend?: number,
  ...[sort = FINITE]: SortOf<D>
): D {
  const { layout } = withPositions(machine, sort);
  const others = (layout.edges ?? []).filter((edge) => edge.from !== from || edge.to !== to);
  const edges = bend === undefined ? others : [...others, { from, to, bend: Math.round(bend) }];
  return { ...machine, layout: { ...layout, edges } };
}

export function withUsedSymbols<D extends Drawing>(machine: D, ...[sort = FINITE]: SortOf<D>): D {
  const used = machine.transitions
    .map((transition) => sort.symbolOf(sort.split(transition)[1]))
    .filter((on) => on !== EPSILON);
  const alphabet = [...new Set([...machine.alphabet, ...used])];
  return alphabet.length === machine.alphabet.length ? machine : { ...machine, alphabet };
}

/** Under the middle of a drawing that has positions, where arrows from all over can reach it. */
function spotBelow(machine: Machine): Point | undefined {
  if (!machine.layout) return undefined;
  const { x, y, width, height } = enclose([...positionsOf(machine).values()]);
  return { x: x + width / 2, y: y + height + DEAD_STATE_GAP };
}

/**
 * Sends every missing move to a state that rejects for ever: one that the drawing already has for
 * the purpose, or a new one. Returns nothing if no move is missing.
 */
export function addDeadState(machine: Machine): { machine: Machine; dead: string } | undefined {
  const moves = movesOf(machine);
  const gaps = (from: string): string[] =>
    machine.alphabet.filter((on) => moves(from, on).length === 0);
  if (machine.states.every((state) => gaps(state).length === 0)) return undefined;

  const alive = new Set([...machine.accept, ...machine.start]);
  for (const [from, , to] of machine.transitions) if (from !== to) alive.add(from);
  // A state with no moves yet may only be unfinished, unless its name says otherwise.
  const isTrap = (state: string): boolean =>
    !alive.has(state) && (gaps(state).length === 0 || /^(?:∅|\{\}|\[\]|dead|trap)$/i.test(state));
  const dead = machine.states.find(isTrap) ?? freshName("∅", new Set(machine.states));

  const whole = machine.states.includes(dead)
    ? machine
    : addState(machine, dead, spotBelow(machine));
  const added = whole.states.flatMap((from) => gaps(from).map((on) => [from, on, dead] as const));
  return { machine: { ...whole, transitions: [...whole.transitions, ...added] }, dead };
}
