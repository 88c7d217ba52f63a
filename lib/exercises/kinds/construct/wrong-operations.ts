import type { Budget } from "../../../automata/budget";
import { isDeterministic } from "../../../automata/determinism";
import { EPSILON, type Machine, type Transition } from "../../../automata/machine";
import { operationSteps, type Operation } from "../../../automata/operation-steps";
import { concatenation, union } from "../../../automata/operations";
import type { Bounds, Regex } from "../../../automata/regex/syntax";
import { thompson } from "../../../automata/regex/thompson";
import { accepts } from "../../../automata/run";
import { reversedRegex } from "./reversed-regex";
import { givenMachines, givenRegex, type ConstructSpec } from "./spec";

export interface WrongOperation {
  readonly code: string;
  /** Follows "the language that comes from". */
  readonly how: string;
  readonly machine: Machine;
}

/** What the usual wrong constructions make of the problem's operands. */
export function wrongOperations(spec: ConstructSpec, budget: Budget): WrongOperation[] {
  const { operation, exponent = 0 } = spec;
  if (!operation) return [];
  const operands = givenMachines(spec, budget);
  const [a, b] = operands as [Machine, Machine];
  const applied = (other: Operation, to = operands, power?: number): Machine =>
    operationSteps({ operation: other, operands: to, exponent: power }, { budget }).at(-1)!.machine;
  const swapped = (): WrongOperation => ({
    code: "swapped-operands",
    how: `taking B first and A second. In a ${operation} the order matters.`,
    machine: applied(operation, [b, a]),
  });

  switch (operation) {
    case "union":
    case "intersection": {
      const other = operation === "union" ? "intersection" : "union";
      const rule = operation === "union" ? "at least one of the languages" : "both languages";
      const how = `taking the ${other}. For the ${operation}, a word has to be in ${rule}.`;
      return [{ code: "other-operation", how, machine: applied(other) }];
    }
    case "difference": {
      const how = "taking the intersection. For A − B, a word has to be in A and not in B.";
      return [swapped(), { code: "other-operation", how, machine: applied("intersection") }];
    }
    case "concatenation": {
      const both = concatenation(a, b, budget);
      const how = "taking the union. For the concatenation, a word of B follows a word of A.";
      return [
        swapped(),
        { code: "other-operation", how, machine: applied("union") },
        {
          code: "first-still-accepts",
          how: "letting the accepting states of A go on accepting. A word has to go on through B.",
          machine: union(a, both, budget),
        },
        {
          code: "second-still-starts",
          how: "keeping the start state of B as a start. A word has to go through A first.",
          machine: union(b, both, budget),
        },
      ];
    }
    case "power": {
      const miscounts = [exponent - 1, exponent + 1]
        .filter((power) => power > 1)
        .map((power) => ({
          code: "off-by-one",
          how: `taking ${power} copies of A, not ${exponent}.`,
          machine: applied("power", operands, power),
        }));
      const loops = [applied("star"), concatenation(a, applied("star"), budget)].map((machine) => ({
        code: "any-number-of-copies",
        how: `repeating A without counting. The power has exactly ${exponent} copies.`,
        machine,
      }));
      // The two are the same if A has the empty word.
      if (accepts(a, "", budget)) loops.pop();
      return [
        ...miscounts,
        ...loops,
        ...eachByItself(spec, { min: exponent, max: exponent }, budget),
      ];
    }
    default:
      if ("machine" in spec.given[0]!) return redrawings(operation, a);
      if (operation === "reversal") return halfReversed(spec, budget);
      return operation === "star" ? eachByItself(spec, { min: 0, max: null }, budget) : [];
  }
}

function halfReversed(spec: ConstructSpec, budget: Budget): WrongOperation[] {
  const given = givenRegex(spec);
  if (given.kind !== "concat") return [];
  const ways = {
    "reversing the order of the outermost parts, but not what is inside them.":
      given.parts.toReversed(),
    "reversing what is inside the outermost parts, but not their order.":
      given.parts.map(reversedRegex),
  };
  return Object.entries(ways).map(([how, parts]) => ({
    code: "half-reversed",
    how,
    machine: thompson({ kind: "concat", parts }, { alphabet: spec.alphabet, budget }),
  }));
}

function eachByItself(spec: ConstructSpec, bounds: Bounds, budget: Budget): WrongOperation[] {
  const given = "regex" in spec.given[0]! ? givenRegex(spec) : undefined;
  if (given?.kind !== "union") return [];
  const parts = given.parts.map((body): Regex => ({ kind: "repeat", body, ...bounds }));
  const how = "repeating each alternative of A by itself. Each copy of A may choose afresh.";
  const machine = thompson({ kind: "union", parts }, { alphabet: spec.alphabet, budget });
  return [{ code: "same-alternative", how, machine }];
}

function redrawings(
  operation: "complement" | "star" | "reversal",
  given: Machine,
): WrongOperation[] {
  const { states, start, accept, transitions } = given;
  if (operation === "complement") {
    const why = isDeterministic(given)
      ? "That works only once the missing moves go to a dead state, which then accepts."
      : "That works only on a complete DFA, so apply the subset construction first.";
    const how = `swapping the accepting and other states of the given machine. ${why}`;
    const machine = { ...given, accept: states.filter((state) => !accept.includes(state)) };
    return [{ code: "swapped-accepting", how, machine }];
  }
  if (operation === "star") {
    const back = accept.flatMap((from) => start.map((to): Transition => [from, EPSILON, to]));
    const how =
      "looping back to the old start state and making it accept. That also lets in words that only return to the start. Give the empty word a new start state of its own.";
    const machine = {
      ...given,
      accept: [...new Set([...accept, ...start])],
      transitions: [...transitions, ...back],
    };
    return [{ code: "accepting-start", how, machine }];
  }
  const turned = transitions.map(([from, symbol, to]): Transition => [to, symbol, from]);
  const keptEnds = {
    code: "reversal-keeps-ends",
    how: "turning the moves round but keeping the start and accepting states. They have to change places too.",
    machine: { ...given, transitions: turned },
  };
  const keptMoves = {
    code: "reversal-keeps-moves",
    how: "swapping the start and accepting states but keeping the moves. They have to be turned round too.",
    machine: { ...given, start: accept, accept: start },
  };
  return accept.length > 0 ? [keptEnds, keptMoves] : [];
}
