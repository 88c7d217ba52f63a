import { DEFAULT_NOTATION, type Notation } from "../../automata/notation";
import type { Grammar } from "../../context-free/grammar";
import { ACCEPT_BY_WORDS, type Pda } from "../../context-free/pda";
import { notationFor } from "../../context-free/pushdown/books";
import { printLabel, printStack } from "../../context-free/pushdown/label";
import { printGrammar } from "../../context-free/text/print";
import { PUSHDOWN } from "../../drawing/pushdown";
import { alignColumns } from "../columns";
import { writeJflapGrammar } from "../jflap/write-grammar";
import { inJflapTerms, writeJflapPda } from "../jflap/write-pda";
import { writeTypedJson } from "../json/write";
import { WriteError, type OutputFormat } from "../output-formats";
import { placed, writePicture } from "../pictures/write";
import { writePdaText } from "./pda-text";

export function writeGrammar(
  grammar: Grammar,
  format: OutputFormat | "text",
  notation?: Notation,
): string {
  if (format === "json") return writeTypedJson(grammar);
  if (format === "jff") return writeJflapGrammar(grammar);
  if (format === "text" || format === "table") return `${printGrammar(grammar, notation)}\n`;
  throw new WriteError(`A grammar has no ${format} form. It is written as text, json or jff.`);
}

export async function writePda(
  pda: Pda,
  format: OutputFormat | "text",
  given: Notation = DEFAULT_NOTATION,
): Promise<string> {
  const notation = notationFor(pda, given);
  if (format === "json") return writeTypedJson(pda);
  if (format === "text") return writePdaText(pda, notation);
  if (format === "table") return listMoves(pda, notation);
  if (format === "jff") return writeJflapPda(await placed(inJflapTerms(pda), notation, PUSHDOWN));
  return writePicture(pda, format, notation, PUSHDOWN);
}

/** For people to read. It is not read back. */
export function listMoves(pda: Pda, notation = notationFor(pda)): string {
  const facts = [
    `Start: ${pda.start.join(", ")}.`,
    `Stack at the start: ${printStack(pda.stackStart, { notation })}.`,
    `Accepts by ${ACCEPT_BY_WORDS[pda.acceptBy]}.`,
    ...(pda.acceptBy === "empty" ? [] : [`Final: ${pda.accept.join(", ") || "none"}.`]),
  ];
  const rows = pda.transitions.map((move) => [move.from, printLabel(move, { notation }), move.to]);
  return `${facts.join(" ")}\n${alignColumns([["From", "Move", "To"], ...rows])}`;
}
