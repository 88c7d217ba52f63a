import { ROLES, type Drawing, type Sort } from "../../drawing/sort";
import type { Accidents, Trait } from "../contract";
import { colours, digest } from "./digest";
import { oddNames } from "./names";

/** Nobody draws more by hand, so a larger machine is compared only as a whole. */
export const MOST_DRAWN = { states: 60, transitions: 600 };
const BITS = { perMove: 2, perChosenMove: 0.3, perNeedless: 4, order: 2 };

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

/** Each state that can be reached, nearest first, named by the first of the shortest ways to it. */
function pathsTo(
  start: readonly string[],
  leaving: ReadonlyMap<string, Move[]>,
  behaviour: ReadonlyMap<string, string>,
): Map<string, string> {
  const paths = new Map<string, string>();
  const keyOf = ({ name, path }: { name: string; path: string }): string =>
    `${path} ${behaviour.get(name)}`;
  for (let layer = start.map((name) => ({ name, path: "" })); layer.length > 0;) {
    layer = layer
      .sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
      .filter(({ name, path }) => !paths.has(name) && paths.set(name, digest(path)))
      .flatMap(({ name, path }) =>
        (leaving.get(name) ?? []).map(({ label, to }) => ({ name: to, path: path + label })),
      );
  }
  return paths;
}

/** Without determinism one way leads to several states, so these are numbered. */
function distinctIds(paths: ReadonlyMap<string, string>): Map<string, string> {
  const seen = new Map<string, number>();
  return new Map(
    [...paths].map(([name, path]) => {
      seen.set(path, (seen.get(path) ?? 0) + 1);
      return [name, `${path} ${seen.get(path)}`];
    }),
  );
}

/** The order in which states and transitions were made, unless it is the one that suggests itself. */
function orderTraits(
  states: readonly string[],
  moves: readonly Move[],
  ids: ReadonlyMap<string, string>,
): Trait[] {
  const made = states.flatMap((name) => ids.get(name) ?? []);
  const sources = moves.map(({ from }) => from).filter((from, at, all) => from !== all[at - 1]);
  const orders = {
    states: made.join() !== [...ids.values()].join() && made,
    transitions:
      new Set(sources).size < sources.length &&
      moves.map(({ from, label, to }) => [ids.get(from), label, ids.get(to)]),
  };
  return Object.entries(orders).flatMap(([slot, order]) =>
    order ? { sort: "order", slot, value: digest(order), bits: BITS.order, shown: slot } : [],
  );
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
  const paths = pathsTo(machine.start, leaving, behaviour);
  const idOf = (name: string): string => `${paths.get(name)} ${behaviour.get(name)}`;
  const form = digest([
    states.map(idOf).sort(),
    moves.map(({ from, label, to }) => idOf(from) + label + idOf(to)).sort(),
  ]);

  const needed = new Map([...paths.keys()].reverse().map((name) => [behaviour.get(name), name]));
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
  const ids = distinctIds(paths);
  const spots = new Map(layout?.states.map((spot) => [spot.name, spot]));
  return {
    form,
    bits: BITS.perMove * moves.length,
    traits: [
      ...(build.bits > 0 ? [build] : []),
      ...oddNames(states, alphabet),
      ...orderTraits(states, moves, ids),
    ],
    places: [...ids].flatMap(([name, id]) => {
      const spot = spots.get(name);
      return spot ? { id, x: Math.round(spot.x), y: Math.round(spot.y) } : [];
    }),
  };
}
