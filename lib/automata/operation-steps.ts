import { Budget } from "./budget";
import { isDeterministic } from "./determinism";
import type { Machine } from "./machine";
import { DEFAULT_NOTATION, type Notation } from "./notation";
import {
  complement,
  completeDfa,
  concatenation,
  intersection,
  power,
  reversal,
  star,
  union,
} from "./operations";

export type Operation =
  | "union"
  | "concatenation"
  | "star"
  | "power"
  | "intersection"
  | "difference"
  | "complement"
  | "reversal";

export interface Application {
  readonly operation: Operation;
  /** Two for union, concatenation, intersection and difference, and one for the others. */
  readonly operands: readonly Machine[];
  /** For power. */
  readonly exponent?: number;
}

export interface OperationStep {
  readonly text: string;
  readonly machine: Machine;
}

const PRODUCT =
  "Run both machines at once: each state is a pair of their states, and a pair accepts when both of its halves do.";

/** The working of an operation. The last step's machine is the result. */
export function operationSteps(
  { operation, operands, exponent = NaN }: Application,
  {
    budget = new Budget(),
    notation = DEFAULT_NOTATION,
  }: { budget?: Budget; notation?: Notation } = {},
): OperationStep[] {
  const [a, b] = operands as [Machine, Machine];
  const moves = `${notation.emptyWord}-moves`;
  const step = (machine: Machine, text: string): OperationStep[] => [{ text, machine }];
  switch (operation) {
    case "union":
      return step(
        union(a, b, budget),
        `Put the machines side by side, and add a new start state with ${moves} to where each of them started.`,
      );
    case "concatenation":
      return step(
        concatenation(a, b, budget),
        `Add ${moves} from the accepting states of the first machine to where the second started. Only the second machine's accepting states still accept.`,
      );
    case "star":
      return step(
        star(a, budget),
        `Add ${moves} from the accepting states back to the start. For the empty word, put a new start state in front, which accepts.`,
      );
    case "power":
      return step(power(a, exponent, budget), powerText(exponent, moves));
    case "reversal": {
      const machine = reversal(a);
      const joined = machine.states.length > a.states.length;
      return step(
        machine,
        "Turn every move round, and swap the roles of start and accepting states." +
          (joined
            ? ` To have one start state, add a new one with ${moves} to the states that accepted.`
            : ""),
      );
    }
    case "intersection":
      return step(intersection(a, b, budget), PRODUCT);
    case "complement":
      return complementSteps(a, "the machine", [], budget, notation);
    case "difference": {
      const steps = complementSteps(b, "the second machine", a.alphabet, budget, notation);
      const machine = intersection(a, steps.at(-1)!.machine, budget);
      return [...steps, ...step(machine, `Intersect the first machine with that. ${PRODUCT}`)];
    }
  }
}

function powerText(exponent: number, moves: string): string {
  if (exponent === 0) return "The power 0 of any language holds just the empty word.";
  if (exponent === 1) return "The power 1 of a language is the language itself.";
  return `Make ${exponent} copies of the machine, with ${moves} from the accepting states of each to the start of the next. Only the last copy accepts.`;
}

function complementSteps(
  machine: Machine,
  called: string,
  extraSymbols: readonly string[],
  budget: Budget,
  notation: Notation,
): OperationStep[] {
  const dfa = completeDfa(machine, extraSymbols, budget, notation);
  const swap = {
    text: `Swap the accepting and the other states of ${called}, to accept the words that it rejected.`,
    machine: complement(dfa, budget),
  };
  if (!isDeterministic(machine)) {
    const text = `Swapping accepting states works only on a DFA, so first apply the subset construction to ${called}.`;
    return [{ text, machine: dfa }, swap];
  }
  if (dfa.states.length === machine.states.length) return [swap];
  const text = `Send the missing moves of ${called} to a dead state, so that every word ends somewhere.`;
  return [{ text, machine: dfa }, swap];
}
