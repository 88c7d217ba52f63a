import { findAmbiguity } from "../../../context-free/comparison/ambiguity";
import { nodesOf, type SententialForm } from "../../../context-free/derivation";
import type { Grammar } from "../../../context-free/grammar";
import { parse } from "../../../context-free/parse";
import { percent, quoteWord } from "../../../text/wording";
import { instanceOf } from "../../context-free/given-grammar";
import type { Context, Mark } from "../../contract";
import type { CellMark, Note } from "../../feedback";
import { within } from "../../within";
import { capitalised } from "../../worksheet/cells";
import { cellsOf, readDerivation, type DerivationAnswer } from "./form";
import { adviceOn, faultOf, lastWord, writtenAs, type Written } from "./review";
import type { DerivationSpec } from "./spec";
import { soundRules, treeFrom } from "./steps";

const CAP = 0.8;
const ONE_TREE = 0.3;
const HINT_STEPS = 500_000;

const STEP_SCORING = `Any derivation of the word in this order earns full marks. Another answer earns up to ${percent(CAP)}, by the share of the way that its steps cover. A step counts if it uses one rule and can still lead to the word, even after a slip. It counts half if it replaces the wrong variable.`;
const TREE_SCORING = `Two different parse trees of one word earn full marks. One tree of a word that has two earns ${percent(ONE_TREE)}.`;

export function gradeDerivation(
  spec: DerivationSpec,
  answer: DerivationAnswer,
  context: Context,
): Mark {
  const { grammar, word } = instanceOf(spec);
  const order = spec.ask === "rightmost" ? spec.ask : "leftmost";
  const cells = cellsOf(spec.ask);
  const all = cells.map((namedCell, i) => {
    const reading = readDerivation(answer.derivations[i] ?? "", grammar);
    if ("error" in reading) throw new Error("The answer has not passed the form check.");
    const written = writtenAs(grammar, order, reading.forms, context);
    return { ...namedCell, written, fault: faultOf(written, word, context) };
  });
  const isTrees = spec.ask === "two-trees";
  const scoring = isTrees ? TREE_SCORING : STEP_SCORING;
  const faulty = all.find(({ fault }) => fault !== undefined);
  const sound = all.filter(({ fault }) => fault === undefined).map(({ written }) => written);
  const pairFault = isTrees && !faulty ? faultOfPair(sound[0]!, sound[1]!, context) : undefined;
  const marks = all.map(({ cell, fault }, i): CellMark => ({
    cell,
    mark: fault || (pairFault && i === 1) ? "wrong" : "right",
  }));
  if (!faulty && !pairFault)
    return { correct: true, score: 1, feedback: { scoring, cells: marks } };

  const summary = faulty ? `${capitalised(faulty.name)} ${faulty.fault}` : pairFault;
  const feedback = { scoring, summary, cells: marks };
  const advice = faulty && word !== undefined ? adviceOn(faulty.written, word, context) : undefined;
  if (!isTrees) {
    return {
      correct: false,
      score: progressOf(all[0]!.written, word!, context),
      feedback: { ...feedback, ...advice },
    };
  }
  const words = [...new Set(sound.map((written) => lastWord(written)!))];
  const plain = words.filter((each) => !isAmbiguous(grammar, each, context));
  const diagnosis = plain.map((each): Note => ({
    code: "one-tree",
    message: `${quoteWord(each, context.notation)} has only one parse tree.`,
  }));
  const isHalfway = plain.length < words.length;
  return {
    correct: false,
    score: isHalfway ? ONE_TREE : 0,
    feedback: {
      ...feedback,
      diagnosis: [...(advice?.diagnosis ?? []), ...diagnosis],
      repair: advice?.repair ?? (isHalfway ? [] : wordToTry(grammar, context)),
    },
  };
}

function faultOfPair(one: Written, other: Written, { notation }: Context): string | undefined {
  const [first, second] = [lastWord(one)!, lastWord(other)!];
  if (first !== second)
    return `The trees are of different words, ${quoteWord(first, notation)} and ${quoteWord(second, notation)}.`;
  return soundRules(one.steps).join() === soundRules(other.steps).join()
    ? "The two trees are the same."
    : undefined;
}

function isAmbiguous(grammar: Grammar, word: string, { budget }: Context): boolean {
  const parsed = parse(grammar, word, budget);
  return parsed.accepted && parsed.otherTree !== undefined;
}

function wordToTry(grammar: Grammar, context: Context): Note[] {
  const found = within(context, HINT_STEPS, (budget) => findAmbiguity(grammar, { budget }));
  return found?.ambiguous
    ? [{ code: "try-word", message: `Try the word ${quoteWord(found.word, context.notation)}.` }]
    : [];
}

/** Each distance from the word counts once, so going round in circles earns nothing. */
function progressOf({ grammar, steps }: Written, word: string, { budget }: Context): number {
  const distance = (form: SententialForm): number => {
    const tree = treeFrom(grammar, form, word, budget);
    return tree ? nodesOf(tree).filter(({ rule }) => rule !== undefined).length - 1 : Infinity;
  };
  const whole = distance([grammar.start]);
  const earned = new Map<number, number>();
  for (const { to, rule, isInOrder } of steps) {
    const left = rule === undefined ? Infinity : distance(to);
    if (left < whole) earned.set(left, Math.max(earned.get(left) ?? 0, isInOrder ? 1 : 1 / 2));
  }
  const covered = [...earned.values()].reduce((sum, share) => sum + share, 0);
  return Number(((CAP * covered) / whole).toFixed(12));
}
