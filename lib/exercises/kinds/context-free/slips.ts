// The search for one mistake whose correction makes an answer right.
import type { Budget } from "../../../automata/budget";
import type { Notation } from "../../../automata/notation";
import { compareContextFree } from "../../../context-free/comparison/compare";
import { isGrammar, type ContextFree } from "../../../context-free/language";
import { ACCEPT_BY, ACCEPT_BY_WORDS, type Pda } from "../../../context-free/pda";
import {
  isAccepting,
  startConfigurations,
  successors,
} from "../../../context-free/pushdown/configuration";
import { acceptorOf } from "../../context-free/described";
import type { Context } from "../../contract";
import type { Note } from "../../feedback";
import { within } from "../../within";
import { grammarEdits, machineEdits, type Edit, type Needs } from "./edits";
import { ruleDefects, type Built } from "./form";
import { checkRules, compared } from "./judge";
import { termsOf, type ContextFreeSpec } from "./spec";

// These limits are part of the mark: a change to one needs a new GRADER_VERSION.
const SEARCH_STEPS = 5_000_000;
const MOST_CONFIGURATIONS = 60;
const FIRST_LOOK = 8;
/** An answer with less than this part of the corrected one is a fragment, not a slip. */
const LEAST_SHARE = 2 / 3;

export interface WrongAttempt {
  readonly spec: ContextFreeSpec;
  readonly built: Built;
  readonly key: ContextFree;
  readonly witness: string;
  readonly shouldAccept: boolean;
}

export interface Slip {
  readonly note: Note;
  /** A misunderstanding is named in the diagnosis. An edit belongs to the repair level. */
  readonly isEdit: boolean;
  readonly isRealAttempt: boolean;
}

export function findSlip(attempt: WrongAttempt, context: Context): Slip | undefined {
  const { spec, built, shouldAccept } = attempt;
  const { notation } = context;
  return within(context, SEARCH_STEPS, (budget) => {
    const isRight = tester(attempt, notation, budget);
    for (const { result, note } of isGrammar(built) ? [] : misreadings(built, spec)) {
      if (isRight(result)) return { note: note(), isEdit: false, isRealAttempt: true };
    }
    const needs: Needs = { more: shouldAccept, fewer: !shouldAccept };
    const edits = isGrammar(built)
      ? grammarEdits(built, needs, notation)
      : machineEdits(built, needs, notation);
    for (const { result, note } of edits) {
      if (!isRight(result)) continue;
      return {
        note: note(),
        isEdit: true,
        isRealAttempt: sizeOf(built) >= LEAST_SHARE * sizeOf(result),
      };
    }
    return undefined;
  });
}

function sizeOf(built: Built): number {
  if (!isGrammar(built)) {
    return built.transitions.reduce((sum, { pop, push }) => sum + 1 + pop.length + push.length, 0);
  }
  return built.rules.reduce((sum, [, body]) => sum + 1 + body.length, 0);
}

function misreadings(pda: Pda, { rules }: ContextFreeSpec): Edit[] {
  const ways = ACCEPT_BY.filter((way) => way !== pda.acceptBy).map((acceptBy): Edit => {
    const advice = rules.acceptBy ? "In this problem it accepts by" : "It is set to accept by";
    const message = `Your machine would be right if it accepted by ${ACCEPT_BY_WORDS[acceptBy]}. ${advice} ${ACCEPT_BY_WORDS[pda.acceptBy]}.`;
    return { result: { ...pda, acceptBy }, note: () => ({ code: "other-acceptance", message }) };
  });
  const transitions = pda.transitions.map((move) => ({ ...move, push: move.push.toReversed() }));
  const message =
    "Your machine would be right if the last symbol that a move pushes went on top. It is the first that does.";
  return [
    ...ways,
    { result: { ...pda, transitions }, note: () => ({ code: "push-order", message }) },
  ];
}

/** Each word that refutes one candidate is tried on the next ones first, since most fail alike. */
function tester(
  attempt: WrongAttempt,
  notation: Notation,
  budget: Budget,
): (candidate: Built) => boolean {
  const { spec, key, witness, shouldAccept } = attempt;
  const terms = termsOf(spec);
  const tests: [word: string, wanted: boolean][] = [[witness, shouldAccept]];
  return (candidate) => {
    budget.spend(64 + 16 * sizeOf(candidate));
    const accepts = isGrammar(candidate)
      ? acceptorOf(candidate, budget)
      : (word: string) => quickRun(candidate, word, budget);
    if (tests.some(([word, wanted]) => accepts(word) === !wanted)) return false;
    if (ruleDefects(terms, candidate, notation, budget).length > 0) return false;
    const first = compareContextFree(candidate, key, { atMost: FIRST_LOOK, budget });
    const found = first.equal ? compared(candidate, key, budget) : first;
    if (found.equal) return !checkRules(spec, candidate, { budget, notation }).breach;
    tests.push([found.witness, found.acceptedBy === "right"]);
    return false;
  };
}

/** Far cheaper than making the machine's grammar, but it gives up where the branches are many. */
function quickRun(pda: Pda, word: string, budget: Budget): boolean | undefined {
  const symbols = [...word];
  const found = startConfigurations(pda);
  const seen = new Set<string>();
  for (const now of found) {
    budget.spend(16 + 2 * pda.transitions.length + now.stack.length);
    if (isAccepting(pda, symbols, now)) return true;
    if (seen.size > MOST_CONFIGURATIONS) return undefined;
    const name = [now.state, now.read, ...now.stack].join("\0");
    if (seen.size === seen.add(name).size) continue;
    for (const next of successors(pda, symbols, now)) {
      budget.spend(next.stack.length);
      found.push(next);
    }
  }
  return false;
}
