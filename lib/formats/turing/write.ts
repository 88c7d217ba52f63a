import { DEFAULT_NOTATION, type Notation } from "../../automata/notation";
import { TURING } from "../../drawing/turing-sort";
import type { TuringMachine } from "../../turing/machine";
import { inJflapTerms, writeJflapTuring } from "../jflap/write-turing";
import { writeTypedJson } from "../json/write";
import type { OutputFormat } from "../output-formats";
import { placed, writePicture } from "../pictures/write";
import { writeTuringText } from "./text";

export async function writeTuring(
  machine: TuringMachine,
  format: OutputFormat | "text",
  notation: Notation = DEFAULT_NOTATION,
): Promise<string> {
  if (format === "json") return writeTypedJson(machine);
  if (format === "text" || format === "table") return writeTuringText(machine);
  if (format === "jff")
    return writeJflapTuring(await placed(inJflapTerms(machine), notation, TURING));
  return writePicture(machine, format, notation, TURING);
}
