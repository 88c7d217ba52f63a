import { freshName } from "../automata/names";
import { withPositions } from "./placement";
import { FINITE, type Drawing, type SortOf } from "./sort";
import { mapStates, moveStates } from "./state-edits";
import { enclose } from "./vector";

const GAP = 130;

/** The states, with their positions and the transitions among them. */
export function copyStates<D extends Drawing>(
  machine: D,
  names: readonly string[],
  ...[sort = FINITE]: SortOf<D>
): D {
  const copied = new Set(names);
  return mapStates(
    withPositions(machine, sort),
    (name) => (copied.has(name) ? name : undefined),
    sort,
  );
}

/** Adds the fragment below the drawing. Names that are taken get primes, and the start stays put. */
export function pasteStates<D extends Drawing>(
  machine: D,
  fragment: D,
  ...[sort = FINITE]: SortOf<D>
): { machine: D; names: readonly string[] } {
  const taken = new Set(machine.states);
  const names = new Map<string, string>();
  for (const name of fragment.states) {
    const fresh = freshName(name, taken);
    taken.add(fresh);
    names.set(name, fresh);
  }
  const { layout } = withPositions(machine, sort);
  const renamed = withPositions(
    mapStates(fragment, (name) => names.get(name), sort),
    sort,
  );
  const [here, there] = [enclose(layout.states), enclose(renamed.layout.states)];
  const drop = machine.states.length === 0 ? 0 : here.y + here.height + GAP - there.y;
  const copy = withPositions(moveStates(renamed, renamed.states, { x: 0, y: drop }, sort), sort);
  return {
    names: copy.states,
    machine: {
      ...machine,
      states: [...machine.states, ...copy.states],
      start: machine.start.length > 0 ? machine.start : copy.start,
      accept: [...machine.accept, ...copy.accept],
      ...(copy.reject && { reject: [...(machine.reject ?? []), ...copy.reject] }),
      transitions: [...machine.transitions, ...copy.transitions],
      layout: {
        states: [...layout.states, ...copy.layout.states],
        edges: [...(layout.edges ?? []), ...(copy.layout.edges ?? [])],
      },
    },
  };
}

/** A machine that was retyped as text, with the positions and bends of the states that it kept. */
export function keepLayout<D extends Drawing>(
  retyped: D,
  { layout }: Drawing,
  ...[sort = FINITE]: SortOf<D>
): D {
  if (!layout) return retyped;
  const kept = new Set(retyped.states);
  return mapStates({ ...retyped, layout }, (name) => (kept.has(name) ? name : undefined), sort);
}
