import { withPositions } from "../../../drawing/placement";
import { TURING } from "../../../drawing/turing-sort";
import { fitsJflap, writeJflapTuring } from "../../../formats/jflap/write-turing";
import { writeTypedJson } from "../../../formats/json/write";
import { ReadError, refuse } from "../../../formats/reading";
import { TURING_FILES } from "../../../formats/turing/files";
import { readTyped } from "../../../formats/typed/read";
import { tapeSymbols } from "../../../turing/machine";
import type { AnswerFile } from "../../contract";
import type { TuringAnswer } from "./form";
import type { TuringSpec } from "./spec";

export const answerFile: AnswerFile<TuringSpec, TuringAnswer> = {
  /** For JFLAP if it can hold the machine just as it is. */
  write({ machine }) {
    const fits =
      machine.leftEdge === "none" &&
      tapeSymbols(machine).every(fitsJflap) &&
      !machine.transitions.some(({ from }) => machine.reject.includes(from));
    return fits
      ? { extension: "jff", text: writeJflapTuring(withPositions(machine, TURING)) }
      : { extension: "json", text: writeTypedJson(machine) };
  },

  read(bytes, { alphabet }, dialect) {
    const reading = readTyped(bytes, [TURING_FILES], { alphabet });
    if (!reading) refuse("This is not a Turing machine from JFLAP, in JSON or as text.");
    if (!reading.ok) throw new ReadError(reading.errors);
    return { answer: { machine: reading.typed }, dialect, warnings: reading.warnings };
  },
};
