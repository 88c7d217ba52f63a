import { EPSILON, type Machine } from "../../automata/machine";
import { DEFAULT_NOTATION, showSet, type Notation } from "../../automata/notation";
import { symbolRange } from "../../automata/symbol-range";
import { columnsOf, movesOf } from "../../drawing/edges";
import { alignColumns } from "../columns";
import { spellsEmptyWord } from "../signs";
import { isWordMark } from "./state-signs";
import { meansNothing, setKey } from "./targets";
import { quoted } from "./tokens";

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{N}\p{M}_'′.-]*`;
const LIST = `${NAME}(?:,${NAME})*`;
const PLAIN_NAME = new RegExp(`^${NAME}$`, "u");
const SET_NAME = new RegExp(String.raw`^(?:∅|\{${LIST}\}|\[${LIST}\]|\(${LIST}\))$`, "u");
const PLAIN_SYMBOL = /^[\p{L}\p{N}+\-.!$&'()/:<=@^~]$/u;
const SHORTEST_RANGE = 5;

/** A table in columns, which `readTable` reads back as the same machine, without its layout. */
export function writeTable(machine: Machine, notation: Notation = DEFAULT_NOTATION): string {
  const cellOf = cellWriter(machine, notation);
  const symbols = columnsOf(machine);
  const columns = joinRanges(
    symbols.map((symbol) => ({
      symbols: [symbol],
      cells: machine.states.map((state) => cellOf(state, symbol)),
    })),
  );
  const emptyWord = symbols.includes(notation.emptyWord) ? "eps" : notation.emptyWord;
  const headings = columns.map(({ symbols }) => headingOf(symbols, emptyWord));

  const [start, accept] = [new Set(machine.start), new Set(machine.accept)];
  const marks = machine.states.map(
    (state) => (start.has(state) ? "→" : "") + (accept.has(state) ? "*" : ""),
  );
  const indent = marks.some((mark) => mark.length > 1) ? 2 : 1;
  const rows = machine.states.map((state, row) => [
    marks[row]!.padStart(indent) + rowToken(state),
    ...columns.map(({ cells }) => cells[row]!),
  ]);
  return alignColumns([[`${" ".repeat(indent)}δ`, ...headings], ...rows]);
}

function isPlain(name: string): boolean {
  return PLAIN_NAME.test(name) && !meansNothing(name) && !/^[δΔ𝛿]$/u.test(name);
}

function rowToken(name: string): string {
  return isPlain(name) || (SET_NAME.test(name) && !isWordMark(name)) ? name : quoted(name);
}

function cellWriter(machine: Machine, notation: Notation): (from: string, on: string) => string {
  const targetsOf = movesOf(machine);
  const order = new Map(machine.states.map((state, index) => [state, index]));
  const namedSets = new Set(machine.states.map((state) => setKey(rowToken(state))));
  return (from, symbol) => {
    const names = [...new Set(targetsOf(from, symbol))];
    if (names.length === 0) return order.has("∅") ? "-" : "∅";
    if (names.length === 1) return rowToken(names[0]!);
    names.sort((p, q) => (order.get(p) ?? 0) - (order.get(q) ?? 0));
    const members = names.map((name) => (isPlain(name) ? name : quoted(name)));
    const set = showSet(members, notation);
    // Bare, it would be taken for the one state that is named by this set.
    return namedSets.has(setKey(set)) ? showSet(names.map(quoted), notation) : set;
  };
}

interface Column {
  readonly symbols: readonly string[];
  readonly cells: readonly string[];
}

/** Ten digits that all do the same share the column `0-9`. */
function joinRanges(columns: readonly Column[]): Column[] {
  const runs: Column[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run && continues(run, column)) run.push(column);
    else runs.push([column]);
  }
  return runs.flatMap((run) =>
    run.length < SHORTEST_RANGE
      ? run
      : [{ symbols: run.flatMap(({ symbols }) => symbols), cells: run[0]!.cells }],
  );
}

function continues(run: readonly Column[], next: Column): boolean {
  const { symbols, cells } = run[0]!;
  return (
    symbolRange(symbols[0]!, next.symbols[0]!)?.length === run.length + 1 &&
    cells.every((cell, row) => cell === next.cells[row])
  );
}

function headingOf(symbols: readonly string[], emptyWord: string): string {
  const [first = EPSILON] = symbols;
  if (symbols.length > 1) return `${first}-${symbols.at(-1)}`;
  if (first === EPSILON) return emptyWord;
  return PLAIN_SYMBOL.test(first) && !spellsEmptyWord(first) ? first : quoted(first);
}
