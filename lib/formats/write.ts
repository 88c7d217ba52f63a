import type { Machine } from "../automata/machine";
import { DEFAULT_NOTATION, type Notation } from "../automata/notation";
import { autoLayout } from "../drawing/auto-layout";
import { withPositions } from "../drawing/placement";
import { buildScene } from "../drawing/scene";
import { withOneStart, writeJflap } from "./jflap/write";
import { writeJson } from "./json/write";
import type { OutputFormat } from "./output-formats";
import { writeDot } from "./pictures/dot";
import { writeSvg } from "./pictures/svg";
import { writeTikz } from "./pictures/tikz";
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
    case "dot":
      return writeDot(machine, notation);
    case "jff":
      return writeJflap(await placed(withOneStart(machine), notation));
    case "svg":
      return writeSvg(buildScene(await placed(machine, notation), notation));
    case "tikz":
      return writeTikz(buildScene(await placed(machine, notation), notation));
  }
}

/** A drawing keeps the positions that its author gave it. */
async function placed(machine: Machine, notation: Notation): Promise<Machine> {
  return machine.layout?.states.length ? withPositions(machine) : autoLayout(machine, notation);
}
