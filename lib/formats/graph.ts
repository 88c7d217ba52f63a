import { quote } from "../automata/defect-list";
import { EPSILON, type Machine, type Transition } from "../automata/machine";
import { isCleanText, sortedSymbols } from "../automata/symbols";
import type { Remarks } from "./remarks";

/** A state as drawing tools save it: told apart by id, with a name that may repeat or be blank. */
export interface GraphState {
  readonly id: string;
  readonly name: string;
  readonly x?: number;
  readonly y?: number;
  readonly start: boolean;
  readonly accepting: boolean;
  readonly line: () => number | undefined;
}

export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  /** Each is a way along the edge. It may be the empty word, or longer than one symbol. */
  readonly words: readonly string[];
  readonly line: () => number | undefined;
}

export interface Graph {
  readonly states: readonly GraphState[];
  readonly edges: readonly GraphEdge[];
  /** Symbols that belong to the alphabet whether or not an edge reads them. */
  readonly alphabet?: readonly string[];
}

/** `howToStart` tells how the tool marks a start state. */
export function machineOfGraph(graph: Graph, remarks: Remarks, howToStart: string): Machine {
  const { states } = graph;
  const fresh = nameGiver(states.map(({ name }) => name));
  const names = nameStates(states, fresh, remarks);
  const nameOf = ({ id }: GraphState): string => names.get(id)!;
  const { transitions, between } = spellOut(graph.edges, names, fresh, remarks);

  if (states.length === 0) remarks.unfinished("The machine has no states.");
  else if (!states.some(({ start }) => start)) {
    remarks.unfinished(`The machine has no start state. ${howToStart}`);
  }
  const placed = states.flatMap(({ x = NaN, y = NaN, id }) =>
    Number.isFinite(x) && Number.isFinite(y) ? [{ name: names.get(id)!, x, y }] : [],
  );
  const symbols = transitions.map(([, symbol]) => symbol).filter((symbol) => symbol !== EPSILON);
  return {
    alphabet: sortedSymbols(symbols, graph.alphabet ?? []),
    states: [...names.values(), ...between],
    start: states.filter(({ start }) => start).map(nameOf),
    accept: states.filter(({ accepting }) => accepting).map(nameOf),
    transitions,
    // States that were all saved at one spot have no layout to keep.
    ...(new Set(placed.map(({ x, y }) => `${x},${y}`)).size >= Math.min(2, states.length || 1) && {
      layout: { states: placed },
    }),
  };
}

/** Gives `q1_2`, `q1_3` and so on, in time linear in how many are asked for. */
function nameGiver(reserved: readonly string[]): (wanted: string) => string {
  const taken = new Set(reserved);
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) {
      const count = (counts.get(wanted) ?? 1) + 1;
      counts.set(wanted, count);
      name = `${wanted}_${count}`;
    }
    taken.add(name);
    return name;
  };
}

function nameStates(
  states: readonly GraphState[],
  fresh: (wanted: string) => string,
  remarks: Remarks,
): Map<string, string> {
  const names = new Map<string, string>();
  const used = new Set<string>();
  for (const { id, name, line } of states) {
    if (names.has(id)) remarks.error(`More than one state has the id ${quote(id)}.`, line());
    if (!isCleanText(name + id)) remarks.error(`${quote(name)} has a broken character.`, line());
    const isRepeat = name !== "" && used.has(name);
    const given = name === "" ? fresh(`q${id}`) : isRepeat ? fresh(name) : name;
    if (isRepeat) {
      remarks.warn(`Another state is named ${quote(name)}, so this is ${quote(given)}.`, line());
    }
    used.add(name);
    names.set(id, given);
  }
  return names;
}

/** Words out of one state share their common prefixes, so that a DFA stays deterministic. */
function spellOut(
  edges: readonly GraphEdge[],
  names: ReadonlyMap<string, string>,
  fresh: (wanted: string) => string,
  remarks: Remarks,
): { transitions: Transition[]; between: string[] } {
  const moves = new Map<string, Transition>();
  const between = new Map<string, string>();
  const add = (...move: Transition): void => void moves.set(move.join("\0"), move);
  for (const edge of edges) {
    const [from, to] = [names.get(edge.from), names.get(edge.to)];
    if (from === undefined || to === undefined) {
      const end = from === undefined ? `leaves ${quote(edge.from)}` : `goes to ${quote(edge.to)}`;
      const message = `A transition ${end}, but no state has that id.`;
      remarks.unfinished(message, edge.line(), "It is left out.");
      continue;
    }
    for (const word of edge.words) {
      if (!isCleanText(word)) remarks.error(`${quote(word)} has a broken character.`, edge.line());
      const symbols = [...word];
      let at = from;
      for (const symbol of symbols.slice(0, -1)) {
        const next = between.get(`${at}\0${symbol}`) ?? fresh(`${from}.${symbol}`);
        between.set(`${at}\0${symbol}`, next);
        add(at, symbol, next);
        at = next;
      }
      add(at, symbols.at(-1) ?? EPSILON, to);
    }
  }
  return { transitions: [...moves.values()], between: [...between.values()] };
}
