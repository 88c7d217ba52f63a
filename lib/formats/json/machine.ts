import type { Defect } from "../../automata/defect";
import { isList } from "../../automata/json";
import { readLayout } from "../../automata/layout";
import type { Machine } from "../../automata/machine";
import { validateMachine } from "../../automata/validate";
import type { FoundMachine, ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import type { JsonNode } from "./node";

/** Checks machine JSON, which may have been made from another tool's file. */
export function checkMachine(
  json: unknown,
  lineOf: (defect: Defect) => number | undefined,
  remarks: Remarks,
): Machine {
  const validation = validateMachine(json);
  if (validation.ok) return validation.machine;
  for (const defect of validation.defects.slice(0, 50)) {
    if (defect.code === "no-start") remarks.unfinished(defect.message, lineOf(defect));
    else remarks.error(defect.message, lineOf(defect));
  }
  remarks.settle();
  // Only the start state is lacking, and the caller is an editor.
  const { alphabet, states, accept, transitions, layout: given } = json as Machine;
  const layout = readLayout(given, states);
  const [symbols, accepting] = [[...new Set(alphabet)], [...new Set(accept)]];
  const machine = { alphabet: symbols, states, start: [], accept: accepting, transitions };
  return layout ? { ...machine, layout } : machine;
}

export function readMachineJson(root: JsonNode, options: ReadOptions): FoundMachine {
  const remarks = new Remarks(options);
  const machine = checkMachine(root.value, (defect) => placeOf(defect, root).line(), remarks);
  return { format: "json", machine, warnings: remarks.settle() };
}

/** A defect names a state, a symbol or a field. This finds where the file has it. */
function placeOf({ code, message, state, symbol }: Defect, root: JsonNode): JsonNode {
  const last = (field: string, test: (item: unknown) => boolean): JsonNode => {
    const { value } = root.at(field);
    return root.at(field).at(isList(value) ? value.findLastIndex(test) : -1);
  };
  const numbered = /^Transition (\d+)/.exec(message)?.[1];
  if (numbered) return root.at("transitions").at(Number(numbered) - 1);
  if (state !== undefined && symbol !== undefined) {
    return last("transitions", (move) => isList(move) && move[0] === state && move[1] === symbol);
  }
  if (code === "duplicate-state") return last("states", (name) => name === state);
  const field = /start|accept|transitions|alphabet|symbol|state/.exec(message)?.[0] ?? "";
  return root.at({ symbol: "alphabet", state: "states" }[field] ?? field);
}
