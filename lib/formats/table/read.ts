import { quote } from "../../automata/defect-list";
import { EPSILON, type Transition } from "../../automata/machine";
import { isCleanText } from "../../automata/symbols";
import { attempt, type FoundMachine, type MachineReading, type ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import { meantSymbol } from "../signs";
import { tidyText } from "../text";
import { frameOf, type Frame } from "./frame";
import { contentLines, gridsOf, type Grid } from "./grid";
import { aroundLatexTable, hasLatexTable, latexGrid } from "./latex";
import { isMoveList, readMoveList } from "./move-list";
import { splitNotes, type Notes } from "./notes";
import { markedTargetReader, withCircled, withDeclared } from "./other-marks";
import { readRowHead, type RowHead } from "./state-signs";
import { nameOf } from "./targets";

const NO_STATES = { alphabet: [], states: [], start: [], accept: [], transitions: [] };

/**
 * Reads a transition table, with its cells apart by tabs, bars, semicolons, commas or spaces, or
 * in LaTeX. A list of moves is read too.
 */
export function readTable(source: string, options: ReadOptions = {}): MachineReading {
  const text = tidyText(source).replaceAll("\u00a0", " ");
  if (isMoveList(text)) return attempt(() => readMoveList(text, options));
  if (hasLatexTable(text))
    return attempt(() => readGrid(latexGrid(text), splitNotes(aroundLatexTable(text)), options));
  const notes = splitNotes(text);
  let likeliest: MachineReading | undefined;
  if (contentLines(notes.table).length > 0) {
    for (const grid of gridsOf(notes.table)) {
      const reading = attempt(() => readGrid(grid, notes, options));
      if (reading.ok) return reading;
      likeliest ??= reading;
    }
  } else if (options.unfinished && contentLines(text).length === 0) {
    return { ok: true, format: "table", machine: NO_STATES, warnings: [] };
  }
  return likeliest ?? { ok: false, errors: [{ message: "The table is empty." }] };
}

function readGrid(grid: Grid, notes: Notes, options: ReadOptions): FoundMachine {
  const remarks = new Remarks(options);
  const frame = withMeantSymbols(frameOf(grid, options.alphabet), options, remarks);
  const alphabet = readAlphabet(frame, remarks);
  const heads = withDeclared(
    withCircled(readHeads(frame, remarks), frame, remarks),
    notes,
    remarks,
  );
  for (const { message, line } of notes.warnings) remarks.warn(message, line);
  for (const heading of frame.remarks) {
    remarks.warn(
      `The column ${quote(heading)} is read as remarks, and left out.`,
      frame.headingLine,
    );
  }
  checkWidths(frame, grid, remarks);
  // Cells under the wrong headings would only add errors that mislead.
  remarks.settle();

  const namesOf = (rows: RowHead[]): string[] => rows.map(({ token }) => nameOf(token));
  const machine = {
    alphabet,
    states: namesOf(heads),
    start: namesOf(heads.filter(({ start }) => start)),
    accept: namesOf(heads.filter(({ stars }) => stars > 0)),
    transitions: readMoves(frame, heads, remarks),
  };
  if (machine.start.length === 0) {
    const message = "No state is marked as the start. Put → or -> before its name.";
    remarks.unfinished(message, frame.rows[0]?.line ?? frame.headingLine);
  }
  if (machine.accept.length === 0 && heads.length > 0) {
    remarks.warn("No state is marked as accepting with *, so every word is rejected.");
  }
  return { format: "table", machine, warnings: remarks.settle() };
}

function withMeantSymbols(frame: Frame, { alphabet }: ReadOptions, remarks: Remarks): Frame {
  const letters = frame.columns
    .flat()
    .filter((symbol) => symbol.toLowerCase() !== symbol.toUpperCase());
  // A word processor makes a capital of the first letter in each cell.
  const isCapitalised =
    alphabet !== undefined && !letters.some((letter) => alphabet.includes(letter));
  const meant = (symbol: string): string => {
    const small = symbol.toLowerCase();
    if (small === symbol || !isCapitalised || !alphabet.includes(small)) {
      return meantSymbol(symbol, alphabet, remarks, frame.headingLine);
    }
    remarks.warn(`"${symbol}" is read as "${small}".`, frame.headingLine);
    return small;
  };
  return { ...frame, columns: frame.columns.map((symbols) => symbols.map(meant)) };
}

function readAlphabet(frame: Frame, remarks: Remarks): string[] {
  const symbols = new Set<string>();
  for (const symbol of frame.columns.flat()) {
    if (symbols.has(symbol)) {
      remarks.error(`${quote(symbol || "ε")} heads more than one column.`, frame.headingLine);
    }
    symbols.add(symbol);
  }
  return [...symbols].filter((symbol) => symbol !== EPSILON);
}

function readHeads({ rows }: Frame, remarks: Remarks): RowHead[] {
  const lines = new Map<string, number>();
  return rows.map(({ line, cells }) => {
    const head = readRowHead(cells[0] ?? "");
    const name = nameOf(head.token);
    const report = (fault: string): void => remarks.error(`State ${quote(name)} ${fault}.`, line);
    if (head.token === "") remarks.error("This row does not begin with a state's name.", line);
    else if (lines.has(name)) report(`already has a row, on line ${lines.get(name)}`);
    else if (!isCleanText(name)) report("has a NUL or a broken character in its name");
    else if (head.stars > 1) report("has more than one star. One marks it as accepting");
    lines.set(name, line);
    return head;
  });
}

function checkWidths({ columns, rows }: Frame, { separator }: Grid, remarks: Remarks): void {
  const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;
  for (const { line, cells } of rows) {
    const width = cells.length - 1;
    if (width === columns.length) continue;
    const has = `The row of ${quote(cells[0])} has ${count(width, "cell")} after the name`;
    const message = `${has}, but the table has ${count(columns.length, "heading")}.`;
    if (width > columns.length) remarks.error(message, line);
    // Editors strip the tabs at the end of a line.
    else if (separator === "tab") remarks.warn(`${message} The rest are read as ∅.`, line);
    else remarks.error(`${message} Write - or ∅ where there is no move.`, line);
  }
}

function readMoves({ columns, rows }: Frame, heads: RowHead[], remarks: Remarks): Transition[] {
  const targetsOf = markedTargetReader(heads, remarks);
  const states = new Set(heads.map(({ token }) => nameOf(token)));
  const moves: Transition[] = [];
  for (const [index, { line, cells }] of rows.entries()) {
    const from = nameOf(heads[index]!.token);
    for (const [column, cell] of cells.slice(1).entries()) {
      for (const to of new Set(targetsOf(cell, line))) {
        remarks.expand(columns[column]!.length, line);
        if (states.has(to)) for (const symbol of columns[column]!) moves.push([from, symbol, to]);
        else remarks.error(`State ${quote(from)} moves to ${quote(to)}, which has no row.`, line);
      }
    }
  }
  return moves;
}
