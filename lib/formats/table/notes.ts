// The lines around a table that are no part of it: a legend, "Final states: r", or a sentence.
import type { Remark } from "../reading";
import { readDeclaration, statementsOf, type Declarations } from "./declarations";
import { contentLines } from "./grid";
import { ACCEPTING, ACCEPTING_WORD, START, START_WORD } from "./state-signs";

const FILLER =
  /\b(?:legend|key|note|where|here|and|the|an?|is|are|(?:mark|denote|indicate|mean)s?|states?)\b|[()[\]`"'\\:=,;.]/gi;
const ENTRY = `(?:${START}) ${START_WORD}|${START_WORD} (?:${START})|${ACCEPTING} ${ACCEPTING_WORD}|${ACCEPTING_WORD} ${ACCEPTING}`;
const LEGEND = new RegExp(`^(?:(?:${ENTRY}) ?){1,2}$`, "i");
const COMMON_WORD = /\b(?:is|are|the|of|for|means?|where|note|this|states?)\b/gi;
const LONGEST_NOTE = 300;

export interface Notes {
  /** With the notes' lines left blank, so that the others keep their numbers. */
  readonly table: string;
  readonly declared: Pick<Declarations, "start" | "accept">;
  readonly warnings: readonly Remark[];
}

export function splitNotes(text: string): Notes {
  const lines = text.split("\n");
  const declared: Declarations = {};
  const warnings: Remark[] = [];
  const lastGap = lines.findLastIndex((line, at) => line.trim() === "" && lines[at + 1]?.trim());
  const lastBarred = lines.findLastIndex((line) => /^\s*\|.*\|\s*$/.test(line));
  const isBelow = (at: number): boolean => at > lastGap && lastGap > 1 && lines.length - at < 10;

  const kept = lines.map((whole, at) => {
    // A spreadsheet pads a note with separators, and quotes it if it has a comma.
    const line = whole.length > LONGEST_NOTE ? "" : whole.replace(/^[\s,;"]+|[\s,;"]+$/g, "");
    if (line === "" || /[\t|]/.test(line)) return whole;
    if (isLegend(line, text)) return "";
    const statements = statementsOf(line).map(readDeclaration);
    if (statements.every((one) => one?.[0] === "start" || one?.[0] === "accept")) {
      for (const [part, names] of statements.filter((one) => one !== undefined)) {
        declared[part] = { names: [...(declared[part]?.names ?? []), ...names], line: at + 1 };
      }
      return "";
    }
    const isSentence = !/\S[,;]\S|"/.test(line) && new Set(line.match(COMMON_WORD)).size > 1;
    const isUnderBars =
      lastBarred > 0 && at > lastBarred && contentLines(line).length > 0 && line.includes(" ");
    if (!isUnderBars && !(isSentence && isBelow(at))) return whole;
    warnings.push({ message: "This sentence is not read as part of the table.", line: at + 1 });
    return "";
  });
  return { table: kept.join("\n"), declared, warnings };
}

function isLegend(line: string, text: string): boolean {
  const bare = line
    .replace(/^[-•] /, "")
    .replace(FILLER, " ")
    .replace(/\s+/g, " ")
    .trim();
  if (!LEGEND.test(bare)) return false;
  // `* accept` is a row, if it has no more than its name and a cell moves to it.
  const word = /^\S+ (\w+)$/.exec(line)?.[1];
  return word === undefined || text.split(word).length === 2;
}
