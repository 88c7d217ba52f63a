import type { Defect } from "../../automata/defect";
import { sortedSymbols } from "../../automata/symbols";
import { ACCEPT_BY_WORDS, type Pda } from "../../context-free/pda";
import { cleanPda, pdaDefects } from "../../context-free/validate-pda";
import { warnOfLoneAccepting } from "../arrow-text";
import { readJflapPda } from "../jflap/read-pda";
import type { Remarks } from "../remarks";
import type { FileType, Source } from "./contract";
import { lineInJson, refuseDefects } from "./defects";
import { isPdaText, readPdaText } from "./pda-text";

export const PDA_FILES: FileType<Pda> = {
  type: "pda",
  jflapTypes: ["pda"],
  readJson(root, source) {
    const pda = checked(root.value, source.remarks, lineInJson(root, "transitions"));
    return asStated(pda, source, (field) => root.at(field).line());
  },
  readText(text, source) {
    if (!isPdaText(text)) return undefined;
    const { alphabet, acceptBy } = source.options;
    const read = readPdaText(text);
    warnOfLoneAccepting(read, source.remarks);
    const pda = {
      ...read,
      alphabet: sortedSymbols(read.alphabet, alphabet ?? []),
      acceptBy: acceptBy && !/^[ \t]*accept by\s*:/im.test(text) ? acceptBy : read.acceptBy,
    };
    return asStated(checked(pda, source.remarks), source);
  },
  readJflap: (file, { options, remarks }) => checked(readJflapPda(file, options, remarks), remarks),
};

/** For the formats that can say how a machine accepts. */
function asStated(
  pda: Pda,
  { options, remarks }: Source,
  lineOf?: (field: string) => number | undefined,
): Pda {
  if (pda.start.length === 0)
    remarks.unfinished("The machine has no start state.", lineOf?.("start"));
  if (options.acceptBy && options.acceptBy !== pda.acceptBy) {
    const way = ACCEPT_BY_WORDS[pda.acceptBy];
    remarks.warn(`This file says that it accepts by ${way}, and is read so.`, lineOf?.("acceptBy"));
  }
  return pda;
}

/** A missing start state is left to the caller, since an editor opens such a file. */
function checked(
  json: unknown,
  remarks: Remarks,
  lineOf?: (defect: Defect) => number | undefined,
): Pda {
  remarks.settle();
  const defects = pdaDefects(json).filter(({ code }) => code !== "no-start");
  return defects.length > 0 ? refuseDefects(defects, lineOf) : cleanPda(json as Pda);
}
