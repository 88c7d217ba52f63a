import { quote } from "../../automata/defect-list";
import { EPSILON } from "../../automata/machine";
import type { Notation } from "../../automata/notation";
import { isSymbol } from "../../automata/symbols";
import { ACCEPT_BY, stackSymbols, type Pda, type PdaTransition } from "../../context-free/pda";
import { printLabel, readLabel } from "../../context-free/pushdown/label";
import { EMPTY_SIGN } from "../../context-free/text/signs";
import { cleanPda } from "../../context-free/validate-pda";
import { isArrowText, loneStates, readArrowLines, writeArrowLines } from "../arrow-text";
import { Remarks } from "../remarks";

const FIELDS = ["alphabet", "states", "start", "accept", "accept by", "stack", "stack symbols"];
const HELP =
  'A line is an arrow such as "q0 -> q1: a, X -> YX", or starts with "start:", "accept:", "stack:", "accept by:" or "alphabet:".';
/** Up to the next bar that is not escaped. */
const LABEL = /(?:\\.|[^|\\]|\\$)+/gu;

const STACK_LINE = /^[ \t]*(?:stack|accept by)[ \t]*:/im;
const POPS_NOTHING = new RegExp(`, *(?:${EMPTY_SIGN}|eps|epsilon|lambda) *(?:->|[→/;,])`, "u");

/** A Turing machine is written alike. A stack that starts empty needs a move that pops nothing. */
export function isPdaText(text: string): boolean {
  return isArrowText(text) && (STACK_LINE.test(text) || POPS_NOTHING.test(text));
}

/**
 * A line for each arrow, such as `q0 -> q1: a, Z -> AZ | b, A -> ε`, and lines such as `stack: Z`.
 * The machine may have defects. Throws `ReadError`.
 */
export function readPdaText(text: string, notation?: Notation): Pda {
  const remarks = new Remarks({});
  const { fields, arrows } = readArrowLines(text, FIELDS, HELP, remarks);
  const field = (name: string): string[] => fields.get(name)?.values ?? [];
  const way = fields.get("accept by");
  const acceptBy = ACCEPT_BY.find((name) => name === (way?.values.join() ?? "state"));
  if (way && !acceptBy) {
    const typed = quote(way.values.join(" "));
    remarks.error(`A machine accepts by state, empty or both, not by ${typed}.`, way.line);
  }
  const style = { notation, stackSymbols: [...field("stack"), ...field("stack symbols")] };
  const transitions = arrows.flatMap(({ from, to, labels, line }) => {
    const texts = labels.match(LABEL) ?? [];
    if (texts.length === 0) remarks.error("This arrow has no move after its colon.", line);
    return texts.flatMap((label): PdaTransition[] => {
      const reading = readLabel(label, style);
      if (!reading.ok) remarks.error(reading.message, line);
      return reading.ok ? [{ from, ...reading.label, to }] : [];
    });
  });
  remarks.settle();
  const [start, accept] = [field("start"), field("accept")];
  const ends = transitions.flatMap(({ from, to }) => [from, to]);
  const reads = transitions.map(({ read }) => read).filter((read) => read !== EPSILON);
  return cleanPda({
    type: "pda",
    alphabet: fields.has("alphabet") ? field("alphabet") : reads,
    states: [...new Set([...start, ...ends, ...accept, ...field("states")])],
    ...{ start, accept, stackStart: field("stack"), acceptBy: acceptBy!, transitions },
  });
}

/** It has no place for positions. */
export function writePdaText(pda: Pda, notation?: Notation): string {
  const { alphabet, start, accept, stackStart, acceptBy, transitions } = pda;
  const style = { notation, stackSymbols: stackSymbols(pda) };
  const fields = {
    ...{ alphabet, states: loneStates(pda, [...start, ...accept]), start, accept },
    "accept by": acceptBy === "state" ? [] : [acceptBy],
    stack: stackStart,
    "stack symbols": style.stackSymbols.filter((s) => !isSymbol(s) && !stackStart.includes(s)),
  };
  return writeArrowLines(fields, transitions, (moves) =>
    moves.map((move) => printLabel(move, style).replaceAll("|", "\\|")),
  );
}
