import { EPSILON } from "../../../automata/machine";
import { freshName } from "../../../automata/names";
import { ACCEPT_BY_WORDS, type Pda } from "../../../context-free/pda";

/** What a problem decides, so that neither a file nor typed text can change it. */
export interface Fixed {
  readonly fixedStack?: boolean;
  readonly fixedAcceptBy?: boolean;
}

interface Fitted {
  readonly machine: Pda;
  readonly warnings: string[];
}

const described = (stack: readonly string[]): string =>
  stack.length > 0 ? `with ${stack.join(" ")}` : "empty";

/** A machine from a file, with what is fixed taken from the `current` one. */
export function fitted(found: Pda, current: Pda, { fixedStack, fixedAcceptBy }: Fixed): Fitted {
  const { machine, warnings } = fixedStack
    ? withStackStart(found, current.stackStart)
    : { machine: found, warnings: [] };
  if (!fixedAcceptBy || found.acceptBy === current.acceptBy) return { machine, warnings };
  const [own, asked] = [ACCEPT_BY_WORDS[found.acceptBy], ACCEPT_BY_WORDS[current.acceptBy]];
  return {
    machine: { ...machine, acceptBy: current.acceptBy },
    warnings: [...warnings, `The file accepts by ${own}, but here a machine accepts by ${asked}.`],
  };
}

/** The same runs from another first stack. JFLAP's is always Z, whatever the course's book. */
function withStackStart(found: Pda, stackStart: readonly string[]): Fitted {
  const own = found.stackStart;
  if (own.join("\0") === stackStart.join("\0")) return { machine: found, warnings: [] };
  const cause = `Here the stack starts ${described(stackStart)}, but in the file it starts ${described(own)}.`;
  if (own.length === 1 && stackStart.length === 1) {
    const [from, to] = [own[0]!, stackStart[0]!];
    const swapped = (stack: readonly string[]): string[] =>
      stack.map((symbol) => (symbol === from ? to : symbol === to ? from : symbol));
    const transitions = found.transitions.map((move) => ({
      ...move,
      pop: swapped(move.pop),
      push: swapped(move.push),
    }));
    const warnings = [`${cause} So ${from} has been renamed ${to}.`];
    return { machine: { ...found, stackStart, transitions }, warnings };
  }
  // A stack that no move reaches into matters only if it has to be emptied.
  const isUnused = found.transitions.every(({ pop }) => !pop.some((s) => own.includes(s)));
  if (stackStart.length === 0 && isUnused && found.acceptBy === "state") {
    return { machine: { ...found, stackStart }, warnings: [] };
  }
  const from = freshName("start", new Set(found.states));
  const opening = found.start.map((to) => ({
    from,
    read: EPSILON,
    pop: stackStart,
    push: own,
    to,
  }));
  const [states, transitions] = [
    [from, ...found.states],
    [...opening, ...found.transitions],
  ];
  return {
    machine: { ...found, stackStart, states, start: [from], transitions },
    warnings: [`${cause} So a new start state, ${from}, sets up the file's stack.`],
  };
}
