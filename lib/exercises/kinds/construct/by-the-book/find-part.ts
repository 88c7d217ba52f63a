import type { Budget } from "../../../../automata/budget";
import type { Machine, Transition } from "../../../../automata/machine";

interface Sides {
  readonly into: Transition[];
  readonly out: Transition[];
}

export type Graph = ReadonlyMap<string, Sides>;

export function graphOf({ states, transitions }: Machine): Graph {
  const graph = new Map(states.map((state): [string, Sides] => [state, { into: [], out: [] }]));
  for (const move of transitions) {
    const [from, symbol, to] = move;
    const { out } = graph.get(from)!;
    if (out.some((other) => other[1] === symbol && other[2] === to)) continue;
    out.push(move);
    graph.get(to)!.into.push(move);
  }
  return graph;
}

/**
 * The states of `own` that are a copy of `part`, whatever their names. The copy may have further
 * moves only where the part has them in the `whole`.
 */
export function findPart(
  part: Graph,
  whole: Graph,
  own: Graph,
  budget: Budget,
): string[] | undefined {
  const order = new Set<string>();
  for (const root of part.keys()) {
    if (order.has(root)) continue;
    for (const state of order.add(root)) {
      const { into, out } = part.get(state)!;
      for (const [from, , to] of [...out, ...into]) order.add(from).add(to);
    }
  }
  const states = [...order];
  const image = new Map<string, string>();
  const used = new Set<string>();
  const fits = (state: string, twin: string): boolean =>
    (["into", "out"] as const).every((side) => {
      const [moves, theirs] = [part.get(state)![side], own.get(twin)![side]];
      budget.spend(4 + moves.length * theirs.length);
      const isClosed = moves.length === whole.get(state)![side].length;
      if (isClosed ? theirs.length !== moves.length : theirs.length < moves.length) return false;
      const end = side === "into" ? 0 : 2;
      return moves.every((move) => {
        const other = move[end] === state ? twin : image.get(move[end]);
        return theirs.some((each) => each[1] === move[1] && (other ?? each[end]) === each[end]);
      });
    });
  const extend = (): boolean => {
    const state = states[image.size];
    if (state === undefined) return true;
    for (const twin of own.keys()) {
      if (used.has(twin) || !fits(state, twin)) continue;
      image.set(state, twin);
      used.add(twin);
      if (extend()) return true;
      image.delete(state);
      used.delete(twin);
    }
    return false;
  };
  return extend() ? [...used] : undefined;
}
