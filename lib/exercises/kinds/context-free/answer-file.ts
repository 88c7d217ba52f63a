import { printGrammar } from "../../../context-free/text/print";
import { writeTypedJson } from "../../../formats/json/write";
import { ReadError, refuse } from "../../../formats/reading";
import type { FileType } from "../../../formats/typed/contract";
import { GRAMMAR_FILES } from "../../../formats/typed/grammar-files";
import { PDA_FILES } from "../../../formats/typed/pda-files";
import { readTyped } from "../../../formats/typed/read";
import type { AnswerFile } from "../../contract";
import { ANSWER_NAMES, type Built, type ContextFreeAnswer } from "./form";
import type { ContextFreeSpec } from "./spec";

const TYPES: readonly FileType<Built>[] = [GRAMMAR_FILES, PDA_FILES];

export const answerFile: AnswerFile<ContextFreeSpec, ContextFreeAnswer> = {
  /** JFLAP's files cannot say how a machine accepts, or what its stack starts with. */
  write: (answer) =>
    "grammar" in answer
      ? { extension: "txt", text: `${answer.grammar.trimEnd()}\n` }
      : { extension: "json", text: writeTypedJson(answer.machine) },

  read(bytes, { answer, alphabet, rules: { acceptBy } }, dialect) {
    const reading = readTyped(bytes, TYPES, { alphabet, acceptBy });
    if (!reading) refuse(`This is not a ${ANSWER_NAMES[answer]}.`);
    if (!reading.ok) throw new ReadError(reading.errors);
    const { typed, warnings } = reading;
    const found = typed.type === "grammar" ? { grammar: printGrammar(typed) } : { machine: typed };
    return { answer: found, dialect, warnings };
  },
};
