import { printRegex } from "../../../../automata/regex/print";
import type { ParsedRegex } from "../../../../automata/regex/syntax";
import { thompsonSteps, type Fragment } from "../../../../automata/regex/thompson";
import { THOMPSON } from "../../../../exercises/worksheet/phrases";
import { counted } from "../../../../text/wording";
import { MOST_PLAYED, type Conversion, type Setting, type Step } from "./step";
import { thompsonLayout } from "./thompson-layout";

export function playThompson(
  regex: ParsedRegex,
  alphabet: readonly string[],
  { budget, notation }: Setting,
): Conversion {
  const { machine, steps: fragments } = thompsonSteps(regex, { alphabet, budget });
  const size = machine.states.length;
  const played = size <= MOST_PLAYED;
  const whole = played ? { ...machine, layout: thompsonLayout(machine, fragments) } : machine;

  // The parts that are built, and not yet inside a larger one.
  let loose: Fragment[] = [];
  const build = (fragment: Fragment, index: number): Step => {
    const { node, states, transitions } = fragment;
    loose = [...loose.filter((part) => part.states[0] < states[0]), fragment];
    const built = fragments[index - 1]?.transitions[1] ?? 0;
    return {
      text: THOMPSON.part(node.kind, printRegex(node, notation), notation),
      machine: {
        alphabet: whole.alphabet,
        states: loose.flatMap((part) => whole.states.slice(...part.states)),
        start: loose.map(({ start }) => start),
        accept: loose.map(({ accept }) => accept),
        transitions: whole.transitions.slice(0, transitions[1]),
      },
      whole,
      lit: { transitions: whole.transitions.slice(built, transitions[1]) },
      source: { span: node.span },
    };
  };

  const steps = [
    { text: THOMPSON.rule },
    ...(played ? fragments.map(build) : []),
    { text: `The ${notation.emptyWord}-NFA has ${counted(size, "state")}.`, machine: whole },
  ];
  return { steps, result: { machine: whole } };
}
