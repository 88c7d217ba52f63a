import { EPSILON, type Machine } from "../../../automata/machine";
import { columnsOf } from "../../../drawing/edges";
import { readSymbols, symbolsText } from "../../../drawing/labels";
import { FINITE } from "../../../drawing/sort";
import { DEAD_STATE } from "../editor/dead-state";
import type { EditorSort } from "../editor/editor-sort";
import { TableView } from "../editor/table/table-view";

const MOST_KEYS = 17;

function keysOf(machine: Machine): string[] {
  return columnsOf({ ...machine, transitions: [] }).slice(0, MOST_KEYS);
}

export const FINITE_EDITOR: EditorSort<Machine, string> = {
  ...FINITE,
  id: "finite",
  label: {
    name: "Symbols",
    help: "Diagram, Table and Text show the same machine, so work in whichever suits you. On a transition, type `0,1` for two symbols, `0-9` for a range and `eps` for the empty word.",
    read(text, { alphabet }) {
      const reading = readSymbols(text, alphabet);
      return "error" in reading ? reading : { labels: reading.symbols };
    },
    write: symbolsText,
    hint({ machine }) {
      const keys = keysOf(machine);
      return `Symbols, as in ${symbolsText(keys.length > 1 ? keys.slice(0, 2) : ["a", "b"])}`;
    },
    choices: ({ machine, deterministic }, chosen) => [
      ...keysOf(machine).map((label) => ({ label })),
      // A DFA has no use for the key, except to take away an ε that is there.
      ...(!deterministic || chosen.includes(EPSILON)
        ? [{ label: EPSILON, title: "The empty word (or type eps)" }]
        : []),
    ],
  },
  tools: [DEAD_STATE],
  TableView,
  loadText: () => import("../editor/text/text-view"),
  exports: ["jff", "svg", "png", "tikz", "dot", "json", "table"],
  loadFiles: async () => (await import("./files")).FINITE_FILES,
};
