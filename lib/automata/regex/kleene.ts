import { Budget } from "../budget";
import type { Machine } from "../machine";
import { stateNumbers } from "../names";
import { checked } from "../validate";
import { concat, star, union } from "./identities";
import { LabelGraph } from "./label-graph";
import { toTerm } from "./simplify";
import type { Regex } from "./syntax";
import { isNullable, type Term, Terms } from "./terms";

type Table<Cell> = readonly (readonly Cell[])[];

export interface KleeneTables {
  /**
   * `tables[k][i][j]` describes the paths from `machine.states[i]` to `machine.states[j]` that pass
   * through only the first `k` states on the way.
   */
  readonly tables: readonly Table<Regex>[];
  readonly regex: Regex;
}

/** Kleene's construction: n + 1 tables of n² cells, each up to four times as long as those before. */
export function kleeneTables(given: Machine, budget = new Budget()): KleeneTables {
  const machine = checked(given);
  const terms = new Terms(budget);
  let table = directPaths(machine, terms);
  const tables = [output(terms, table)];
  for (let via = 0; via < table.length; via++) {
    table = allowing(terms, table, via);
    tables.push(output(terms, table));
  }
  return { tables, regex: terms.output(acceptingPaths(machine, terms, table)) };
}

/** The table that follows from any square table, once paths may pass through state number `via`. */
export function kleeneStep(table: Table<Regex>, via: number, budget = new Budget()): Table<Regex> {
  const terms = new Terms(budget);
  const cells = table.map((row) => row.map((cell) => toTerm(terms, cell)));
  return output(terms, allowing(terms, cells, via));
}

/** The result alone, for a machine that has been checked. */
export function kleeneResult(machine: Machine, terms: Terms): Term {
  const last = machine.states.reduce(
    (table, _, via) => allowing(terms, table, via),
    directPaths(machine, terms),
  );
  return acceptingPaths(machine, terms, last);
}

function directPaths(machine: Machine, terms: Terms): Table<Term> {
  terms.budget.spend(4 * machine.states.length ** 2);
  const graph = new LabelGraph(terms, machine.states);
  graph.addTransitions(machine);
  const vertices = [...graph.vertices.values()];
  for (const vertex of vertices) graph.add(vertex, vertex, [terms.emptyWord]);
  return vertices.map((from) => vertices.map((to) => graph.label(from, to)));
}

/** R(i,j,k) = R(i,j,k−1) + R(i,k,k−1) R(k,k,k−1)* R(k,j,k−1). */
function allowing(terms: Terms, table: Table<Term>, via: number): Table<Term> {
  terms.budget.spend(table.length ** 2);
  const onward = table[via]!;
  const loop = star(terms, onward[via]!);
  const holdsEmptyWord = isNullable(onward[via]!);
  return table.map((row, i) =>
    row.map((direct, j) => {
      const [before, after] = [row[via]!, onward[j]!];
      if (before.kind === "empty-set" || after.kind === "empty-set") return direct;
      // In the row and the column of `via` the loop takes in R(k,k) and the direct paths.
      if (holdsEmptyWord && j === via) return concat(terms, i === via ? [loop] : [before, loop]);
      if (holdsEmptyWord && i === via) return concat(terms, [loop, after]);
      return union(terms, [direct, concat(terms, [before, loop, after])]);
    }),
  );
}

function acceptingPaths(machine: Machine, terms: Terms, table: Table<Term>): Term {
  const accepting = stateNumbers(machine, machine.accept);
  const rows = stateNumbers(machine, machine.start).map((i) => table[i]!);
  return union(
    terms,
    rows.flatMap((row) => accepting.map((j) => row[j]!)),
  );
}

function output(terms: Terms, table: Table<Term>): Table<Regex> {
  return table.map((row) => row.map((cell) => terms.output(cell)));
}
