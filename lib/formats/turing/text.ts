import { quote } from "../../automata/defect-list";
import { readLabels, showLabels } from "../../drawing/turing-labels";
import { LEFT_EDGES, type TuringMachine, type TuringMove } from "../../turing/machine";
import { cleanTuring } from "../../turing/validate";
import { loneStates, readArrowLines, writeArrowLines } from "../arrow-text";
import { Remarks } from "../remarks";

const FIELDS = ["alphabet", "states", "start", "accept", "reject", "left edge"];
const HELP =
  'A line is an arrow such as "q0 -> q1: a -> b, R", or starts with "start:", "accept:", "reject:", "alphabet:" or "left edge:".';

/**
 * A line for each arrow, such as `q0 -> q1: a -> x, R | _ -> L`, and lines such as `start: q0`.
 * The machine may have defects. Throws `ReadError`.
 */
export function readTuringText(text: string): TuringMachine {
  const remarks = new Remarks({});
  const { fields, arrows } = readArrowLines(text, FIELDS, HELP, remarks);
  const edge = fields.get("left edge");
  if (edge && !LEFT_EDGES.some((name) => name === edge.values.join())) {
    const typed = quote(edge.values.join(" "));
    remarks.error(`The left edge is none, stay or reject, not ${typed}.`, edge.line);
  }
  const transitions = arrows.flatMap(({ from, to, labels, line }): TuringMove[] => {
    const reading = readLabels(labels);
    if ("error" in reading) {
      remarks.error(reading.error.replaceAll("`", '"'), line);
      return [];
    }
    if (reading.labels.length === 0) remarks.error("This arrow has no move after its colon.", line);
    return reading.labels.map((label) => ({ from, ...label, to }));
  });
  remarks.settle();
  const field = (name: string): string[] => fields.get(name)?.values ?? [];
  const [start, accept, reject] = [field("start"), field("accept"), field("reject")];
  const ends = transitions.flatMap(({ from, to }) => [from, to]);
  return cleanTuring({
    type: "turing",
    ...{ alphabet: field("alphabet"), start, accept, reject, transitions },
    states: [...new Set([...start, ...ends, ...accept, ...reject, ...field("states")])],
    leftEdge: LEFT_EDGES.find((edge) => edge === field("left edge")[0]) ?? "none",
  });
}

/** It has no place for positions. */
export function writeTuringText(machine: TuringMachine): string {
  const { alphabet, start, accept, reject, leftEdge, transitions } = machine;
  const edge = leftEdge === "none" ? [] : [leftEdge];
  const states = loneStates(machine, [...start, ...accept, ...reject]);
  const fields = { alphabet, states, start, accept, reject, "left edge": edge };
  return writeArrowLines(fields, transitions, (moves) => showLabels(moves));
}
