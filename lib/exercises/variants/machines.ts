import * as z from "zod";
import type { Budget } from "../../automata/budget";
import { compare } from "../../automata/compare";
import { explore } from "../../automata/dfa";
import { EPSILON, type Machine, type Transition } from "../../automata/machine";
import { minimalDfa } from "../../automata/minimize";
import { compile } from "../../automata/nfa";
import { liveStates, reachableStates } from "../../automata/shape";
import { Subsets } from "../../automata/subsets";
import { wrongSubsets } from "../language/wrong-subsets";
import { inRange, rangeSchema, type Random } from "./random";

/** What an author asks of a generated machine. Sizes of DFAs count the dead state. */
export const machineRecipeSchema = z.strictObject({
  states: z.int().min(2).max(12).describe("How many states the generated machine has."),
  epsilonMoves: z.int().min(0).max(6).optional().describe("How many ε-moves an NFA has."),
  subsets: rangeSchema.optional().describe("The least and most reachable subsets of an NFA."),
  minimal: rangeSchema.optional().describe("The least and most states of the minimal DFA."),
});

export type MachineRecipe = z.infer<typeof machineRecipeSchema>;

/** What drawing one candidate costs for each of its moves. It ends the search for the impossible. */
const STEPS_PER_MOVE = 20;

/**
 * A random NFA in which every state and ε-move matters, and for which each of the usual wrong
 * subset constructions gives a wrong language. It draws until one fits or the budget runs out.
 */
export function randomNfa(
  recipe: MachineRecipe,
  alphabet: readonly string[],
  random: Random,
  budget: Budget,
): Machine {
  const { states, epsilonMoves = 0 } = recipe;
  const subsets = recipe.subsets ?? [states + 1, Math.max(states + 3, recipe.minimal?.[1] ?? 0)];
  const minimal = recipe.minimal ?? [Math.max(2, subsets[0] - 2), subsets[1]];
  for (;;) {
    budget.spend(STEPS_PER_MOVE * states * alphabet.length);
    const nfa = drawNfa(states, epsilonMoves, alphabet, random);
    if (!nfa || !inRange(explore(new Subsets(compile(nfa), budget)).size, subsets)) continue;
    if (!inRange(minimalDfa(nfa, budget).size, minimal)) continue;
    if (every(spoiled(nfa, budget), (other) => !compare(other, nfa, budget).equal)) return nfa;
  }
}

function drawNfa(
  size: number,
  epsilonMoves: number,
  alphabet: readonly string[],
  random: Random,
): Machine | undefined {
  const states = Array.from({ length: size }, (_, i) => `q${i}`);
  const moves = new Map<string, Transition>();
  const add = (...move: Transition): unknown => moves.set(move.join(), move);
  for (let i = 0; i < epsilonMoves; i++) {
    // The first leaves the start state, so that the start state's closure matters.
    const from = i === 0 ? "q0" : random.pick(states);
    add(from, EPSILON, random.pick(states.filter((state) => state !== from)));
  }
  if (moves.size < epsilonMoves) return undefined;
  const entered = new Set([...moves.values()].map(([, , to]) => to));
  for (const [i, state] of states.entries()) {
    if (i > 0 && !entered.has(state)) add(states[random.below(i)]!, random.pick(alphabet), state);
  }
  const total = size * alphabet.length + random.between(-1, 1);
  while (moves.size < total) add(random.pick(states), random.pick(alphabet), random.pick(states));
  const cells = [...moves.values()].flatMap(([from, a]) => (a === EPSILON ? [] : `${from} ${a}`));
  // Without a fork, following one branch would be no mistake.
  if (new Set(cells).size === cells.length) return undefined;

  const accepting = random.shuffled(states.slice(1)).slice(0, random.between(1, size > 3 ? 2 : 1));
  return {
    alphabet,
    states,
    start: ["q0"],
    accept: states.filter((state) => accepting.includes(state)),
    transitions: states.flatMap((state) => [...moves.values()].filter(([from]) => from === state)),
  };
}

/** The NFA without each of its states and ε-moves, and as each misconception has it. */
function* spoiled(nfa: Machine, budget: Budget): Generator<Machine> {
  const keeping = (keep: (move: Transition) => boolean): Machine => ({
    ...nfa,
    transitions: nfa.transitions.filter(keep),
  });
  for (const state of nfa.states.slice(1)) yield keeping(([, , to]) => to !== state);
  for (const move of nfa.transitions) {
    if (move[1] === EPSILON) yield keeping((other) => other !== move);
  }
  for (const { machine } of wrongSubsets(nfa, budget)) yield machine;
}

function every<T>(items: Iterable<T>, holds: (item: T) => boolean): boolean {
  for (const item of items) if (!holds(item)) return false;
  return true;
}

/**
 * A random complete DFA whose states are all reachable and can all reach an accepting one. It is a
 * minimal DFA with some states split in two. Unless the recipe says otherwise, none is split.
 */
export function randomDfa(
  recipe: MachineRecipe,
  alphabet: readonly string[],
  random: Random,
  budget: Budget,
): Machine {
  const { states: size, minimal = [size, size] } = recipe;
  const states = Array.from({ length: size }, (_, i) => String.fromCharCode(65 + i));
  for (;;) {
    budget.spend(STEPS_PER_MOVE * size * alphabet.length);
    const classes = random.between(minimal[0], Math.min(minimal[1], size));
    if (classes < minimal[0] || classes > size) continue;
    const classOf = random.shuffled(
      states.map((_, i) => (i < classes ? i : random.below(classes))),
    );
    const members = Array.from({ length: classes }, (_, c) =>
      states.filter((_, i) => classOf[i] === c),
    );
    const next = members.map(() => alphabet.map(() => random.pick(members)));
    const accepting = members.map(() => random.below(5) < 2);
    const dfa: Machine = {
      alphabet,
      states,
      start: ["A"],
      accept: states.filter((_, i) => accepting[classOf[i]!]),
      transitions: states.flatMap((from, i) =>
        alphabet.map((a, j): Transition => [from, a, random.pick(next[classOf[i]!]![j]!)]),
      ),
    };
    const whole = reachableStates(dfa).length === size && liveStates(dfa).length === size;
    if (whole && minimalDfa(dfa, budget).size === classes) return dfa;
  }
}
