import { EPSILON, type Machine, type Transition } from "../../../automata/machine";
import { reachableStates } from "../../../automata/shape";
import type { Context, Variant } from "../../contract";
import { variantOf } from "../../worksheet/given";
import { movesOf } from "../../worksheet/moves";
import { setKey, unionOf } from "../../worksheet/set-text";
import type { ClosureSpec } from "./spec";

/** Draws until some closure takes more than one move, and at least half of the closures differ. */
export function generateClosure(
  template: ClosureSpec,
  seed: number,
  context: Context,
): Variant<ClosureSpec> | undefined {
  return variantOf(template, seed, (recipe, alphabet, random) => {
    const states = Array.from({ length: recipe.states }, (_, i) => `q${i}`);
    const pairs = states.flatMap((p, i) => states.slice(i + 1).map((q) => [p, q]));
    const singles = states.map((state) => [state]);
    for (;;) {
      context.budget.spend(4 * pairs.length);
      const edges = random
        .shuffled(pairs)
        .slice(0, Math.max(recipe.epsilonMoves, states.length) + 1);
      const transitions = edges.map(([p, q], i): Transition => {
        const symbol = i < recipe.epsilonMoves ? EPSILON : random.pick(alphabet);
        return random.below(4) === 0 ? [q!, symbol, p!] : [p!, symbol, q!];
      });
      const machine: Machine = {
        alphabet,
        states,
        start: ["q0"],
        accept: states.slice(-1),
        transitions,
      };
      const moves = movesOf(machine, context);
      if (reachableStates(machine).length < states.length) continue;
      const closures = singles.map((set) => moves.close(set));
      const chained = singles.some(
        (set, i) => unionOf([set, moves.move(set, EPSILON)], states).length < closures[i]!.length,
      );
      if (!chained || 2 * new Set(closures.map(setKey)).size < states.length) continue;
      return {
        given: { machine },
        of: [...singles, ...random.shuffled(pairs).slice(0, recipe.sets ?? 0)],
      };
    }
  });
}
