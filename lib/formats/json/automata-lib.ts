import type { Defect } from "../../automata/defect";
import { isList } from "../../automata/json";
import { EPSILON } from "../../automata/machine";
import { refuse, type FoundMachine, type ReadOptions } from "../reading";
import { Remarks } from "../remarks";
import { checkMachine } from "./machine";
import type { JsonNode } from "./node";

/** The arguments of automata-lib's DFA and NFA, which TheorieLearn saves as its answer keys. */
export function readAutomataLib(root: JsonNode, options: ReadOptions): FoundMachine {
  if (root.has("stack_symbols")) refuseType("a pushdown automaton (pda)", root.at("stack_symbols"));
  if (root.has("tape_symbols")) refuseType("a Turing machine (turing)", root.at("tape_symbols"));

  // TheorieLearn's editor lists a letter for ε among the input symbols.
  const epsilon = root.at("epsilon_symbol").text(EPSILON);
  const table = root.at("transitions");
  const json = {
    alphabet: texts(root.at("input_symbols")).filter((symbol) => symbol !== epsilon),
    states: texts(root.at("states")),
    start: oneOrMore(root.at("initial_state")),
    accept: texts(root.at("final_states")),
    transitions: table
      .entries()
      .flatMap(([from, row]) =>
        row
          .entries()
          .flatMap(([symbol, targets]) =>
            oneOrMore(targets).map((to) => [from, symbol === epsilon ? EPSILON : symbol, to]),
          ),
      ),
  };
  const lineOf = ({ message, state, symbol }: Defect): number | undefined => {
    if (state !== undefined && symbol !== undefined) return table.at(state).at(symbol).line();
    if (symbol !== undefined) return root.at("input_symbols").line();
    if (/^The (?:start|machine has no)/.test(message)) return root.at("initial_state").line();
    return root.at(message.startsWith("The accepting") ? "final_states" : "states").line();
  };
  const remarks = new Remarks(options);
  const machine = checkMachine(json, lineOf, remarks);
  return { format: "automata-lib", machine, warnings: remarks.settle() };
}

function refuseType(what: string, evidence: JsonNode): never {
  refuse(`This file holds ${what}, not a finite automaton.`, evidence.line());
}

function texts(list: JsonNode): string[] {
  return list.items().map((item) => item.text());
}

function oneOrMore(node: JsonNode): string[] {
  if (node.isMissing) return [];
  return isList(node.value) ? texts(node) : [node.text()];
}
