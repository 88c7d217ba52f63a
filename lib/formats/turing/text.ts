import { quote } from "../../automata/defect-list";
import { readLabels, showLabels } from "../../drawing/turing-labels";
import { LEFT_EDGES, type TuringMachine, type TuringMove } from "../../turing/machine";
import { turingSchema } from "../../turing/schema";
import { Remarks } from "../remarks";

const FIELD = /^(alphabet|states|start|accept|reject|left edge)\s*:(.*)$/i;
const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
const ARROW = new RegExp(
  `^(${QUOTED}|[^\\s:"]{1,200}?)\\s*(?:->|→)\\s*(${QUOTED}|[^\\s:"]{1,200})\\s*:(.*)$`,
);
const NAMES = new RegExp(`${QUOTED}|[^\\s,]+`, "g");
const COMMENT = /^(?:$|#+(?: |$)|\/\/)/;

/** Whether the text has a start state and an arrow, written in this way. */
export function isTuringText(text: string): boolean {
  const lines = text.split("\n").map((line) => line.trim());
  return lines.some((line) => /^start\s*:/i.test(line)) && lines.some((line) => ARROW.test(line));
}

/**
 * A line for each arrow, such as `q0 -> q1: a -> x, R | _ -> L`, and lines such as `start: q0`.
 * The machine may have defects. Throws `ReadError`.
 */
export function readTuringText(text: string): TuringMachine {
  const remarks = new Remarks({});
  const fields = new Map<string, string[]>();
  const transitions: TuringMove[] = [];
  text.split("\n").forEach((untrimmed, index) => {
    const line = untrimmed.trim();
    const refuse = (message: string): void => remarks.error(message, index + 1);
    const [, name, list = ""] = FIELD.exec(line) ?? [];
    const [, from, to, labels = ""] = ARROW.exec(line) ?? [];
    if (COMMENT.test(line)) return;
    if (name) {
      const field = name.toLowerCase();
      const values = (list.match(NAMES) ?? []).map(unquoted);
      if (fields.has(field)) refuse(`There is a line for "${field}" already.`);
      if (field === "left edge" && !LEFT_EDGES.some((edge) => edge === values.join())) {
        refuse(`The left edge is none, stay or reject, not ${quote(list.trim())}.`);
      }
      fields.set(field, values);
    } else if (from && to) {
      const reading = readLabels(labels);
      if ("error" in reading) return refuse(reading.error.replaceAll("`", '"'));
      if (reading.labels.length === 0) refuse("This arrow has no move after its colon.");
      for (const label of reading.labels)
        transitions.push({ from: unquoted(from), ...label, to: unquoted(to) });
    } else {
      refuse(
        'A line is an arrow such as "q0 -> q1: a -> b, R", or starts with "start:", "accept:", "reject:", "alphabet:" or "left edge:".',
      );
    }
  });
  remarks.settle();
  const field = (name: string): string[] => fields.get(name) ?? [];
  const [start, accept, reject] = [field("start"), field("accept"), field("reject")];
  const ends = transitions.flatMap(({ from, to }) => [from, to]);
  return turingSchema.parse({
    ...{ type: "turing", alphabet: field("alphabet"), start, accept, reject, transitions },
    states: [...new Set([...start, ...ends, ...accept, ...reject, ...field("states")])],
    leftEdge: field("left edge")[0],
  });
}

function unquoted(name: string): string {
  return /^".*"$/.test(name) ? name.slice(1, -1).replace(/\\(.)/g, "$1") : name;
}

function written(name: string): string {
  return /^[^\s,:"#/→>]+$/.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`;
}

/** It has no place for positions. */
export function writeTuringText(machine: TuringMachine): string {
  const { alphabet, start, accept, reject, leftEdge, transitions } = machine;
  const edge = leftEdge === "none" ? [] : [leftEdge];
  const named = new Set([
    ...start,
    ...accept,
    ...reject,
    ...transitions.flatMap(({ from, to }) => [from, to]),
  ]);
  const states = machine.states.filter((state) => !named.has(state));
  const fields = Object.entries({ alphabet, states, start, accept, reject, "left edge": edge })
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => `${name}: ${values.map(written).join(" ")}`);
  const arrows = new Map<string, TuringMove[]>();
  for (const move of transitions) {
    const ends = `${written(move.from)} -> ${written(move.to)}`;
    arrows.set(ends, [...(arrows.get(ends) ?? []), move]);
  }
  const lines = Array.from(arrows, ([ends, moves]) => `${ends}: ${showLabels(moves).join(" | ")}`);
  return [...fields, ...lines, ""].join("\n");
}
