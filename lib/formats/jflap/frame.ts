// What JFLAP's files of every sort of machine have in common.
import type { XmlElement } from "@rgrove/parse-xml";
import { quote } from "../../automata/defect-list";
import type { Machine } from "../../automata/machine";
import { machineOfGraph, type GraphState } from "../graph";
import { refuse } from "../reading";
import type { Remarks } from "../remarks";
import { lineFinder } from "../text";
import { commentedAlphabet } from "./alphabet-comment";
import { childrenNamed, childText, parseRoot } from "./xml";

export interface JflapFile {
  readonly text: string;
  readonly root: XmlElement;
  readonly lineOf: (element: XmlElement) => number;
  /** The alphabet in the comment that Statecraft writes, or none. */
  readonly own: readonly string[];
}

export const HOW_TO_START = "In JFLAP, right-click a state and choose Initial.";

export function jflapFile(text: string): JflapFile {
  const lineAt = lineFinder(text);
  const lineOf = (element: XmlElement): number => lineAt(element.start);
  return { text, root: parseRoot(text), lineOf, own: commentedAlphabet(text) };
}

/** Version 4 has no <automaton>: its states stand straight under <structure>. */
export function partsOf({ root, lineOf }: JflapFile, name: string): XmlElement[] {
  const parents = [root, ...childrenNamed(root, "automaton")];
  if (parents.length > 2) refuse("The file holds more than one automaton.", lineOf(parents[2]!));
  return parents.flatMap((parent) => childrenNamed(parent, name));
}

export function readStates(
  elements: readonly XmlElement[],
  { lineOf }: JflapFile,
  remarks: Remarks,
): GraphState[] {
  const states = elements.map((element) => {
    const { id = "", name = "" } = element.attributes;
    if (id.trim() === "") remarks.error("A <state> has no id.", lineOf(element));
    const coordinate = (axis: string): number => parseFloat(childText(element, axis) ?? "");
    return {
      id: id.trim(),
      name,
      x: coordinate("x"),
      y: coordinate("y"),
      start: childText(element, "initial") !== undefined,
      accepting: childText(element, "final") !== undefined,
      line: () => lineOf(element),
    };
  });
  const secondStart = states.filter(({ start }) => start)[1];
  if (secondStart) {
    const message = "Several states are marked initial. All count, though JFLAP keeps only one.";
    remarks.warn(message, secondStart.line());
  }
  return states;
}

export interface Frame {
  readonly frame: Pick<Machine, "states" | "start" | "accept" | "layout">;
  /** The names of a transition's states, or `undefined` once its fault has been reported. */
  readonly endsOf: (transition: XmlElement) => { from: string; to: string } | undefined;
}

/** A machine without its transitions, whose labels each sort reads in its own way. */
export function readFrame(
  elements: readonly XmlElement[],
  file: JflapFile,
  remarks: Remarks,
): Frame {
  const states = readStates(elements, file, remarks);
  const { alphabet, transitions, ...frame } = machineOfGraph(
    { states, edges: [] },
    remarks,
    HOW_TO_START,
  );
  const ids = [...new Set(states.map(({ id }) => id))];
  const names = new Map(ids.map((id, index) => [id, frame.states[index]!]));
  const endsOf: Frame["endsOf"] = (transition) => {
    const [from, to] = ["from", "to"].map((end) => {
      const id = childText(transition, end)?.trim();
      const line = (): number => file.lineOf(transition);
      if (id === undefined) return void remarks.error(`A transition has no <${end}>.`, line());
      if (names.has(id)) return names.get(id);
      const fault = `${end === "from" ? "leaves" : "goes to"} ${quote(id)}, but no state has that id`;
      return void remarks.unfinished(`A transition ${fault}.`, line(), "It is left out.");
    });
    return from === undefined || to === undefined ? undefined : { from, to };
  };
  return { frame, endsOf };
}
