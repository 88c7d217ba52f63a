import { isCleanText } from "../automata/symbols";
import { withPositions } from "./placement";
import { FINITE, ROLES, type Drawing, type Role, type SortOf } from "./sort";
import type { Point } from "./vector";

/** `q0`, `q1`, …, or the next in whichever series the last state belongs to: `s4`, `7`, `C`. */
export function nextStateName({ states }: Drawing): string {
  const taken = new Set(states);
  const last = states.at(-1) ?? "";
  if (/^[A-Y]$/.test(last)) {
    const letter = String.fromCharCode(last.charCodeAt(0) + 1);
    if (!taken.has(letter)) return letter;
  }
  const [, stem = "q", digits = "-1"] = /^(\p{L}*_?)(\d{1,6})$/u.exec(last) ?? [];
  let number = Number(digits) + 1;
  while (taken.has(stem + number)) number++;
  return stem + number;
}

/** Why a state that is called `current` cannot be called `name`, if it cannot. */
export function nameProblem(machine: Drawing, name: string, current?: string): string | undefined {
  if (name === current) return undefined;
  if (name === "") return "A state needs a name.";
  if (!isCleanText(name)) return "That name holds a character that cannot be stored.";
  if (machine.states.includes(name)) return `Another state is already called \`${name}\`.`;
  return undefined;
}

/** The first state becomes the start. Without a position, the state is placed whenever it is drawn. */
export function addState<D extends Drawing>(
  machine: D,
  name: string,
  at?: Point,
  ...[sort = FINITE]: SortOf<D>
): D {
  const start = machine.states.length === 0 ? [name] : machine.start;
  const added = { ...machine, states: [...machine.states, name], start };
  if (!at) return added;
  const { layout } = withPositions(machine, sort);
  const position = { name, x: Math.round(at.x), y: Math.round(at.y) };
  return { ...added, layout: { ...layout, states: [...layout.states, position] } };
}

/** Gives each state the name that `rename` returns, and drops those for which it returns none. */
export function mapStates<D extends Drawing>(
  machine: D,
  rename: (name: string) => string | undefined,
  ...[sort = FINITE]: SortOf<D>
): D {
  const list = (names: readonly string[]): string[] => names.flatMap((name) => rename(name) ?? []);
  const mapped = {
    ...machine,
    states: list(machine.states),
    transitions: machine.transitions.flatMap((transition) => {
      const [source, label, target] = sort.split(transition);
      const [from, to] = [rename(source), rename(target)];
      return from === undefined || to === undefined ? [] : [sort.join(from, label, to)];
    }),
  };
  for (const role of ROLES) {
    const holders = machine[role];
    if (holders) Object.assign(mapped, { [role]: list(holders) });
  }
  if (!machine.layout) return mapped;
  const states = machine.layout.states.flatMap((at) =>
    list([at.name]).map((name) => ({ ...at, name })),
  );
  const edges = machine.layout.edges?.flatMap((edge) => {
    const [from, to] = [rename(edge.from), rename(edge.to)];
    return from === undefined || to === undefined ? [] : [{ ...edge, from, to }];
  });
  return { ...mapped, layout: edges ? { states, edges } : { states } };
}

export function renameState<D extends Drawing>(
  machine: D,
  from: string,
  to: string,
  ...[sort = FINITE]: SortOf<D>
): D {
  return mapStates(machine, (name) => (name === from ? to : name), sort);
}

export function removeStates<D extends Drawing>(
  machine: D,
  names: readonly string[],
  ...[sort = FINITE]: SortOf<D>
): D {
  const gone = new Set(names);
  return mapStates(machine, (name) => (gone.has(name) ? undefined : name), sort);
}

/** No state both accepts and rejects, so gaining one of those roles loses the other. */
export function setRole<D extends Drawing>(
  machine: D,
  role: Role,
  names: readonly string[],
  on: boolean,
): D {
  const [changed, held] = [new Set(names), new Set(machine[role])];
  const holders = machine.states.filter((name) => (changed.has(name) ? on : held.has(name)));
  const marked = { ...machine, [role]: holders };
  const rival = role === "accept" ? "reject" : "accept";
  return on && role !== "start" && machine[rival] ? setRole(marked, rival, names, false) : marked;
}

export function moveStates<D extends Drawing>(
  machine: D,
  names: readonly string[],
  by: Point,
  ...[sort = FINITE]: SortOf<D>
): D {
  const moved = new Set(names);
  const { layout } = withPositions(machine, sort);
  const states = layout.states.map((at) =>
    moved.has(at.name) ? { ...at, x: Math.round(at.x + by.x), y: Math.round(at.y + by.y) } : at,
  );
  return { ...machine, layout: { ...layout, states } };
}
