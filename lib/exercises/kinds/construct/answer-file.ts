import type { Dialect } from "../../../automata/notation";
import { withPositions } from "../../../drawing/placement";
import { withOneStart, writeJflap } from "../../../formats/jflap/write";
import { writeJson } from "../../../formats/json/write";
import { readOrThrow } from "../../../formats/offline";
import { WriteError } from "../../../formats/output-formats";
import type { FoundMachine, FoundRegex } from "../../../formats/reading";
import type { AnswerFile, FoundAnswer } from "../../contract";
import type { ConstructAnswer } from "./shapes";
import type { ConstructSpec } from "./spec";

export const answerFile: AnswerFile<ConstructSpec, ConstructAnswer> = {
  write(answer) {
    if ("regex" in answer) {
      return { extension: "txt", text: `${answer.regex.replace(/[\r\n]+/g, " ")}\n` };
    }
    try {
      return { extension: "jff", text: writeJflap(withPositions(withOneStart(answer.machine))) };
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
      return { extension: "json", text: writeJson(answer.machine) };
    }
  },

  read: (bytes, { alphabet }, dialect) =>
    answerIn(readOrThrow(bytes, { alphabet, dialect }), dialect),
};

export function answerIn(found: FoundMachine | FoundRegex, dialect: Dialect): FoundAnswer {
  const { warnings } = found;
  return "regex" in found
    ? { answer: { regex: found.regex }, dialect: found.dialect, warnings }
    : { answer: { machine: found.machine }, dialect, warnings };
}
