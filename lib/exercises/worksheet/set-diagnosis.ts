import { EPSILON } from "../../automata/machine";
import { quote } from "../../text/wording";
import { hasEpsilonMoves } from "./given";
import type { Fault } from "./marking";
import type { Moves } from "./moves";
import { quoteSet, sameSet, unionOf, type StateSet } from "./set-text";

type Diagnosis = Fault["diagnosis"];

/** Why `written` is not the closure of `from`. */
export function diagnoseClosure(moves: Moves, from: StateSet, written: StateSet): Diagnosis {
  const sign = moves.notation.emptyWord;
  const truth = moves.close(from);
  const own = from.find((state) => !written.includes(state));
  if (own !== undefined) {
    const message = `${quote(own)} is missing. Every state is in its own closure, since staying put takes no move.`;
    return { code: "closure-lacks-self", message };
  }
  const extra = written.find((state) => !truth.includes(state));
  if (extra !== undefined) {
    if (moves.close([extra]).some((state) => from.includes(state))) {
      const message = `${sign}-moves lead from ${quote(extra)} into ${quoteSet(from, moves.notation)}, but not the other way. Follow the arrows forwards only.`;
      return { code: "closure-backwards", message };
    }
    const message = `${quote(extra)} cannot be reached from ${quoteSet(from, moves.notation)} by ${sign}-moves alone.`;
    return { code: "extra-state", message };
  }
  const oneMove = unionOf([from, moves.move(from, EPSILON)], moves.machine.states);
  if (sameSet(written, oneMove)) {
    const message = `This stops after one ${sign}-move. Keep following ${sign}-moves until no new state turns up.`;
    return { code: "closure-one-step", message };
  }
  return unfollowed(moves, written, EPSILON, written);
}

/** Why `written` is not closure(δ(from, symbol)). `source` names `from` where that is a secret. */
export function diagnoseStep(
  moves: Moves,
  from: StateSet,
  symbol: string,
  written: StateSet,
  source = quoteSet(from, moves.notation),
): Diagnosis {
  const sign = moves.notation.emptyWord;
  const on = quote(symbol);
  const truth = moves.step(from, symbol);
  const extra = written.find((state) => !truth.includes(state));
  if (extra !== undefined) {
    if (from.includes(extra) && moves.move([extra], symbol).length === 0) {
      const message = `${quote(extra)} has no move on ${on}. A branch with no move ends: it does not stay where it is.`;
      return { code: "stuck-state-kept", message };
    }
    const even = hasEpsilonMoves(moves.machine) ? `, even with ${sign}-moves after it` : "";
    const message = `No move on ${on} from ${source} leads to ${quote(extra)}${even}.`;
    return { code: "extra-state", message };
  }
  if (sameSet(written, moves.move(from, symbol))) {
    const message = `These are the states that the moves on ${on} lead to. You still need their ${sign}-closure.`;
    return { code: "no-move-closure", message };
  }
  const alone = from.find((state) => sameSet(written, moves.step([state], symbol)));
  if (alone !== undefined && written.length > 0) {
    const message = `This is what ${quote(alone)} alone gives on ${on}. Collect the moves of every member of ${source}.`;
    return { code: "one-member", message };
  }
  return unfollowed(moves, from, symbol, written) ?? unfollowed(moves, written, EPSILON, written);
}

/** A member of `from` with a move on the symbol to a state that was not written. */
function unfollowed(moves: Moves, from: StateSet, symbol: string, written: StateSet): Diagnosis {
  for (const state of from) {
    const targets = moves.move([state], symbol);
    if (targets.every((target) => written.includes(target))) continue;
    if (symbol === EPSILON) {
      const message = `The set has ${quote(state)}, but not all that its ${moves.notation.emptyWord}-moves lead to.`;
      return { code: "missed-epsilon-move", message };
    }
    if (targets.some((target) => written.includes(target))) {
      const message = `${quote(state)} has ${targets.length} moves on ${quote(symbol)}, and the set needs the ends of all of them.`;
      return { code: "one-branch", message };
    }
    const message = `${quote(state)} has a move on ${quote(symbol)}, and its end is missing.`;
    return { code: "missed-move", message };
  }
  return undefined;
}
