// Slips are typing and drawing errors that know nothing of the grader's list of edits.
import { Budget } from "@/lib/automata/budget";
import { isFiniteLanguage } from "@/lib/automata/language";
import type { Machine, Transition } from "@/lib/automata/machine";
import { minimize } from "@/lib/automata/minimize";
import { fromRegex } from "@/lib/automata/regex/from-regex";
import { escapeSymbol } from "@/lib/automata/regex/signs";
import { toRegex } from "@/lib/automata/regex/to-regex";
import { trim } from "@/lib/automata/shape";
import { listWords } from "@/lib/automata/words";
import type { ConstructAnswer } from "@/lib/exercises/kinds/construct/form";
import { givenMachines, keyOf, type ConstructSpec } from "@/lib/exercises/kinds/construct/spec";
import type { Random } from "@/lib/exercises/variants/random";
import { misdrawn, mistyped } from "../classroom";
import type { Makers } from "./makers";

const MOST_LISTED = 9;

function randomRegex(size: number, symbols: readonly string[], random: Random): string {
  const part = (): string => {
    if (size <= 1) return random.pick(symbols);
    const left = random.between(1, size - 1);
    const parts = [left, size - left].map((each) => randomRegex(each, symbols, random));
    return `(${parts.join(random.pick(["", "", "+"]))})`;
  };
  return part() + (random.below(4) === 0 ? "*" : "");
}

/** As many states and moves as the solution, and on the same symbols. */
function rewired(machine: Machine, random: Random): Machine {
  const { states, transitions } = machine;
  return {
    ...machine,
    accept: random.shuffled(states).slice(0, machine.accept.length),
    transitions: transitions.map(([from, symbol]) => [from, symbol, random.pick(states)]),
  };
}

function withStartDoubled(machine: Machine): Machine {
  const [old] = machine.start;
  const moves = machine.transitions.filter(([from]) => from === old);
  return {
    ...machine,
    states: ["new", ...machine.states],
    start: ["new"],
    accept: machine.accept.includes(old!) ? ["new", ...machine.accept] : machine.accept,
    transitions: [...machine.transitions, ...moves.map(([, a, to]): Transition => ["new", a, to])],
  };
}

export function constructMakers(spec: ConstructSpec, solution: ConstructAnswer): Makers {
  const { alphabet, preset } = spec;
  const key = keyOf(spec, new Budget());
  const givens = givenMachines(spec, new Budget());
  const symbols = alphabet.map((symbol) => escapeSymbol(symbol));
  const answerFor = (machine: Machine): ConstructAnswer => {
    if ("regex" in solution) return { regex: `(${toRegex(machine)})+∅` };
    const minimal = minimize(machine);
    return { machine: spec.rules.complete ? minimal : trim(minimal) };
  };
  const finiteList = (random: Random): ConstructAnswer => {
    const words = listWords(key, { limit: random.between(2, MOST_LISTED) });
    const regex = words
      .map((word) => [...word].map((a) => escapeSymbol(a)).join("") || "ε")
      .join("+");
    return "regex" in solution ? { regex } : answerFor(fromRegex(regex, { alphabet }));
  };
  const operand = (random: Random): ConstructAnswer => {
    const answer = answerFor(random.pick(givens));
    return "regex" in answer ? answer : { machine: withStartDoubled(answer.machine) };
  };
  const tweaked = (random: Random): ConstructAnswer => ({ machine: misdrawn(givens[0]!, random) });
  return {
    slip: (answer: ConstructAnswer, random) =>
      "regex" in answer
        ? { regex: mistyped(answer.regex, random) }
        : { machine: misdrawn(answer.machine, random) },
    random: (random) =>
      "regex" in solution
        ? {
            regex: randomRegex(
              [...solution.regex].filter((c) => alphabet.includes(c)).length,
              symbols,
              random,
            ),
          }
        : { machine: rewired(solution.machine, random) },
    tricks: {
      "All words, or none": (random) =>
        answerFor(fromRegex(random.pick(["Σ*", "∅"]), { alphabet })),
      "All non-empty words, or one symbol's star": (random) =>
        answerFor(fromRegex(random.pick(["ΣΣ*", `${random.pick(symbols)}*`]), { alphabet })),
      ...(!isFiniteLanguage(key) && { "A finite list": finiteList }),
      ...(preset === "operation" && { "An operand's language": operand }),
      ...((preset === "minimize" || preset === "repair") && { "The given, tweaked": tweaked }),
    },
  };
}
