import { Budget } from "./budget";
import { reversed } from "./graph";
import { ints, scramble } from "./ints";
import type { Machine } from "./machine";
import { compilePair, type Nfa } from "./nfa";
import { checked } from "./validate";

/** A machine's edges both ways round. */
type Graph = readonly [forward: Nfa, backward: Nfa];

const COLOUR_ROUNDS = 16;

/**
 * Whether two machines differ only in the names and order of their states. Unused symbols and the
 * layout do not count. States are coloured by their surroundings, and like colours are matched by
 * backtracking, which is exponential only on contrived, highly symmetric machines.
 */
export function isomorphic(a: Machine, b: Machine, budget = new Budget()): boolean {
  const [left, right] = compilePair(checked(a), checked(b));
  if (left.size !== right.size || left.target.length !== right.target.length) return false;
  const mine: Graph = [left, reversed(left)];
  const theirs: Graph = [right, reversed(right)];
  const myColours = colours(mine, budget);
  const theirColours = colours(theirs, budget);
  if (myColours.toSorted().join() !== theirColours.toSorted().join()) return false;

  const byColour = new Map(Array.from(theirColours, (colour) => [colour, [] as number[]]));
  theirColours.forEach((colour, state) => byColour.get(colour)!.push(state));
  const order = connectedOrder(mine);
  const image = ints(left.size).fill(-1);
  const used = new Uint8Array(left.size);
  const tried = ints(left.size);

  for (let depth = 0; depth >= 0;) {
    if (depth === order.length) return true;
    const state = order[depth]!;
    if (image[state] !== -1) used[image[state]!] = 0;
    image[state] = -1;
    const candidate = byColour.get(myColours[state]!)![tried[depth]!++];
    budget.spend(1);
    if (candidate === undefined) tried[depth--] = 0;
    else if (used[candidate] === 0) {
      image[state] = candidate;
      used[candidate] = 1;
      const fits = (side: 0 | 1): boolean =>
        preserved(mine[side], theirs[side], state, image, budget);
      if (fits(0) && fits(1)) depth++;
    }
  }
  return false;
}

/** Hashes that an isomorphism keeps. A collision only leaves more for backtracking to try. */
function colours(graph: Graph, budget: Budget): Int32Array {
  const [forward, backward] = graph;
  let colour = ints(forward.size).map((_, q) => 2 * forward.accepting[q]! + backward.accepting[q]!);
  for (let round = 0; round < COLOUR_ROUNDS; round++) {
    budget.spend(2 * (forward.size + forward.target.length));
    const old = colour;
    colour = old.map((own, state) => {
      let hash = own;
      for (const { first, symbol, target } of graph) {
        hash = scramble(hash + 1);
        for (let edge = first[state]!; edge < first[state + 1]!; edge++) {
          hash = (hash + scramble(scramble(symbol[edge]! + 2) ^ old[target[edge]!]!)) | 0;
        }
      }
      return hash;
    });
  }
  return colour;
}

/** Each state comes after a neighbour, if it can, so that a wrong match is noticed at once. */
function connectedOrder(graph: Graph): number[] {
  const seen = new Set<number>();
  const order: number[] = [];
  const meet = (state: number): void => {
    if (!seen.has(state)) order.push(state);
    seen.add(state);
  };
  for (let root = 0, next = 0; root < graph[0].size; root++) {
    for (meet(root); next < order.length; next++) {
      const state = order[next]!;
      for (const { first, target } of graph)
        target.subarray(first[state], first[state + 1]).forEach(meet);
    }
  }
  return order;
}

/** Whether the state's image has its accepting flag, and its edges to states matched so far. */
function preserved(
  mine: Nfa,
  theirs: Nfa,
  state: number,
  image: Int32Array,
  budget: Budget,
): boolean {
  const twin = image[state]!;
  if (mine.accepting[state] !== theirs.accepting[twin]) return false;
  const end = theirs.first[twin + 1]!;
  budget.spend(mine.first[state + 1]! - mine.first[state]!);
  for (let edge = mine.first[state]!; edge < mine.first[state + 1]!; edge++) {
    const to = image[mine.target[edge]!]!;
    if (to === -1) continue;
    let match = theirs.first[twin]!;
    while (
      match < end &&
      (theirs.target[match] !== to || theirs.symbol[match] !== mine.symbol[edge])
    )
      match++;
    budget.spend(match - theirs.first[twin]!);
    if (match === end) return false;
  }
  return true;
}
