import { Budget } from "../budget";
import type { Machine } from "../machine";
import { freshName, stateNumbers } from "../names";
import { spendOnJson } from "../output";
import { checked } from "../validate";
import { removeCheapestFirst } from "./elimination-order";
import { LabelGraph } from "./label-graph";
import { toTerm } from "./simplify";
import type { Regex } from "./syntax";
import { type Term, Terms } from "./terms";

/** A generalised NFA. Nothing leads into `start` or out of `accept`, and a missing edge is ∅. */
export interface Gnfa {
  readonly start: string;
  readonly accept: string;
  /** The other states, which are still to be removed. */
  readonly states: readonly string[];
  readonly edges: readonly { readonly from: string; readonly to: string; readonly label: Regex }[];
}

export interface EliminationOptions {
  /** The states to remove first. A good order is chosen for the rest. */
  readonly order?: readonly string[];
  readonly budget?: Budget;
}

export interface EliminationSteps {
  readonly initial: Gnfa;
  readonly steps: readonly { readonly removed: string; readonly gnfa: Gnfa }[];
  readonly regex: Regex;
}

/** A generalised NFA while it is worked on. */
interface Work {
  readonly graph: LabelGraph;
  readonly start: string;
  readonly accept: string;
}

/** The machine with a new start and a new accepting state, and one label for parallel moves. */
export function toGnfa(machine: Machine, budget = new Budget()): Gnfa {
  return snapshot(begin(checked(machine), new Terms(budget)));
}

/** One removal, from any labels. Throws `RangeError` unless the state is one of `gnfa.states`. */
export function eliminateState(gnfa: Gnfa, state: string, budget = new Budget()): Gnfa {
  const { start, accept, states, edges } = gnfa;
  if (!states.includes(state)) throw new RangeError(`${JSON.stringify(state)} cannot be removed.`);
  const graph = new LabelGraph(new Terms(budget), [start, ...states, accept]);
  for (const { from, to, label } of edges) {
    graph.add(graph.vertex(from), graph.vertex(to), [toTerm(graph.terms, label)]);
  }
  graph.remove(graph.vertex(state));
  return snapshot({ graph, start, accept });
}

export function eliminationSteps(
  machine: Machine,
  { order = [], budget = new Budget() }: EliminationOptions = {},
): EliminationSteps {
  const work = begin(checked(machine), new Terms(budget));
  const initial = snapshot(work);
  const steps = Array.from(removals(work, machine, order), (removed) => ({
    removed,
    gnfa: snapshot(work),
  }));
  return { initial, steps, regex: work.graph.terms.output(result(work)) };
}

/** The result alone, for a machine that has been checked. The steps would take quadratic room. */
export function eliminateAll(machine: Machine, terms: Terms, order: readonly string[] = []): Term {
  const work = begin(machine, terms);
  Array.from(removals(work, machine, order));
  return result(work);
}

function begin(machine: Machine, terms: Terms): Work {
  const taken = new Set(machine.states);
  const [start, accept] = [freshName("start", taken), freshName("accept", taken)];
  const graph = new LabelGraph(terms, [start, ...machine.states, accept]);
  const link = (from: string, to: string): void =>
    graph.add(graph.vertex(from), graph.vertex(to), [terms.emptyWord]);
  for (const state of machine.start) link(start, state);
  graph.addTransitions(machine);
  for (const state of machine.accept) link(state, accept);
  return { graph, start, accept };
}

function* removals({ graph }: Work, machine: Machine, order: readonly string[]): Generator<string> {
  const first = new Set(stateNumbers(machine, order).map((state) => machine.states[state]!));
  for (const name of first) {
    graph.remove(graph.vertex(name));
    yield name;
  }
  const rest = machine.states.filter((name) => !first.has(name)).map((name) => graph.vertex(name));
  for (const vertex of removeCheapestFirst(graph, rest)) yield vertex.name;
}

function result({ graph, start, accept }: Work): Term {
  return graph.label(graph.vertex(start), graph.vertex(accept));
}

/** Edges come in the order of their states. */
function snapshot({ graph, start, accept }: Work): Gnfa {
  const { terms, vertices } = graph;
  const places = new Map([...vertices.values()].map((vertex, place) => [vertex, place]));
  const edges = [...vertices.values()].flatMap((from) => {
    const targets = [...from.outOf.keys(), ...(from.loop.kind === "empty-set" ? [] : [from])];
    spendOnJson(terms.budget, 1 + targets.length);
    return targets
      .sort((p, q) => places.get(p)! - places.get(q)!)
      .map((to) => ({ from: from.name, to: to.name, label: terms.output(graph.label(from, to)) }));
  });
  return { start, accept, states: [...vertices.keys()].slice(1, -1), edges };
}
