import { refuse, type FoundMachine, type FoundRegex, type ReadOptions } from "../reading";
import { checkRegex } from "../regex-text";
import { readAutomataLib } from "./automata-lib";
import { readAutomatarium } from "./automatarium";
import { readFsmDesigner } from "./fsm-designer";
import { readMachineJson } from "./machine";
import { JsonNode } from "./node";
import { parseJson } from "./parse";

const OTHER_TYPES = ["grammar", "pda", "turing"];

/** Tells the tools apart by the fields that only they write. */
export function readJson(text: string, options: ReadOptions): FoundMachine | FoundRegex {
  const document = parseJson(text);
  const top = new JsonNode(document, document.value);
  // An answer, as the HTTP API takes it.
  const answer = top.has("answer") ? top.at("answer") : top;
  const root = answer.has("machine") ? answer.at("machine") : answer;
  const hasAny = (...fields: string[]): boolean => fields.some((field) => root.has(field));

  const type = root.at("type").value;
  if (typeof type === "string" && OTHER_TYPES.includes(type)) {
    refuse(`This JSON has type ${type}, so it is not a finite automaton.`, root.at("type").line());
  }
  if (root.has("rules") && !root.has("transitions")) {
    refuse('This JSON has rules. If it is a grammar, it needs "type": "grammar".', root.line());
  }
  if (root.has("stackStart") && root.has("acceptBy")) {
    refuse('This JSON has a stack. A pushdown automaton needs "type": "pda".', root.line());
  }
  if (root.has("leftEdge")) {
    refuse('This JSON has a tape. A Turing machine needs "type": "turing".', root.line());
  }
  if (hasAny("input_symbols", "initial_state", "final_states")) {
    return readAutomataLib(root, options);
  }
  if (hasAny("projectType") || (root.has("initialState") && root.has("config"))) {
    return readAutomatarium(root, options);
  }
  if (root.has("nodes") && root.has("links")) return readFsmDesigner(root, options);
  if (hasAny("alphabet", "states", "start", "accept", "transitions")) {
    return readMachineJson(root, options);
  }
  if (root.has("regex")) {
    const regex = root.at("regex");
    return { ...checkRegex(regex.text(), regex.line, options), format: "json" };
  }
  if (hasAny("nbformat")) refuse("This is a Jupyter notebook, not a machine.", root.line());
  if (root.has("type") && hasAny("dfa", "nfa")) {
    refuse("This JSON is from automatonsimulator.com, whose files are not read.", root.line());
  }
  refuse(
    "This JSON is not a machine. It needs alphabet, states, start, accept and transitions, " +
      "or must come from Automatarium, automata-lib, TheorieLearn or the FSM designer.",
    root.line(),
  );
}
