import type { Grammar } from "../../../context-free/grammar";
import { isGrammar } from "../../../context-free/language";
import { stackSymbols, type Pda } from "../../../context-free/pda";
import { printGrammar } from "../../../context-free/text/print";
import { languageIn } from "../../context-free/described";
import { anySourceIssues, contextFreeOf, type AnySource } from "../../context-free/source";
import type { KnownLanguages } from "../../contract";
import { builtBy, type ContextFreeAnswer } from "./form";
import { compared } from "./judge";
import { termsOf, type ContextFreeSpec } from "./spec";

export const knownLanguages: KnownLanguages<ContextFreeSpec, ContextFreeAnswer, AnySource> = {
  /** A problem travels to other courses, so it keeps no name or comment that a student wrote. */
  languageOf(spec, answer) {
    const built = builtBy(answer, termsOf(spec));
    return isGrammar(built)
      ? { grammar: printGrammar(plainGrammar(built)) }
      : { pda: plainMachine(built) };
  },

  indexIn(spec, language, list, { budget }) {
    const own = contextFreeOf(language, spec, budget);
    return list.findIndex(
      (other) => compared(own, contextFreeOf(other, spec, budget), budget).equal,
    );
  },

  check(spec, language, { budget }) {
    const issues = anySourceIssues(language, spec, []);
    if (issues.length > 0) return issues;
    const { equal } = compared(
      contextFreeOf(language, spec, budget),
      languageIn(spec, budget),
      budget,
    );
    return equal ? [{ path: [], message: "This is the right language, so it is no mistake." }] : [];
  },
};

function renaming(names: readonly string[], stem: string): (name: string) => string {
  const numbered = new Map(names.map((name, i) => [name, `${stem}${i}`]));
  return (name) => numbered.get(name) ?? name;
}

function plainGrammar(grammar: Grammar): Grammar {
  const named = renaming(grammar.variables, "V_");
  return {
    ...{ ...grammar, variables: grammar.variables.map(named), start: named(grammar.start) },
    rules: grammar.rules.map(([head, body]) => [named(head), body.map(named)]),
  };
}

function plainMachine({ layout, ...pda }: Pda): Pda {
  const [state, symbol] = [renaming(pda.states, "q"), renaming(stackSymbols(pda), "X_")];
  return {
    ...{ ...pda, states: pda.states.map(state), start: pda.start.map(state) },
    ...{ accept: pda.accept.map(state), stackStart: pda.stackStart.map(symbol) },
    transitions: pda.transitions.map(({ from, read, pop, push, to }) => ({
      ...{ from: state(from), read, pop: pop.map(symbol), push: push.map(symbol), to: state(to) },
    })),
  };
}
