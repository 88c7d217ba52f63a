import { ROLES, type Drawing, type Sort } from "../../drawing/sort";
import type { Accidents, Trait } from "../contract";
import { colours, digest } from "./digest";
import { oddNames } from "./names";
import { positionTraits, type Placed } from "./positions";

/** Nobody draws more by hand, so a larger machine is compared only as a whole. */
export const MOST_DRAWN = { states: 60, transitions: 600 };
const BITS = { perMove: 2, perChosenMove: 0.6, perNeedless: 6 };

interface Move {
  readonly from: string;
  readonly label: string;
  readonly to: string;
}

/** Stack and tape symbols are named by how often they are used, since a copy may rename them. */
function movesOf({ transitions, alphabet }: Drawing, sort: Sort): Move[] {
  const parts = transitions.map((transition) => sort.split(transition));
  const spell = (label: unknown, rename: (symbol: string) => unknown): unknown =>
    typeof label === "string"
      ? label
      : Object.entries(label as Record<string, unknown>)
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([field, part]) =>
            field !== "move" && Array.isArray(part) ? (part as string[]).map(rename) : part,
          );
  const uses = new Map<string, number>();
  for (const [, label] of parts)
    spell(label, (symbol) => uses.set(symbol, (uses.get(symbol) ?? 0) + 1));
  const own = [...uses].filter(([symbol]) => symbol !== "" && !alphabet.includes(symbol));
  const ranks = new Map(own.sort((a, b) => b[1] - a[1]).map(([symbol], rank) => [symbol, rank]));
  return parts.map(([from, label, to]) => ({
    from,
    label: JSON.stringify(spell(label, (symbol) => ranks.get(symbol) ?? symbol)),
    to,
  }));
}

/** Each state that can be reached, with the first of the shortest ways to it. */
function reached(start: readonly string[], leaving: ReadonlyMap<string, Move[]>): Placed[] {
  const found = new Map(start.map((name) => [name, { name, parent: name, path: "" }]));
  for (let layer = [...found.values()]; layer.length > 0;) {
    const next = layer.flatMap(({ name: parent, path }) =>
      (leaving.get(parent) ?? []).map(({ label, to }) => ({
        name: to,
        parent,
        path: path + label,
      })),
    );
    layer = next
      .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path))
      .filter((state) => !found.has(state.name) && found.set(state.name, state));
  }
  return [...found.values()].map((state) => ({ ...state, path: digest(state.path) }));
}

/** `isForced`: the language leaves no choice but that of needless states, as with a DFA. */
export function machineAccidents(machine: Drawing, sort: Sort, isForced = false): Accidents {
  const { states, alphabet, layout } = machine;
  if (states.length > MOST_DRAWN.states || machine.transitions.length > MOST_DRAWN.transitions) {
    const form = digest([machine.start, machine.accept, machine.transitions]);
    return { form, bits: BITS.perMove * machine.transitions.length, traits: [] };
  }
  const moves = movesOf(machine, sort);
  const leaving = new Map(states.map((name) => [name, moves.filter(({ from }) => from === name)]));
  const rolesOf = (name: string): string[] => ROLES.filter((role) => machine[role]?.includes(name));
  const behaviour = colours(
    states,
    (name, colourOf) => [
      rolesOf(name).filter((role) => role !== "start"),
      [...new Set(leaving.get(name)!.map(({ label, to }) => label + colourOf(to)))].sort(),
    ],
    states.length,
  );
  const placed = reached(machine.start, leaving);
  const paths = new Map(placed.map(({ name, path }) => [name, path]));
  const idOf = (name: string): string => `${paths.get(name)} ${behaviour.get(name)}`;
  const form = digest([
    states.map(idOf).sort(),
    moves.map(({ from, label, to }) => idOf(from) + label + idOf(to)).sort(),
  ]);

  const needed = new Map(placed.toReversed().map(({ name }) => [behaviour.get(name), name]));
  const needless = states.filter((name) => needed.get(behaviour.get(name)) !== name);
  const chosenBits = isForced ? 0 : BITS.perChosenMove * moves.length;
  const build: Trait =
    needless.length > 0
      ? {
          sort: "needless",
          slot: "needless",
          value: form,
          bits: Math.max(chosenBits, BITS.perNeedless * Math.min(2, needless.length)),
          shown: needless[0]!,
        }
      : { sort: "build", slot: "build", value: form, bits: chosenBits };
  return {
    form,
    bits: BITS.perMove * moves.length,
    traits: [
      ...(build.bits > 0 ? [build] : []),
      ...oddNames(states, alphabet),
      ...positionTraits(layout, placed),
    ],
  };
}
