import { EPSILON, type Machine } from "../machine";
import { concat, star, union } from "./identities";
import type { Term, Terms } from "./terms";

export interface Vertex {
  readonly name: string;
  /** Neither has the loop, nor an edge labelled ∅. */
  readonly into: Map<Vertex, Term>;
  readonly outOf: Map<Vertex, Term>;
  loop: Term;
}

/** A graph with at most one edge from a state to another, labelled with an expression. */
export class LabelGraph {
  readonly vertices = new Map<string, Vertex>();

  constructor(
    readonly terms: Terms,
    names: readonly string[],
  ) {
    terms.budget.spend(48 * names.length);
    for (const name of names) {
      this.vertices.set(name, { name, into: new Map(), outOf: new Map(), loop: terms.emptySet });
    }
  }

  vertex(name: string): Vertex {
    const vertex = this.vertices.get(name);
    if (!vertex) throw new RangeError(`There is no state ${JSON.stringify(name)}.`);
    return vertex;
  }

  label(from: Vertex, to: Vertex): Term {
    return from === to ? from.loop : (from.outOf.get(to) ?? this.terms.emptySet);
  }

  /** Adds to whatever label the edge has. */
  add(from: Vertex, to: Vertex, labels: readonly Term[]): void {
    this.terms.budget.spend(16);
    const label = union(this.terms, [this.label(from, to), ...labels]);
    if (from === to) from.loop = label;
    else if (label.kind !== "empty-set") {
      from.outOf.set(to, label);
      to.into.set(from, label);
    }
  }

  addTransitions({ transitions }: Machine): void {
    const { terms } = this;
    terms.budget.spend(4 * transitions.length);
    const rows = new Map<string, Map<string, Term[]>>();
    for (const [from, symbol, to] of transitions) {
      const row = rows.get(from) ?? new Map<string, Term[]>();
      const labels = row.get(to) ?? [];
      labels.push(symbol === EPSILON ? terms.emptyWord : terms.symbol(symbol));
      rows.set(from, row.set(to, labels));
    }
    for (const [from, row] of rows) {
      for (const [to, labels] of row) this.add(this.vertex(from), this.vertex(to), labels);
    }
  }

  /** Replaces each path p → q → r by an edge from p to r, labelled R(p,q) R(q,q)* R(q,r). */
  remove(vertex: Vertex): void {
    const loop = star(this.terms, vertex.loop);
    for (const to of vertex.outOf.keys()) to.into.delete(vertex);
    for (const [from, before] of vertex.into) {
      from.outOf.delete(vertex);
      for (const [to, after] of vertex.outOf) {
        this.add(from, to, [concat(this.terms, [before, loop, after])]);
      }
    }
    this.vertices.delete(vertex.name);
  }
}
