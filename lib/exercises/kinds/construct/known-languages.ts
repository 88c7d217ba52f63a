import { compare } from "../../../automata/compare";
import type { Machine } from "../../../automata/machine";
import { printRegex } from "../../../automata/regex/print";
import type { KnownLanguages } from "../../contract";
import { machineOf, parsed, sourceIssues, type Source } from "../../language/source";
import type { ConstructAnswer } from "./shapes";
import { keyOf, type ConstructSpec } from "./spec";

export const knownLanguages: KnownLanguages<ConstructSpec, ConstructAnswer, Source> = {
  languageOf({ alphabet, dialect }, answer, notation) {
    if ("machine" in answer) return { machine: anonymous({ ...answer.machine, alphabet }) };
    if (dialect === notation.dialect) return { regex: answer.regex };
    const regex = parsed(answer.regex, { alphabet, dialect: notation.dialect });
    return { regex: printRegex(regex, { dialect }) };
  },

  indexIn(spec, language, list, { budget }) {
    const machine = machineOf(language, spec, budget);
    return list.findIndex(
      (other) => compare(machine, machineOf(other, spec, budget), budget).equal,
    );
  },

  check(spec, language, { budget }) {
    const issues = sourceIssues(language, spec, []);
    if (issues.length > 0) return issues;
    const right = compare(machineOf(language, spec, budget), keyOf(spec, budget), budget).equal;
    return right ? [{ path: [], message: "This is the right language, so it is no mistake." }] : [];
  },
};

/** A problem travels to other courses, so it keeps nothing that a student wrote or drew. */
function anonymous({ alphabet, states, start, accept, transitions }: Machine): Machine {
  const names = new Map(states.map((state, q) => [state, `q${q}`]));
  const named = (state: string): string => names.get(state)!;
  return {
    alphabet,
    states: states.map(named),
    start: start.map(named),
    accept: accept.map(named),
    transitions: transitions.map(([from, symbol, to]) => [named(from), symbol, named(to)]),
  };
}
