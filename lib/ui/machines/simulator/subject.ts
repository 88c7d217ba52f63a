import { Budget, LimitError } from "../../../automata/budget";
import type { Machine, Transition } from "../../../automata/machine";
import type { Dialect } from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import type { Span } from "../../../automata/regex/syntax";
import { thompsonSteps } from "../../../automata/regex/thompson";
import { sortedSymbols } from "../../../automata/symbols";
import { machineDefects } from "../../../automata/validate";
import { withUsedSymbols } from "../../../drawing/transition-edits";
import type { Source } from "../../../exercises/language/source";

/** Small enough that the page stays responsive, since it is spent between two keystrokes. */
const BROWSER_STEPS = 3_000_000;

/** Why there is nothing to show, as a sentence with backticks. */
export interface Obstacle {
  readonly obstacle: string;
}

/** A machine or an expression, ready to be run. */
export interface Subject {
  readonly machine: Machine;
  /** What words may be made of. */
  readonly alphabet: readonly string[];
  /** For an expression: where in its text each symbol move of the machine comes from. */
  readonly spans?: ReadonlyMap<Transition, Span | undefined>;
}

export function withinBudget<Result>(
  tooLarge: string,
  work: (budget: Budget) => Result,
): Result | Obstacle {
  try {
    return work(new Budget(BROWSER_STEPS));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { obstacle: `${tooLarge} ${error.message}` };
  }
}

/** Missing, doubled and foreign moves are no obstacle, so that unfinished work can be tried. */
export function subjectOf(
  source: Source,
  dialect: Dialect,
  alphabet?: readonly string[],
): Subject | Obstacle {
  if ("regex" in source) return regexSubject(source.regex, dialect, alphabet);
  const machine = withUsedSymbols(source.machine);
  if (machine.states.length === 0) return { obstacle: "The machine has no states yet." };
  if (machine.start.length === 0) return { obstacle: "The machine has no start state yet." };
  const [defect] = machineDefects(machine);
  if (defect) return { obstacle: defect.message };
  return { machine, alphabet: alphabet ?? sortedSymbols(machine.alphabet) };
}

function regexSubject(
  text: string,
  dialect: Dialect,
  alphabet?: readonly string[],
): Subject | Obstacle {
  if (text.trim() === "") return { obstacle: "There is no expression yet." };
  const reading = parseRegex(text, { dialect, alphabet });
  if (!reading.ok) return { obstacle: "The expression has an error, so it cannot be run yet." };
  return withinBudget("The expression is too large to run here.", (budget) => {
    const { machine, spans } = thompsonSteps(reading.regex, { alphabet, budget });
    return {
      machine,
      alphabet: machine.alphabet,
      spans: new Map(machine.transitions.map((move, index) => [move, spans[index]])),
    };
  });
}
