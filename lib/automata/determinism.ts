import type { Defect } from "./defect";
import { DefectList, quote } from "./defect-list";
import { EPSILON, type Machine } from "./machine";
import { DEFAULT_NOTATION, type Notation } from "./notation";

export interface DfaRules {
  /** Whether every state needs a move on every symbol. */
  readonly complete?: boolean;
  /** The symbols that `complete` asks for, if not the machine's own. */
  readonly alphabet?: readonly string[];
  readonly notation?: Notation;
}

const MOST_NAMED = 5;

/** What keeps a machine from being a DFA. It may have other defects too. */
export function dfaDefects(machine: Machine, rules: DfaRules = {}): Defect[] {
  const found = new DefectList();
  const starts = new Set(machine.start);
  if (starts.size > 1) {
    const message = `A DFA has one start state, but this has ${starts.size}: ${listed(starts)}.`;
    found.add("several-starts", message, [...starts][1]);
  }
  const moves = targetsByState(machine);
  for (const [state, row] of moves) {
    for (const [symbol, targets] of row) {
      if (symbol === EPSILON) addEpsilonMove(found, state, "a DFA cannot have", rules.notation);
      else if (targets.size > 1) {
        const message =
          `State ${quote(state)} has ${targets.size === 2 ? "two" : targets.size} moves on ` +
          `${quote(symbol)}, to ${listed(targets)}, but a DFA can have only one.`;
        found.add("two-moves", message, state, symbol);
      }
    }
  }
  if (!rules.complete) return found.defects;
  for (const state of machine.states) {
    if (found.full) break;
    for (const symbol of rules.alphabet ?? machine.alphabet) {
      if (moves.get(state)?.has(symbol)) continue;
      const message = `State ${quote(state)} has no move on ${quote(symbol)}.`;
      found.add("missing-move", message, state, symbol);
    }
  }
  return found.defects;
}

/** One defect for each state that has an ε-move. */
export function epsilonDefects(machine: Machine, notation?: Notation): Defect[] {
  const found = new DefectList();
  for (const [state, symbol] of machine.transitions) {
    if (symbol === EPSILON) addEpsilonMove(found, state, "is not allowed here", notation);
  }
  return found.defects;
}

/** Missing moves are allowed. */
export function isDeterministic(machine: Machine): boolean {
  return dfaDefects(machine).length === 0;
}

function addEpsilonMove(
  found: DefectList,
  state: string,
  why: string,
  { emptyWord }: Notation = DEFAULT_NOTATION,
): void {
  const message = `State ${quote(state)} has a move on ${emptyWord}, which ${why}.`;
  found.add("epsilon-move", message, state, EPSILON);
}

function targetsByState(machine: Machine): Map<string, Map<string, Set<string>>> {
  const moves = new Map<string, Map<string, Set<string>>>();
  for (const [from, symbol, to] of machine.transitions) {
    const row = moves.get(from) ?? new Map<string, Set<string>>();
    moves.set(from, row.set(symbol, (row.get(symbol) ?? new Set<string>()).add(to)));
  }
  return moves;
}

function listed(names: ReadonlySet<string>): string {
  const shown = [...names].slice(0, MOST_NAMED).map(quote);
  const last = names.size > MOST_NAMED ? `${names.size - MOST_NAMED} more` : shown.pop()!;
  return `${shown.join(", ")} and ${last}`;
}
