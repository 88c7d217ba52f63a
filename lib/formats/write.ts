import type { Machine } from "../automata/machine";
import { DEFAULT_NOTATION, type Notation } from "../automata/notation";
import { FINITE } from "../drawing/sort";
import { withOneStart, writeJflap } from "./jflap/write";
import { writeJson } from "./json/write";
import type { OutputFormat } from "./output-formats";
import { placed, writePicture } from "./pictures/write";
import { writeTable } from "./table/write";

/** The text of a file. It is asynchronous since a picture may need Graphviz, loaded on demand. */
export async function writeMachine(
  machine: Machine,
  format: OutputFormat,
  notation: Notation = DEFAULT_NOTATION,
): Promise<string> {
  switch (format) {
    case "json":
      return writeJson(machine);
    case "table":
      return writeTable(machine, notation);
    case "jff":
      return writeJflap(await placed(withOneStart(machine), notation, FINITE));
    default:
      return writePicture(machine, format, notation, FINITE);
  }
}
