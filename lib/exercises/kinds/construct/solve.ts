import { isDeterministic } from "../../../automata/determinism";
import type { Machine } from "../../../automata/machine";
import { showWord } from "../../../automata/notation";
import { operationSteps } from "../../../automata/operation-steps";
import { listWords } from "../../../automata/words";
import type { Context, SolutionStep } from "../../contract";
import { applied } from "../../credit/repair";
import { machineOf, parsed } from "../../language/source";
import { marked, pictured, tabled } from "../../steps";
import { within } from "../../within";
import { listed, quote, quoteWord } from "../../../text/wording";
import { alternatives, ownKeys } from "./alternatives";
import { byConstruction } from "./by-the-book/describe";
import { shownConstruction } from "./by-the-book/wording";
import { byElimination, byEpsilonRemoval, byRefinement, bySubsets } from "./conversions";
import { byThompson, type Working } from "./conversions";
import { ruleDefects } from "./form";
import { repairNotes } from "./repair-notes";
import { byReversingParts } from "./reversed-regex";
import type { ConstructAnswer } from "./shapes";
import { repairsOf } from "./slips";
import { givenMachines, givenRegex, keyOf, type ConstructSpec } from "./spec";
import { viewOf } from "./view";

const SAMPLE_WORDS = 5;
const BOOK_STEPS = 1_000_000;

/** If no answer is found that keeps the rules, this gives the nearest, and `checkSpec` says so. */
export function solveConstruct(spec: ConstructSpec, context: Context): Working {
  const { budget, notation } = context;
  const view = viewOf(spec, notation);
  const fits = (answer: ConstructAnswer): boolean =>
    ruleDefects(view, answer, notation).length === 0;
  const plain = plainWorking(spec, fits, context);
  if (fits(plain.answer)) return plain;

  const machine = "machine" in plain.answer ? plain.answer.machine : keyOf(spec, budget);
  let nearest = plain;
  for (const { answer, steps } of alternatives(spec, machine, context)) {
    const working = { answer, steps: [...plain.steps, ...steps] };
    if (fits(answer)) return working;
    const asked = "regex" in answer === (spec.answer === "regex");
    if (
      asked &&
      (spec.answer === "dfa" || nearest === plain || isSmaller(answer, nearest.answer))
    ) {
      nearest = working;
    }
  }
  return nearest;
}

function isSmaller(one: ConstructAnswer, other: ConstructAnswer): boolean {
  const size = (answer: ConstructAnswer): number =>
    "regex" in answer ? answer.regex.length : answer.machine.states.length;
  return size(one) < size(other);
}

function plainWorking(
  spec: ConstructSpec,
  fits: (answer: ConstructAnswer) => boolean,
  context: Context,
): Working {
  const key = keyOf(spec, context.budget);
  switch (spec.preset) {
    case "convert":
      return bySubsets(key, context);
    case "remove-epsilon":
      return byEpsilonRemoval(key, context);
    case "to-regex":
      return byElimination(key, context);
    case "minimize":
      return byRefinement(key, context);
    case "from-regex": {
      const { rules, answer, alphabet } = spec;
      const construction = shownConstruction(rules, context.notation);
      // The books' constructions write powers out, which can be costly, so one that is not asked for may fail.
      const followed = (budget = context.budget): Working =>
        byConstruction(givenRegex(spec), construction, alphabet, { ...context, budget });
      if (rules.construction) return followed();
      const isOther = answer === "nfa" && construction !== "thompson";
      const working = isOther ? within(context, BOOK_STEPS, followed) : undefined;
      return working && fits(working.answer)
        ? working
        : byThompson(givenRegex(spec), alphabet, context);
    }
    case "operation":
      return byOperation(spec, context);
    case "repair":
      return byEdits(spec, key, context) ?? byKey(spec, key, fits, context);
    case "describe":
      return byKey(spec, key, fits, context);
  }
}

function byOperation(spec: ConstructSpec, context: Context): Working {
  const [given] = spec.given;
  if (spec.operation === "reversal" && spec.answer === "regex" && given && "regex" in given) {
    return byReversingParts(parsed(given.regex, spec), context.notation);
  }
  const operands = givenMachines(spec, context.budget);
  const drawn = operands.flatMap((machine, i) =>
    "regex" in spec.given[i]! ? [pictured(`First build an NFA for ${"AB"[i]}.`, machine)] : [],
  );
  const application = { operation: spec.operation!, operands, exponent: spec.exponent };
  const steps = operationSteps(application, context);
  return {
    answer: { machine: steps.at(-1)!.machine },
    steps: [...drawn, ...steps.map(({ text, machine }) => pictured(text, machine))],
  };
}

function byEdits(spec: ConstructSpec, key: Machine, context: Context): Working | undefined {
  const given = machineOf(spec.given[0]!, spec, context.budget);
  const view = viewOf(spec, context.notation);
  const edits = repairsOf({ spec, view, machine: given, key, minimal: undefined }, context);
  if (!edits) return undefined;
  const machine = applied(given, edits);
  const text = repairNotes(edits, context.notation).map(({ message }) => message);
  return { answer: { machine }, steps: [pictured(text.join(" "), machine)] };
}

/** No algorithm leads from a description to a machine, so this explains the author's key. */
function byKey(
  spec: ConstructSpec,
  key: Machine,
  fits: (answer: ConstructAnswer) => boolean,
  context: Context,
): Working {
  const { budget, notation } = context;
  const keys = ownKeys(spec, context);
  const answer = keys.find(fits) ?? keys[0]!;
  const words = listWords(key, { limit: SAMPLE_WORDS, budget }).map((w) => quoteWord(w, notation));
  const text =
    words.length === 0
      ? "The language has no words."
      : `Start from the shortest words of the language: ${listed(words)}.`;
  if ("regex" in answer) {
    const match = `The expression ${quote(answer.regex)} matches exactly the words of the language.`;
    return { answer, steps: [{ text }, { text: match }] };
  }
  const { machine } = answer;
  const picture = pictured("This machine accepts exactly the words of the language.", machine);
  const memory = isDeterministic(machine) ? [firstWords(machine, context)] : [];
  return { answer, steps: [{ text }, picture, ...memory] };
}

function firstWords(dfa: Machine, { budget, notation }: Context): SolutionStep {
  const words = new Map([[dfa.start[0]!, ""]]);
  for (const [state, word] of words) {
    budget.spend(dfa.transitions.length);
    for (const [from, symbol, to] of dfa.transitions) {
      if (from === state && !words.has(to)) words.set(to, word + symbol);
    }
  }
  return tabled(
    "A state stands for the words that lead to it. The machine remembers nothing else about them.",
    ["State", "A shortest word that leads there"],
    [...words].map(([state, word]) => [
      marked(state, word === "", dfa.accept.includes(state)),
      showWord(word, notation),
    ]),
  );
}
