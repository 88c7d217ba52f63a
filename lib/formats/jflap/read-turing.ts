import { XmlElement } from "@rgrove/parse-xml";
import { quote } from "../../automata/defect-list";
import { isSymbol, sortedSymbols } from "../../automata/symbols";
import { BLANK, DIRECTIONS, LEFT_EDGES, MOST_TAPES } from "../../turing/machine";
import type { TuringMachine, TuringMove } from "../../turing/machine";
import { refuse, type ReadOptions } from "../reading";
import type { Remarks } from "../remarks";
import { partsOf, readFrame, type Frame, type JflapFile } from "./frame";
import { childrenNamed, childText } from "./xml";

/** Reads anything, or writes what was read. */
export const ANY = "~";
const MOST_EXPANDED = 10_000;

export function readJflapTuring(
  file: JflapFile,
  options: ReadOptions,
  remarks: Remarks,
): TuringMachine {
  // JFLAP saves an ordinary state as a block too, with an empty machine inside.
  const elements = [...partsOf(file, "state"), ...partsOf(file, "block")];
  for (const element of elements) refuseNested(element, file);
  const { frame, endsOf } = readFrame(elements, file, remarks);
  const tapes = Number(childText(file.root, "tapes") ?? 1);
  if (!Number.isInteger(tapes) || tapes < 1 || tapes > MOST_TAPES) {
    refuse(
      `The number of tapes must be from 1 to ${MOST_TAPES}.`,
      file.lineOf(childrenNamed(file.root, "tapes")[0]!),
    );
  }
  const written = partsOf(file, "transition").flatMap((element) =>
    readMove(element, tapes, endsOf, (message) => remarks.error(message, file.lineOf(element))),
  );
  const stated = options.alphabet ?? (file.own.length > 0 ? file.own : undefined);
  const alphabet = stated ?? guessAlphabet(written, remarks);
  const named = written.flatMap(({ read, write }) => [
    ...read.map((text) => excluded(text) ?? text),
    ...write,
  ]);
  const symbols = sortedSymbols(
    [BLANK],
    alphabet,
    named.filter((symbol) => symbol !== ANY),
  );
  const transitions: TuringMove[] = [];
  for (const move of written) transitions.push(...spelledOut(move, symbols, transitions.length));

  const comment = (name: string): string[] =>
    new RegExp(`<!--${name}: ([\\w ]*)-->`).exec(file.text)?.[1]?.split(" ") ?? [];
  const [edge, rejecting] = [comment("Left edge")[0], comment("Rejecting")];
  const reject = frame.states.filter((_, index) =>
    rejecting.includes(elements[index]!.attributes.id ?? ""),
  );
  const { layout, ...states } = frame;
  return {
    ...{ type: "turing", alphabet, ...states, reject },
    leftEdge: LEFT_EDGES.find((one) => one === edge) ?? "none",
    transitions,
    ...(layout && { layout }),
  };
}

function refuseNested(block: XmlElement, file: JflapFile): void {
  const tag = childText(block, "tag")?.trim();
  const inner = tag ? partsOf(file, tag) : [];
  if (!inner.some(({ children }) => children.some((child) => child instanceof XmlElement))) return;
  const name = quote(block.attributes.name ?? tag);
  refuse(
    `${name} is a building block with a machine inside. Draw its states in the main machine.`,
    file.lineOf(block),
  );
}

/** With its wildcards as they stand in the file. */
function readMove(
  element: XmlElement,
  tapes: number,
  endsOf: Frame["endsOf"],
  report: (message: string) => void,
): TuringMove[] {
  const ends = endsOf(element);
  // A transition between blocks only looks at the tape.
  const between = element.attributes.block === "true";
  const field = (name: string, absent: string): string[] =>
    Array.from({ length: tapes }, (_, tape) => {
      const own = childrenNamed(element, name).filter(
        ({ attributes }) => Number(attributes.tape ?? 1) === tape + 1,
      );
      if (own.length > 1) report(`A transition has more than one <${name}> for a tape.`);
      return own[0]?.text.replace("□", BLANK) ?? absent;
    });
  const [read, write] = [field("read", BLANK), field("write", between ? ANY : BLANK)];
  const ways = field("move", between ? "S" : "").map((way) => way.trim());
  const move = ways.flatMap((way) => DIRECTIONS.filter((one) => one === way));
  const long = [...read.filter((text) => excluded(text) === undefined), ...write].find(
    (text) => text !== BLANK && !isSymbol(text),
  );
  const lost = ways.find((way) => !DIRECTIONS.some((one) => one === way));
  if (long?.includes("}"))
    report(
      `${quote(long)} stores a symbol in a variable. Give each symbol a transition of its own.`,
    );
  else if (long !== undefined)
    report(`A transition reads or writes ${quote(long)}, but a cell holds one character.`);
  else if (lost !== undefined) report(`A transition moves ${quote(lost)}, which is not L, R or S.`);
  else if (ends) return [{ from: ends.from, read, write, move, to: ends.to }];
  return [];
}

/** The x of `!x`, which reads anything but x. A lone `!` is what is left of "not the blank". */
function excluded(text: string): string | undefined {
  const rest = text.slice(1);
  return text.startsWith("!") && (rest === BLANK || isSymbol(rest)) ? rest : undefined;
}

function spelledOut(move: TuringMove, symbols: readonly string[], before: number): TuringMove[] {
  const choices = move.read.map((text) =>
    text === ANY || excluded(text) !== undefined
      ? symbols.filter((symbol) => symbol !== excluded(text))
      : [text],
  );
  if (before + choices.reduce((count, { length }) => count * length, 1) > MOST_EXPANDED) {
    refuse("With its wildcards spelled out, the machine has more than the limit of 10,000 moves.");
  }
  return choices
    .reduce<string[][]>(
      (reads, own) => reads.flatMap((read) => own.map((symbol) => [...read, symbol])),
      [[]],
    )
    .map((read) => ({
      ...move,
      read,
      write: move.write.map((text, i) => (text === ANY ? read[i]! : text)),
    }));
}

/**
 * JFLAP has no input alphabet. It is taken to be what the first tape reads, less the marks: symbols
 * that the machine writes over others, unless they are digits or the letters a to w.
 */
function guessAlphabet(moves: readonly TuringMove[], remarks: Remarks): string[] {
  const read = moves.map((move) => excluded(move.read[0]!) ?? move.read[0]!);
  const symbols = sortedSymbols(read.filter((symbol) => symbol !== BLANK && symbol !== ANY));
  const introduced = new Set(
    moves.flatMap(({ read, write }) => (read[0] === write[0] ? [] : [write[0]])),
  );
  const alphabet = symbols.filter((symbol) => !introduced.has(symbol) || /[\da-w]/.test(symbol));
  if (alphabet.length === 0) return symbols;
  if (alphabet.length < symbols.length) {
    remarks.warn(
      `The file does not say which symbols are input. They are taken to be ${alphabet.map(quote).join(", ")}.`,
    );
  }
  return alphabet;
}
