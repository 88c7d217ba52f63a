import { Budget } from "../../automata/budget";
import { quote } from "../../automata/defect-list";
import { freshName } from "../../automata/names";
import { isSymbol } from "../../automata/symbols";
import { TURING } from "../../drawing/turing-sort";
import { turingDefects } from "../../turing/defects";
import { Engine } from "../../turing/engine";
import { BLANK, tapeCount, tapeSymbols } from "../../turing/machine";
import type { Direction, TuringMachine, TuringMove } from "../../turing/machine";
import { runWord } from "../../turing/run";
import { shortLength, wordsUpTo } from "../../turing/test-words";
import { WriteError } from "../output-formats";
import { escapeXml, fitsXml } from "../xml-text";
import { writeJflapDrawing } from "./write";

const EDGE_TRIAL = { words: 1000, longest: 12, steps: 2000 };
const EDGE_MARK = "left edge";

/** JFLAP gives `~`, `!`, `}` and `□` meanings of their own. */
export function fitsJflap(symbol: string): boolean {
  return symbol === BLANK || (isSymbol(symbol) && fitsXml(symbol) && !"~!}□".includes(symbol));
}

/** A machine that does in JFLAP what this one does here. */
export function inJflapTerms(machine: TuringMachine): TuringMachine {
  const unfit = machine.alphabet.find((symbol) => !fitsJflap(symbol));
  if (unfit) throw new WriteError(`A JFLAP file cannot hold the input symbol ${quote(unfit)}.`);
  const transitions = machine.transitions.filter(({ from }) => !machine.reject.includes(from));
  const halting = { ...machine, transitions };
  return withShortSymbols(meetsEdge(halting) ? withEdgeMark(halting) : halting);
}

/** JFLAP's tape has no edge, which matters only to a machine that runs into it. */
function meetsEdge(machine: TuringMachine): boolean {
  if (machine.leftEdge === "none" || turingDefects(machine).length > 0) return false;
  const { alphabet } = machine;
  const engine = new Engine(machine);
  return wordsUpTo(
    alphabet,
    shortLength(alphabet.length, EDGE_TRIAL.longest, EDGE_TRIAL.words),
  ).some((word) => {
    runWord(engine, word, EDGE_TRIAL.steps, new Budget());
    return engine.bumps > 0;
  });
}

/** It first writes a mark before the input, and steps back from it whenever it comes there. */
function withEdgeMark(machine: TuringMachine): TuringMachine {
  if (machine.leftEdge === "reject" || tapeCount(machine) > 1) {
    throw new WriteError(
      "This machine relies on the left edge of its tape, which JFLAP's tape does not have. Export it as JSON.",
    );
  }
  const { states, alphabet, accept, reject } = machine;
  const [begin, mark] = ["begin", "mark"].map((name) => freshName(name, new Set(states))) as [
    string,
    string,
  ];
  const edge = freshName(EDGE_MARK, new Set(tapeSymbols(machine)));
  const move = (
    from: string,
    read: string,
    write: string,
    way: Direction,
    to: string,
  ): TuringMove => ({ from, read: [read], write: [write], move: [way], to });
  const entered = machine.transitions.flatMap(({ move: [way], to }) => (way === "L" ? [to] : []));
  const bouncing = states.filter(
    (state) => entered.includes(state) && ![...accept, ...reject].includes(state),
  );
  return {
    ...machine,
    states: [begin, mark, ...states],
    start: [begin],
    leftEdge: "none",
    transitions: [
      ...[BLANK, ...alphabet].map((symbol) => move(begin, symbol, symbol, "L", mark)),
      move(mark, BLANK, edge, "R", machine.start[0]!),
      ...machine.transitions,
      ...bouncing.map((state) => move(state, edge, edge, "R", state)),
    ],
  };
}

function withShortSymbols(machine: TuringMachine): TuringMachine {
  const symbols = tapeSymbols(machine);
  const spare = [..."$@%ABCDEFGHIJKLMNOPQRSTUVWXYZ"].filter((sign) => !symbols.includes(sign));
  const short = new Map(
    symbols.filter((symbol) => !fitsJflap(symbol)).map((symbol, i) => [symbol, spare[i]]),
  );
  if (short.size > spare.length)
    throw new WriteError("A JFLAP file cannot hold so many symbols of several characters.");
  const renamed = (all: readonly string[]): string[] =>
    all.map((symbol) => short.get(symbol) ?? symbol);
  const transitions = machine.transitions.map((move) => ({
    ...move,
    read: renamed(move.read),
    write: renamed(move.write),
  }));
  return { ...machine, transitions };
}

/** For a machine in JFLAP's terms, with a position for every state. Comments keep what JFLAP lacks. */
export function writeJflapTuring(machine: TuringMachine): string {
  const tapes = tapeCount(machine);
  const rejecting = machine.reject.map((state) => machine.states.indexOf(state));
  const field = (name: string, text: string | undefined, tape: number): string => {
    const tag = tapes > 1 ? `${name} tape="${tape + 1}"` : name;
    return text ? `<${tag}>${escapeXml(text)}</${name}>` : `<${tag}/>`;
  };
  return writeJflapDrawing("turing", machine, TURING, {
    header: [
      ...(tapes > 1 ? [`<tapes>${tapes}</tapes>`] : []),
      ...(machine.leftEdge === "none" ? [] : [`<!--Left edge: ${machine.leftEdge}-->`]),
      ...(rejecting.length > 0 ? [`<!--Rejecting: ${rejecting.join(" ")}-->`] : []),
    ],
    fieldsOf: ({ read, write, move }) =>
      read.flatMap((symbol, tape) => [
        field("read", symbol, tape),
        field("write", write[tape], tape),
        field("move", move[tape], tape),
      ]),
  });
}
