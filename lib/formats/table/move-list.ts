// A machine as a book defines one: its sets, and a line δ(p, a) = q for each move.
import { quote } from "../../automata/defect-list";
import { EPSILON, type Transition } from "../../automata/machine";
import { isCleanText } from "../../automata/symbols";
import { refuse, type FoundMachine, type ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import { meantSymbol } from "../signs";
import { listedIn, readDeclaration, statementsOf, type Declarations } from "./declarations";
import { contentLines } from "./grid";
import { readHeading } from "./headings";
import { withoutLatex } from "./latex";
import { readRowHead } from "./state-signs";
import { meansNothing, targetReader } from "./targets";
import { splitOutside } from "./tokens";

const MOVE = /^(?:[δΔ𝛿∂d]|delta) ?\((.*?)\) ?(?:=|->|→) ?(.*)$/u;
const ANY_MOVE = /(?:[δΔ𝛿∂]|delta|\bd) ?\(.{1,200}?\)[\s&$]*(?:=|->|→)/u;
/** `δ: Q × Σ → Q` says nothing about this machine. */
const SIGNATURE = /^(?:δ|delta) ?:(?: ?Q ?[×x].*)?$/;
const TUPLE = /^\w+ ?= ?[(⟨<](.*)[)⟩>]$/;

interface Move {
  readonly from: string;
  readonly symbols: readonly string[];
  readonly to: string;
  readonly line: number;
}

/** A table's title may quote a move, but only a list has them on most of its lines. */
export function isMoveList(text: string): boolean {
  if (!ANY_MOVE.test(text)) return false;
  const lines = linesOf(text).filter(({ text }) => !readDeclaration(text) && !TUPLE.test(text));
  return lines.filter(({ text }) => ANY_MOVE.test(text)).length * 2 >= lines.length;
}

function linesOf(text: string): { line: number; text: string }[] {
  const isLatex = /\\delta/.test(text);
  const plain = (line: string): string =>
    isLatex ? withoutLatex(line.replace(/&|\\(?:begin|end)\{.*?\}|\\[[\]]/g, " ")) : line.trim();
  return contentLines(text)
    .map(({ line, text }) => ({ line, text: plain(text) }))
    .filter(({ text }) => text !== "" && !SIGNATURE.test(text));
}

export function readMoveList(text: string, options: ReadOptions): FoundMachine {
  const remarks = new Remarks(options);
  const { moves, declared } = readStatements(text, options, remarks);
  const sources = moves.map(({ from }) => from);
  const marked = [...(declared.start?.names ?? []), ...(declared.accept?.names ?? [])];
  const targetsOf = targetReader([...(declared.states?.names ?? []), ...sources]);

  const transitions = moves.flatMap(({ from, symbols, to, line }) => {
    const targets = targetsOf(to);
    remarks.expand(targets.length * symbols.length, line);
    for (const name of [from, ...targets]) checkKnown(name, declared, remarks, line);
    return symbols.flatMap((symbol) => targets.map((target): Transition => [from, symbol, target]));
  });
  for (const { names, line } of [declared.start, declared.accept].filter((one) => !!one)) {
    for (const name of names) checkKnown(name, declared, remarks, line);
  }
  const used = transitions.flatMap(([from, , to]) => [from, to]);
  const states = [...new Set([...(declared.states?.names ?? []), ...sources, ...used, ...marked])];
  if (!states.every(isCleanText)) remarks.error("A state has a broken character in its name.", 1);

  let start = declared.start?.names ?? [];
  if (start.length === 0) {
    start = [states.find((state) => /^q_?0$|^q₀$/.test(state)) ?? states[0] ?? ""];
    remarks.warn(
      `No start state is named, so it is ${quote(start[0])}. For another, write "start: p".`,
    );
  }
  if (!declared.states && !start.some((state) => sources.includes(state))) {
    remarks.warn(`No move leaves the start state ${quote(start[0])}.`, declared.start?.line);
  }
  if (!declared.accept) {
    remarks.warn('No accepting states are named, so every word is rejected. Write "F = {r}".');
  }
  const listed = declared.alphabet?.names.flatMap(
    (name) => readHeading(name, options.alphabet) ?? [],
  );
  const symbols = new Set([...(listed ?? []), ...moves.flatMap((move) => move.symbols)]);
  const machine = {
    alphabet: [...symbols].filter((symbol) => symbol !== EPSILON),
    states,
    start: [...new Set(start)],
    accept: [...new Set(declared.accept?.names)],
    transitions: [...new Map(transitions.map((move) => [move.join("\0"), move])).values()],
  };
  return { format: "table", machine, warnings: remarks.settle() };
}

function checkKnown(name: string, { states }: Declarations, remarks: Remarks, line: number): void {
  if (states && !states.names.includes(name)) {
    remarks.error(`${quote(name)} is not among the states on line ${states.line}.`, line);
  } else if (/\s/.test(name) && !/^[{[(]/.test(name)) {
    remarks.error(`${quote(name)} is not one state's name.`, line);
  } else if (!states && readRowHead(name).token !== name) {
    remarks.error(`${quote(name)} has a mark. Write "start: p" and "F = {r}" instead.`, line);
  }
}

function readStatements(
  text: string,
  { alphabet }: ReadOptions,
  remarks: Remarks,
): { moves: Move[]; declared: Declarations } {
  const moves: Move[] = [];
  const declared: Declarations = {};
  for (const { line, text: whole } of linesOf(text)) {
    const tuple = splitOutside(TUPLE.exec(whole.replace(/,? where:?$|\.$/, ""))?.[1] ?? "", /,/);
    if (tuple.length === 5) {
      declareTuple(tuple, declared, line);
      continue;
    }
    for (const statement of statementsOf(whole)) {
      const [, given, to = ""] = MOVE.exec(statement) ?? [];
      const declaration = given === undefined && readDeclaration(statement);
      if (declaration) declared[declaration[0]] = { names: declaration[1], line };
      else if (given === undefined) {
        const message = `${quote(statement)} is not a move such as δ(p,a) = q, or a set such as F = {r}`;
        if (/[=→]|->/.test(statement)) remarks.error(`${message}.`, line);
        else remarks.warn(`${message}, and is left out.`, line);
      } else {
        const [from = "", on = "", more] = splitOutside(given, /,/);
        if (more !== undefined)
          refuse("These moves are a pushdown automaton's: they have three arguments.", line);
        if (/, ?[LRS] ?\)$/.test(to))
          refuse("These moves are a Turing machine's: they move a head.", line);
        const symbols = readHeading(on, alphabet)?.map((one) =>
          meantSymbol(one, alphabet, remarks, line),
        );
        const isOneTarget = meansNothing(to) || !/[=→]|->|[^,{\s] +[^,}\s]/.test(to);
        if (symbols && from !== "" && to !== "" && isOneTarget)
          moves.push({ from, symbols, to, line });
        else
          remarks.error(
            `${quote(statement)} is not a state and a symbol, and then where they lead.`,
            line,
          );
      }
    }
  }
  return { moves, declared };
}

/** `M = (Q, Σ, δ, p, {r})`. A bare letter in it only names a set that is given elsewhere. */
function declareTuple(tuple: readonly string[], declared: Declarations, line: number): void {
  const [states = "", alphabet = "", third = "", fourth = "", accept = ""] = tuple;
  for (const [part, value] of [
    ["states", states],
    ["alphabet", alphabet],
    ["accept", accept],
  ] as const) {
    if (/^[{∅]/.test(value)) declared[part] ??= { names: listedIn(value), line };
  }
  // Some books put the start state before δ.
  declared.start ??= { names: listedIn(/^(?:[δΔ𝛿∂]|delta)$/u.test(fourth) ? third : fourth), line };
}
