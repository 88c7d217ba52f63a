import type { Budget } from "../../../automata/budget";
import { minimize } from "../../../automata/minimize";
import { showWord, type Notation } from "../../../automata/notation";
import { shortestWords } from "../../../context-free/comparison/words";
import type { Grammar } from "../../../context-free/grammar";
import { isGrammar, isPda, type ContextFree } from "../../../context-free/language";
import { hasForm } from "../../../context-free/normal-forms";
import type { Pda } from "../../../context-free/pda";
import { grammarToPda, pdaToGrammar } from "../../../context-free/pushdown/convert";
import { printLabel, printStack } from "../../../context-free/pushdown/label";
import { runPda } from "../../../context-free/pushdown/run";
import { machineToGrammar } from "../../../context-free/regular";
import { grammarPrinter, printGrammar } from "../../../context-free/text/print";
import { toChomsky } from "../../../context-free/transforms/chomsky";
import {
  removeEmptyRules,
  removeUnitRules,
  removeUseless,
} from "../../../context-free/transforms/simplify";
import type { Step, Worked } from "../../../context-free/working";
import { quoteWord } from "../../../text/wording";
import { examplesIn } from "../../context-free/described";
import { whyDerived } from "../../context-free/explain";
import { contextFreeOf, type AnySource } from "../../context-free/source";
import type { Context, Solution, SolutionStep } from "../../contract";
import { tabled } from "../../steps";
import { answerDefects, builtBy, type Built, type ContextFreeAnswer } from "./form";
import { checkRules, compared } from "./judge";
import { termsOf, type ContextFreeSpec } from "./spec";
import { firstStackOf } from "./view";

const WORDS_SHOWN = 5;
const MOST_EXPLAINED = 8;

/** From the given by the standard construction if that keeps the rules, or else from a key. */
export function findSolution(
  spec: ContextFreeSpec,
  context: Context,
): Solution<ContextFreeAnswer> | undefined {
  const { budget, notation } = context;
  const terms = termsOf(spec);
  const isOwnSort = (source: AnySource): number => Number(spec.answer in source);
  const keys = [spec.key ?? [], spec.secondKey ?? []]
    .flat()
    .sort((a, b) => isOwnSort(b) - isOwnSort(a));
  for (const source of [spec.given ?? [], keys].flat()) {
    const read = contextFreeOf(source, spec, budget);
    const language =
      "regex" in source && !isGrammar(read) && !isPda(read) ? minimize(read, budget) : read;
    const { result, steps } = converted(language, spec, context);
    const answer = isGrammar(result)
      ? { grammar: printGrammar(result, notation) }
      : { machine: result };
    if (answerDefects(terms, answer, notation).length > 0) continue;
    const built = builtBy(answer, terms);
    // The problem's way of accepting may change the language of the author's machine.
    if (checkRules(spec, built, context).breach || !compared(built, language, budget).equal)
      continue;
    const opening = source === spec.given && !("regex" in source) ? [] : [startFrom(language)];
    const working =
      steps.length === 0
        ? explained(result, spec, context)
        : [...opening, ...steps].map((step, i, all) => shownStep(step, all[i - 1], notation));
    return { answer, steps: [...(spec.idea ? [{ text: spec.idea }] : []), ...working] };
  }
  return undefined;
}

function startFrom(language: ContextFree): Step {
  if (isGrammar(language))
    return { text: "Start from a grammar for the language.", grammar: language };
  if (isPda(language))
    return { text: "Start from a pushdown automaton for the language.", pda: language };
  return { text: "Start from a finite automaton for the language.", machine: language };
}

function converted(
  language: ContextFree,
  spec: ContextFreeSpec,
  { budget, notation }: Context,
): Worked<Built> {
  if (spec.answer === "pda" && isPda(language)) return { result: language, steps: [] };
  const first = asGrammar(language, budget);
  const { form = [], acceptBy } = spec.rules;
  if (spec.answer === "pda") {
    const made = grammarToPda(
      first.result,
      { stackStart: firstStackOf(spec, notation), acceptBy },
      budget,
    );
    return { result: made.result, steps: [...first.steps, ...made.steps] };
  }
  const stages = [
    form.includes("no-empty") && removeEmptyRules,
    form.includes("no-unit") && removeUnitRules,
    form.includes("chomsky") && !hasForm(first.result, "chomsky") && toChomsky,
    form.includes("no-useless") && removeUseless,
  ];
  return stages.reduce<Worked<Grammar>>((sofar, stage) => {
    const next = stage && stage(sofar.result, budget);
    return next ? { result: next.result, steps: [...sofar.steps, ...next.steps] } : sofar;
  }, first);
}

function asGrammar(language: ContextFree, budget: Budget): Worked<Grammar> {
  if (isGrammar(language)) return { result: language, steps: [] };
  return isPda(language) ? pdaToGrammar(language, budget) : machineToGrammar(language, budget);
}

/** Of a machine that grows from step to step, only the new moves are listed. */
function shownStep(
  { text, grammar, pda, machine, table }: Step,
  before: Step | undefined,
  notation: Notation,
): SolutionStep {
  if (grammar) return { text, rules: printGrammar(grammar, notation) };
  if (!pda) return { text, ...(machine && { machine }), ...(table && { table }) };
  const moves = pda.transitions.slice(before?.pda?.transitions.length ?? 0);
  const rows = moves.map((move) => [move.from, printLabel(move, { notation }), move.to]);
  return tabled(text, ["From", "Move", "To"], rows);
}

/** For a key that is an answer as it stands. */
function explained(built: Built, spec: ContextFreeSpec, context: Context): SolutionStep[] {
  const { budget, notation } = context;
  const word = examplesIn(spec).accept.at(-1) ?? shortestWords(built, 3, { budget }).words.at(-1);
  if (!isGrammar(built)) {
    return [
      word === undefined
        ? { text: "The machine accepts no word." }
        : runTable(built, word, context),
    ];
  }
  const print = grammarPrinter(built, notation);
  const rows = built.variables.slice(0, MOST_EXPLAINED).map((start) => {
    const { words, isAll } = shortestWords({ ...built, start }, WORDS_SHOWN, {
      atMost: 12,
      budget,
    });
    return [
      print.symbol(start),
      [...words.map((each) => showWord(each, notation)), ...(isAll ? [] : ["…"])].join("  "),
    ];
  });
  const derived = (each: string): SolutionStep => ({
    text: `Take ${quoteWord(each, notation)}. ${whyDerived(built, each, "of the grammar", notation, budget)}`,
  });
  return [
    tabled(
      "Each variable stands for a language of its own.",
      ["Variable", "Its shortest words"],
      rows,
    ),
    ...(word === undefined ? [] : [derived(word)]),
  ];
}

function runTable(pda: Pda, word: string, { budget, notation }: Context): SolutionStep {
  const rows = runPda(pda, word, budget).run.map(({ state, read, stack, transition }) => [
    transition === undefined ? "start" : printLabel(pda.transitions[transition]!, { notation }),
    state,
    showWord([...word].slice(read).join(""), notation),
    printStack(stack, { notation }),
  ]);
  const text = `This is how the machine below accepts ${quoteWord(word, notation)}. The top of the stack comes first.`;
  return tabled(text, ["Move", "State", "Still to read", "Stack"], rows);
}
