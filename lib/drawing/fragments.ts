import type { Machine } from "../automata/machine";
import { freshName } from "../automata/names";
import { withPositions } from "./placement";
import { mapStates, moveStates } from "./state-edits";
import { enclose } from "./vector";

const GAP = 130;

/** The states, with their positions and the transitions among them. */
export function copyStates(machine: Machine, names: readonly string[]): Machine {
  const copied = new Set(names);
  return mapStates(withPositions(machine), (name) => (copied.has(name) ? name : undefined));
}

/** Adds the fragment below the drawing. Names that are taken get primes, and the start stays put. */
export function pasteStates(
  machine: Machine,
  fragment: Machine,
): { machine: Machine; names: readonly string[] } {
  const taken = new Set(machine.states);
  const names = new Map<string, string>();
  for (const name of fragment.states) {
    const fresh = freshName(name, taken);
    taken.add(fresh);
    names.set(name, fresh);
  }
  const { layout } = withPositions(machine);
  const renamed = withPositions(mapStates(fragment, (name) => names.get(name)));
  const [here, there] = [enclose(layout.states), enclose(renamed.layout.states)];
  const drop = machine.states.length === 0 ? 0 : here.y + here.height + GAP - there.y;
  const copy = withPositions(moveStates(renamed, renamed.states, { x: 0, y: drop }));
  return {
    names: copy.states,
    machine: {
      alphabet: machine.alphabet,
      states: [...machine.states, ...copy.states],
      start: machine.start.length > 0 ? machine.start : copy.start,
      accept: [...machine.accept, ...copy.accept],
      transitions: [...machine.transitions, ...copy.transitions],
      layout: {
        states: [...layout.states, ...copy.layout.states],
        edges: [...(layout.edges ?? []), ...(copy.layout.edges ?? [])],
      },
    },
  };
}

/** A machine that was retyped as text, with the positions and bends of the states that it kept. */
export function keepLayout(retyped: Machine, { layout }: Machine): Machine {
  if (!layout) return retyped;
  const kept = new Set(retyped.states);
  return mapStates({ ...retyped, layout }, (name) => (kept.has(name) ? name : undefined));
}
