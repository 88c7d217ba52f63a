// Two machines make the same mistake if every tested word comes to the same on both.
import type { Budget } from "../../../automata/budget";
import { tapeSymbols, type TuringMachine } from "../../../turing/machine";
import { outputOf } from "../../../turing/run";
import { lengthOf } from "../../../turing/test-words";
import type { KnownLanguages } from "../../contract";
import { MATCH_STEPS } from "../../known-mistakes/apply";
import { within } from "../../within";
import { Tester } from "./faults";
import type { TuringAnswer } from "./form";
import { keyIssues, oracleOf } from "./key";
import type { Key, TuringSpec } from "./spec";
import { suiteOf, type Case } from "./suite";

/** Leaves most of the steps for the student's machine, which is run on the same words. */
const MISTAKE_STEPS = MATCH_STEPS / 4;

export const knownLanguages: KnownLanguages<TuringSpec, TuringAnswer, Key> = {
  languageOf: ({ alphabet }, { machine }) => ({ turing: anonymous({ ...machine, alphabet }) }),

  indexIn(spec, language, list, { budget }) {
    const { cases } = suiteOf(spec);
    const faultOf = faultsOf(language, spec, budget);
    const own: string[] = [];
    return list.findIndex((other) => {
      const theirs = faultsOf(other, spec, budget);
      return cases.every((one, at) => (own[at] ??= faultOf(one)) === theirs(one));
    });
  },

  check(spec, language, context) {
    const issues = keyIssues(language, spec, []);
    if (issues.length > 0) return issues;
    const { cases } = suiteOf(spec);
    const faults = within(context, MISTAKE_STEPS, (steps) =>
      cases.map(faultsOf(language, spec, steps)),
    );
    if (faults?.some(Boolean)) return [];
    const message = faults
      ? "This is right on every tested word, so it is no mistake. If it differs on another word, add that to the words to test."
      : "This takes too many steps on the tested words for answers to be compared with it.";
    return [{ path: [], message }];
  },
};

/** What goes wrong on a word, which is "" if nothing does. */
function faultsOf(language: Key, spec: TuringSpec, budget: Budget): (one: Case) => string {
  if (!("turing" in language)) {
    const oracle = oracleOf(language, spec, budget);
    return ({ word, wanted }) => (oracle(word) === wanted ? "" : "wrong-answer");
  }
  const tester = new Tester(language.turing, spec);
  return (one) => {
    const fault = tester.fault(one, budget) ?? "";
    if (fault === "too-slow") return "endless";
    return fault === "wrong-output" ? `→${outputOf(tester.engine, spec.output ?? "tape")}` : fault;
  };
}

/** A problem travels to other courses, so it keeps no name that a student wrote. */
function anonymous(machine: TuringMachine): TuringMachine {
  const { type, alphabet, leftEdge, states, start, accept, reject, transitions } = machine;
  const numbers = new Map(states.map((name, q) => [name, `q${q}`]));
  const state = (name: string): string => numbers.get(name)!;
  // A single character may be part of an output.
  const long = tapeSymbols(machine).filter((name) => lengthOf(name) > 1);
  const symbol = (name: string): string => (long.includes(name) ? `X${long.indexOf(name)}` : name);
  return {
    ...{ type, alphabet, leftEdge, states: states.map(state), start: start.map(state) },
    ...{ accept: accept.map(state), reject: reject.map(state) },
    transitions: transitions.map(({ from, read, write, move, to }) => ({
      ...{ from: state(from), read: read.map(symbol), write: write.map(symbol) },
      ...{ move, to: state(to) },
    })),
  };
}
