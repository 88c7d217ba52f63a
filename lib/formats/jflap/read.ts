import type { XmlElement } from "@rgrove/parse-xml";
import { quote } from "../../automata/defect-list";
import { machineOfGraph, type GraphEdge, type GraphState } from "../graph";
import { readLabel } from "../label";
import { refuse, type FoundMachine, type FoundRegex, type ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import { lineFinder } from "../text";
import { commentedAlphabet } from "./alphabet-comment";
import { readExpression } from "./expression";
import { childrenNamed, childText, parseRoot } from "./xml";

const OTHER_TYPES: ReadonlyMap<string, string> = new Map([
  ["pda", "a pushdown automaton"],
  ["turing", "a Turing machine"],
  ["turingbb", "a Turing machine"],
  ["grammar", "a grammar"],
  ["mealy", "a Mealy machine"],
  ["moore", "a Moore machine"],
  ["lsystem", "an L-system"],
]);

/** Parts of a transition that a finite automaton does not have. */
const OTHER_PARTS = ["pop", "push", "write", "move", "transout"];

interface Source {
  readonly alphabet: readonly string[];
  readonly remarks: Remarks;
  readonly lineOf: (element: XmlElement) => number;
}

export function readJflap(text: string, options: ReadOptions): FoundMachine | FoundRegex {
  const root = parseRoot(text);
  const lineAt = lineFinder(text);
  const lineOf = (element: XmlElement): number => lineAt(element.start);
  const [typeElement] = childrenNamed(root, "type");
  if (root.name !== "structure" || !typeElement) refuse(notJflap(root), lineOf(root));

  const own = commentedAlphabet(text);
  const alphabet = options.alphabet ?? own;
  const type = typeElement.text.trim();
  if (type === "re") {
    const [expression = typeElement] = childrenNamed(root, "expression");
    const given = childText(root, "expression") ?? "";
    return readExpression(given, lineOf(expression), { ...options, alphabet });
  }
  if (type !== "fa") {
    const what = OTHER_TYPES.get(type) ?? "something else";
    refuse(
      `This JFLAP file has type ${quote(type).slice(1, -1)}: it holds ${what}, ` +
        "not a finite automaton (fa) or a regular expression (re).",
      lineOf(typeElement),
    );
  }

  const source = { alphabet, lineOf, remarks: new Remarks(options) };
  // Version 4 has no <automaton>: its states stand straight under <structure>.
  const parents = [root, ...childrenNamed(root, "automaton")];
  if (parents.length > 2) refuse("The file holds more than one automaton.", lineOf(parents[2]!));
  const all = (name: string): XmlElement[] => parents.flatMap((at) => childrenNamed(at, name));
  const states = all("state").map((element) => readState(element, source));
  const edges = all("transition").flatMap((element) => readTransition(element, source));
  const secondStart = states.filter(({ start }) => start)[1];
  if (secondStart) {
    const message = "Several states are marked initial. All count, though JFLAP keeps only one.";
    source.remarks.warn(message, secondStart.line());
  }
  const howToStart = "In JFLAP, right-click a state and choose Initial.";
  const machine = machineOfGraph({ states, edges, alphabet: own }, source.remarks, howToStart);
  return { format: "jff", machine, warnings: source.remarks.settle() };
}

function notJflap({ name, attributes }: XmlElement): string {
  if (name !== "structure") return `This is XML but not a JFLAP file: it starts with <${name}>.`;
  return "type" in attributes
    ? "This file is from the JFLAP 8 beta. Please save it with JFLAP 7."
    : "This JFLAP file does not say its <type>.";
}

function readState(element: XmlElement, { remarks, lineOf }: Source): GraphState {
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
}

function readTransition(element: XmlElement, { alphabet, remarks, lineOf }: Source): GraphEdge[] {
  const line = (): number => lineOf(element);
  const [from, to] = [childText(element, "from"), childText(element, "to")];
  const fault = [
    ...OTHER_PARTS.filter((part) => childText(element, part)).map((part) => `has a <${part}>`),
    ...["from", "to", "read"]
      .filter((part) => childrenNamed(element, part).length > 1)
      .map((part) => `has more than one <${part}>`),
  ][0];
  if (from === undefined || to === undefined || fault !== undefined) {
    const lack = `has no <${from === undefined ? "from" : "to"}>`;
    remarks.error(`A transition of this finite automaton ${fault ?? lack}.`, line());
    return [];
  }
  const [read = element] = childrenNamed(element, "read");
  const words = readLabel(childText(element, "read") ?? "", alphabet, remarks, () => lineOf(read));
  return [{ from: from.trim(), to: to.trim(), words, line }];
}
