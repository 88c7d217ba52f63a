import { quote } from "../../automata/defect-list";
import { EPSILON } from "../../automata/machine";
import { isSymbol } from "../../automata/symbols";
import { machineOfGraph } from "../graph";
import { refuse, type FoundMachine, type ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import { spellsEmptyWord } from "../signs";
import type { JsonNode } from "./node";

/** Automatarium's own order, in which `[a-Z]` is every letter. */
const RANGE_ORDER = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const OTHER_TYPES: ReadonlyMap<string, string> = new Map([
  ["PDA", "a pushdown automaton (pda)"],
  ["TM", "a Turing machine (turing)"],
  ["GRAMMAR", "a grammar"],
]);

interface Label {
  readonly symbols: readonly string[];
  /** `!a` is every symbol but these. */
  readonly excludes: boolean;
}

export function readAutomatarium(root: JsonNode, options: ReadOptions): FoundMachine {
  const typeNode = root.has("projectType") ? root.at("projectType") : root.at("config").at("type");
  const type = typeNode.text("FSA").trim().toUpperCase();
  if (type !== "FSA") {
    const what = OTHER_TYPES.get(type) ?? `the type ${quote(type)}`;
    refuse(`This Automatarium project holds ${what}, not a finite automaton.`, typeNode.line());
  }
  const remarks = new Remarks(options);
  const prefix = root.at("config").at("statePrefix").text("q");
  const initial = root.at("initialState").text("");
  const states = root
    .at("states")
    .items()
    .map((state) => {
      const id = state.at("id").text();
      return {
        id,
        name: state.at("name").text("") || prefix + id,
        x: state.at("x").coordinate(),
        y: state.at("y").coordinate(),
        start: id === initial,
        accepting: state.at("isFinal").flag(),
        line: state.line,
      };
    });

  const arrows = root.at("transitions").items();
  const labels = arrows.map((arrow) => readSet(arrow.at("read"), options, remarks));
  const named = [...new Set(labels.flatMap(({ symbols }) => symbols))].filter(isSymbol);
  const edges = arrows.map((arrow, index) => {
    const { symbols, excludes } = labels[index]!;
    if (excludes && !options.alphabet) {
      const message = "A label with ! needs the alphabet. It is taken to be what the labels name.";
      remarks.warn(message, arrow.line());
    }
    const others = (): string[] => (options.alphabet ?? named).filter((s) => !symbols.includes(s));
    const [from, to] = [arrow.at("from").text(), arrow.at("to").text()];
    const words = excludes ? others() : symbols;
    if (excludes) remarks.expand(words.length, arrow.line());
    return { from, to, words, line: arrow.line };
  });
  const graph = { states, edges, alphabet: options.alphabet ? [] : named };
  const howToStart = "In Automatarium, right-click a state and choose Set as initial.";
  const machine = machineOfGraph(graph, remarks, howToStart);
  return { format: "automatarium", machine, warnings: remarks.settle() };
}

/** A label is a set of characters: `ab[0-9]`, or an exclusion: `!a`, `!(a&b)`, `![a-z]`. */
function readSet(node: JsonNode, { alphabet = [] }: ReadOptions, remarks: Remarks): Label {
  const label = node.text("");
  const say = (reading: string): void =>
    remarks.warn(`In the label ${quote(label)}, ${reading}.`, node.line());
  const excludes = label.length > 1 && label.startsWith("!");
  const body = excludes ? label.slice(1) : label;
  const listed = excludes ? /^\((.+)\)$/su.exec(body)?.[1]?.replaceAll("&", "") : undefined;
  const items = (listed ?? body).match(/\[\w-\w\]|\S/gu) ?? [EPSILON];
  const symbols = items.flatMap((item) => {
    if (item === EPSILON || alphabet.includes(item)) return [item];
    if (item === "," && items.length > 1 && !excludes) {
      say('the comma is read as "or"');
      return [];
    }
    if (spellsEmptyWord(item) && !excludes) {
      say(`${quote(item)} is read as the empty word`);
      return [EPSILON];
    }
    if (!/^\[.-.\]$/.test(item)) return [item];
    const [first, last] = [
      RANGE_ORDER.indexOf(item.charAt(1)),
      RANGE_ORDER.indexOf(item.charAt(3)),
    ];
    if (first >= 0 && first <= last) return [...RANGE_ORDER.slice(first, last + 1)];
    remarks.unfinished(`The range ${item} holds no symbols.`, node.line());
    return [];
  });
  remarks.expand(symbols.length, node.line());
  return { symbols: [...new Set(symbols)], excludes };
}
