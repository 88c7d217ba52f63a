import type { XmlElement } from "@rgrove/parse-xml";
import { quote } from "../../automata/defect-list";
import { machineOfGraph, type GraphEdge } from "../graph";
import { readLabel } from "../label";
import { refuse, type FoundMachine, type FoundRegex, type ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import { readExpression } from "./expression";
import { HOW_TO_START, jflapFile, partsOf, readStates } from "./frame";
import { isJflap8, readJflap8 } from "./version-8";
import { childrenNamed, childText } from "./xml";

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
  const file = jflapFile(text);
  const { root, lineOf, own } = file;
  if (isJflap8(root)) return readJflap8(root, lineOf, options);
  const [typeElement] = childrenNamed(root, "type");
  if (root.name !== "structure" || !typeElement) refuse(notJflap(root), lineOf(root));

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
  const states = readStates(partsOf(file, "state"), file, source.remarks);
  const edges = partsOf(file, "transition").flatMap((element) => readTransition(element, source));
  const machine = machineOfGraph({ states, edges, alphabet: own }, source.remarks, HOW_TO_START);
  return { format: "jff", machine, warnings: source.remarks.settle() };
}

function notJflap({ name }: XmlElement): string {
  if (name !== "structure") return `This is XML but not a JFLAP file: it starts with <${name}>.`;
  return "This JFLAP file does not say its <type>.";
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
