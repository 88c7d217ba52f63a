import type { Budget } from "../automata/budget";
import { isDeterministic } from "../automata/determinism";
import { determinize } from "../automata/determinize";
import { removeEpsilon } from "../automata/epsilon-removal";
import { EPSILON, type Machine } from "../automata/machine";
import { minimize } from "../automata/minimize";
import type { Notation } from "../automata/notation";
import { RegexError } from "../automata/regex/from-regex";
import { parseRegex, type ParseOptions } from "../automata/regex/parse";
import { printRegex } from "../automata/regex/print";
import type { Regex } from "../automata/regex/syntax";
import { toRegex } from "../automata/regex/to-regex";
import type { SolutionStep } from "../exercises/contract";
import * as by from "../exercises/kinds/construct/conversions";
import { OFFLINE_LIMITS } from "../formats/offline";
import { machineOf, type Operand } from "./operand";

export type Form = "dfa" | "minimal" | "nfa" | "regex";

export interface Setting {
  readonly alphabet?: readonly string[];
  readonly notation: Notation;
  readonly budget: Budget;
}

export function treeOf(regex: string, options: ParseOptions): Regex {
  const parsed = parseRegex(regex, { ...options, limits: OFFLINE_LIMITS });
  if (!parsed.ok) throw new RegexError(regex, parsed.defects);
  return parsed.regex;
}

function hasEpsilon({ transitions }: Machine): boolean {
  return transitions.some(([, symbol]) => symbol === EPSILON);
}

/** The operand in the form asked for, by the quickest way. */
export function converted(found: Operand, to: Form | undefined, setting: Setting): by.Working {
  const { alphabet, notation, budget } = setting;
  const machine = machineOf(found, setting, budget);
  const done = (answer: by.Working["answer"]): by.Working => ({ answer, steps: [] });
  if (to === "dfa") return done({ machine: determinize(machine, setting) });
  if (to === "minimal") return done({ machine: minimize(machine, budget) });
  if ("regex" in found) {
    if (to !== "regex") return done({ machine });
    const tree = treeOf(found.regex, { alphabet, dialect: found.dialect });
    return done({ regex: printRegex(tree, notation) });
  }
  if (to === "regex") return done({ regex: toRegex(machine, { ...notation, budget }) });
  const removes = to === "nfa" && hasEpsilon(machine);
  return done({ machine: removes ? removeEpsilon(machine, { budget }) : machine });
}

/** The same by the textbook's way, with the working that the site shows in a solution. */
export function worked(found: Operand, to: Form | undefined, setting: Setting): by.Working {
  if ("regex" in found && to === "regex") return converted(found, to, setting);
  let machine = machineOf(found, setting, setting.budget);
  const steps: SolutionStep[] = [];
  const follow = (working: by.Working): void => {
    steps.push(...working.steps);
    if ("machine" in working.answer) machine = working.answer.machine;
  };
  if ("regex" in found) {
    const tree = treeOf(found.regex, { alphabet: setting.alphabet, dialect: found.dialect });
    follow(by.byThompson(tree, machine.alphabet, setting));
  } else if (to === "regex") {
    return by.byElimination(machine, setting);
  } else if (to === "nfa" && hasEpsilon(machine)) {
    follow(by.byEpsilonRemoval(machine, setting));
  }
  if (to === "dfa" || (to === "minimal" && !isDeterministic(machine))) {
    follow(by.bySubsets(machine, setting));
  }
  if (to === "minimal") follow(by.byRefinement(machine, setting));
  return { answer: { machine }, steps };
}
