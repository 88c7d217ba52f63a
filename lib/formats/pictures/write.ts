import type { Notation } from "../../automata/notation";
import { autoLayout } from "../../drawing/auto-layout";
import { withPositions } from "../../drawing/placement";
import { buildScene } from "../../drawing/scene";
import type { Drawing, Sort } from "../../drawing/sort";
import { writeDot } from "./dot";
import { writeSvg } from "./svg";
import { writeTikz } from "./tikz";

/** A picture of a machine of any sort. */
export async function writePicture(
  machine: Drawing,
  format: "dot" | "svg" | "tikz",
  notation: Notation,
  sort: Sort,
): Promise<string> {
  if (format === "dot") return writeDot(machine, notation, sort);
  const scene = buildScene(await placed(machine, notation, sort), notation, sort);
  return format === "svg" ? writeSvg(scene) : writeTikz(scene);
}

/** A drawing keeps the positions that its author gave it. */
export async function placed<D extends Drawing>(
  machine: D,
  notation: Notation,
  sort: Sort,
): Promise<D> {
  return machine.layout?.states.length
    ? withPositions(machine, sort)
    : autoLayout(machine, notation, sort);
}
