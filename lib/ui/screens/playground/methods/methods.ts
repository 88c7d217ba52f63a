import type { Machine } from "../../../../automata/machine";
import type { Notation } from "../../../../automata/notation";
import { operationSteps, type Operation } from "../../../../automata/operation-steps";
import { parseRegex } from "../../../../automata/regex/parse";
import type { Source } from "../../../../exercises/language/source";
import { withinBudget, type Obstacle } from "../../../machines/simulator/subject";
import { operandsOf, type Operand } from "../operand";
import type { SlotName, Work } from "../work";
import { playElimination } from "./elimination";
import { playEpsilonRemoval } from "./epsilon-removal";
import { playKleene } from "./kleene";
import { playRefinement } from "./refinement";
import type { Conversion, Setting, Step } from "./step";
import { playSubsets } from "./subsets";
import { playThompson } from "./thompson";

interface Options extends Setting {
  readonly exponent: number;
}

/** A method as the list names it. */
export interface Offer {
  readonly id: string;
  readonly group: "conversion" | "operation";
  readonly title: string;
  readonly detail: string;
  /** It works on A and B, rather than on the one that is open. */
  readonly binary?: boolean;
}

export interface Method extends Offer {
  readonly play: (operands: readonly Operand[], options: Options) => Conversion | Obstacle;
}

/** An expression takes part by its machine, which a step of its own shows. */
function introduce({ name, source, machine }: Operand, { emptyWord }: Notation): Step {
  const built = `First build an ${emptyWord}-NFA for ${name}, by Thompson's construction.`;
  return { text: "regex" in source ? built : `This is ${name}.`, machine };
}

function onMachine(play: (machine: Machine, setting: Setting) => Conversion): Method["play"] {
  return ([operand], setting) => {
    const { steps, result } = play(operand!.machine, setting);
    const first = "regex" in operand!.source ? [introduce(operand!, setting.notation)] : [];
    return { steps: [...first, ...steps], result };
  };
}

function fromRegex({ name, source, machine }: Operand, setting: Setting): Conversion | Obstacle {
  const { alphabet } = machine;
  const { dialect } = setting.notation;
  const reading = "regex" in source && parseRegex(source.regex, { dialect, alphabet });
  if (reading && reading.ok) return playThompson(reading.regex, alphabet, setting);
  return { obstacle: `This starts from a regular expression, and ${name} is a machine.` };
}

function combining(operation: Operation, title: string, detail: string, binary = false): Method {
  const play: Method["play"] = (operands, { exponent, ...setting }) => {
    const machines = operands.map(({ machine }) => machine);
    const steps = operationSteps({ operation, operands: machines, exponent }, setting);
    const result: Source = { machine: steps.at(-1)!.machine };
    return {
      steps: [...operands.map((one) => introduce(one, setting.notation)), ...steps],
      result,
    };
  };
  return { id: operation, group: "operation", title, detail, binary, play };
}

function converting(id: string, title: string, detail: string, play: Method["play"]): Method {
  return { id, group: "conversion", title, detail, play };
}

/** The methods on offer, named in the notation's signs for the slot that is open. */
export function methodsFor({ emptyWord: e }: Notation, x: SlotName): Method[] {
  const removal = (convention: "start" | "closure"): Method["play"] =>
    onMachine((machine, setting) => playEpsilonRemoval(machine, convention, setting));
  return [
    converting("subsets", "Subset construction", "From an NFA to a DFA", onMachine(playSubsets)),
    converting("minimise", "Minimisation", "To the smallest DFA", onMachine(playRefinement)),
    converting(
      "remove-start",
      `${e}-removal, start rule`,
      "Only a start state may become accepting",
      removal("start"),
    ),
    converting(
      "remove-closure",
      `${e}-removal, closure rule`,
      "A state accepts if its closure does",
      removal("closure"),
    ),
    converting(
      "elimination",
      "State elimination",
      "From a machine to an expression",
      onMachine(playElimination),
    ),
    converting(
      "kleene",
      "Kleene's construction",
      "To an expression, by tables of paths",
      onMachine(playKleene),
    ),
    converting(
      "thompson",
      "Thompson's construction",
      `From an expression to an ${e}-NFA`,
      ([operand], setting) => fromRegex(operand!, setting),
    ),
    combining("union", "Union", "A ∪ B", true),
    combining("intersection", "Intersection", "A ∩ B", true),
    combining("difference", "Difference", "A − B", true),
    combining("concatenation", "Concatenation", "AB", true),
    combining("star", "Star", `${x}*`),
    combining("power", "Power", `${x}ⁿ`),
    combining("complement", "Complement", `Σ* − ${x}`),
    combining("reversal", "Reversal", `${x} backwards`),
  ];
}

export function convert(
  method: Method,
  work: Work,
  open: SlotName,
  exponent: number,
): (Conversion & { readonly alphabet: readonly string[] }) | Obstacle {
  const operands = operandsOf(work, method.binary ? ["A", "B"] : [open]);
  if ("obstacle" in operands) return operands;
  return withinBudget("This grows too large for the playground.", (budget) => ({
    ...method.play(operands, { budget, notation: work.notation, exponent }),
    alphabet: operands[0]!.machine.alphabet,
  }));
}
