// The JFLAP 8 beta nests <structure type="…"> elements, where earlier versions have one <type>.
import type { XmlElement } from "@rgrove/parse-xml";
import { quote } from "../../automata/defect-list";
import { isSymbol } from "../../automata/symbols";
import { machineOfGraph, type GraphEdge, type GraphState } from "../graph";
import { readLabel } from "../label";
import { refuse, type FoundMachine, type FoundRegex, type ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import { readExpression } from "./expression";
import { HOW_TO_START } from "./frame";
import { childrenNamed, childText } from "./xml";

type LineOf = (element: XmlElement) => number;

/** These only hold the definition beside its drawing. */
const FRAME = /^(?:editor_panel|\w+_graph)$/;
const OTHER_TYPES: ReadonlyMap<string, string> = new Map([
  ["pda", "a pushdown automaton"],
  ["turing", "a Turing machine"],
  ["block_tm", "a Turing machine"],
  ["grammar", "a grammar"],
  ["mealy_machine", "a Mealy machine"],
  ["moore_machine", "a Moore machine"],
]);

export function isJflap8(root: XmlElement): boolean {
  return root.name === "structure" && "type" in root.attributes && !childText(root, "type");
}

export function readJflap8(
  root: XmlElement,
  lineOf: LineOf,
  options: ReadOptions,
): FoundMachine | FoundRegex {
  let [frame, definition] = [root, root];
  while (FRAME.test(definition.attributes.type ?? "")) {
    const [inner, second] = childrenNamed(definition, "structure");
    if (!inner || second)
      refuse("This JFLAP 8 file does not hold one automaton.", lineOf(definition));
    [frame, definition] = [definition, inner];
  }
  const type = definition.attributes.type ?? "";
  if (type === "fsa") return readAutomaton(definition, frame, lineOf, options);
  const [expression] = [...childrenNamed(definition, "exp"), ...structuresIn(definition, "exp")];
  if (type === "regex" && expression) {
    return readExpression(expression.text.trim(), lineOf(expression), options);
  }
  refuse(
    `This JFLAP 8 file has type ${quote(type).slice(1, -1)}: it holds ` +
      `${OTHER_TYPES.get(type) ?? "something else"}. From JFLAP 8, only finite automata and ` +
      "regular expressions are read.",
    lineOf(definition),
  );
}

function structuresIn(definition: XmlElement, type: string): XmlElement[] {
  return childrenNamed(definition, "structure").filter(
    ({ attributes }) => attributes.type === type,
  );
}

function readAutomaton(
  definition: XmlElement,
  frame: XmlElement,
  lineOf: LineOf,
  options: ReadOptions,
): FoundMachine {
  const remarks = new Remarks(options);
  const listed = (type: string, name: string): XmlElement[] =>
    structuresIn(definition, type).flatMap((part) => childrenNamed(part, name));
  const idOf = (element?: XmlElement): string =>
    (element && childText(element, "id")?.trim()) ?? "";
  const ids = new Set(listed("state_set", "state").map(idOf));
  const idsIn = (type: string): Set<string> => {
    for (const state of listed(type, "state").filter((state) => !ids.has(idOf(state)))) {
      remarks.unfinished(`In ${type}, no state has the id ${quote(idOf(state))}.`, lineOf(state));
    }
    return new Set(listed(type, "state").map(idOf));
  };
  const [start, accepting] = [idsIn("start_state"), idsIn("final_states")];
  const points = pointsIn(frame);
  const states = listed("state_set", "state").map((element): GraphState => {
    const id = idOf(element);
    if (id === "") remarks.error("A <state> has no <id>.", lineOf(element));
    const marks = { start: start.has(id), accepting: accepting.has(id) };
    const name = childText(element, "name") ?? "";
    return { id, name, ...points.get(id), ...marks, line: () => lineOf(element) };
  });

  const moves = listed("transition_set", "fsa_trans");
  const labels = moves.map((element) => childText(element, "input") ?? "");
  const edges = moves.map((element, index): GraphEdge => {
    const line = (): number => lineOf(element);
    const [from, to] = [childrenNamed(element, "from")[0], childrenNamed(element, "to")[0]];
    const words = readLabel(labels[index]!, options.alphabet ?? [], remarks, line);
    return { from: idOf(from), to: idOf(to), words, line };
  });

  // JFLAP 8 adds whatever is typed to its alphabet, even the comma of "0,1".
  const typed = new Set(labels.join(""));
  const symbols = listed("input_alph", "symbol");
  for (const symbol of symbols.filter(({ text }) => !isSymbol(text))) {
    remarks.error(`The symbol ${quote(symbol.text)} is not one character.`, lineOf(symbol));
  }
  const alphabet = symbols.map(({ text }) => text).filter((symbol) => !typed.has(symbol));
  const machine = machineOfGraph({ states, edges, alphabet }, remarks, HOW_TO_START);
  return { format: "jff", machine, warnings: remarks.settle() };
}

function pointsIn(frame: XmlElement): Map<string | undefined, { x: number; y: number }> {
  const entries = childrenNamed(frame, "state_point_map").flatMap((map) =>
    childrenNamed(map, "state_point"),
  );
  return new Map(
    entries.map((entry) => {
      const [point = entry] = childrenNamed(entry, "point");
      const along = (axis: string): number => parseFloat(childText(point, axis) ?? "");
      return [childText(entry, "state")?.trim(), { x: along("x"), y: along("y") }];
    }),
  );
}
