import { Budget } from "../../automata/budget";
import { EPSILON } from "../../automata/machine";
import { spendOnJson } from "../../automata/output";
import { bodiesOf, variableNamer, withRules, type Grammar, type Rule } from "../grammar";
import { ACCEPT_BY_WORDS, type Pda, type PdaTransition } from "../pda";
import { trimmed } from "../variables";
import type { Worked } from "../working";
import { printLabel } from "./label";
import { notationFor } from "./books";
import { tripleGrammar } from "./triples";

/**
 * The top-down machine, whose stack holds the rest of a leftmost derivation. It ends in its accepting
 * state with an empty stack, and empties its stack in no other way, so it suits every `acceptBy`.
 */
export function grammarToPda(
  grammar: Grammar,
  { stackStart = ["Z"], acceptBy = "state" }: Partial<Pick<Pda, "stackStart" | "acceptBy">> = {},
  budget = new Budget(),
): Worked<Pda> {
  spendOnJson(budget, 4 * (grammar.rules.length + grammar.alphabet.length));
  const fresh = variableNamer({ ...grammar, variables: [...grammar.variables, ...stackStart] });
  // A symbol of the grammar that is also the bottom of the stack goes by another name there.
  const renamed = new Map(stackStart.map((symbol) => [symbol, fresh(symbol)]));
  const onStack = (symbol: string): string => renamed.get(symbol) ?? symbol;
  const bottom = stackStart.length > 0 ? stackStart : [fresh("$")];
  const inLoop = (read: string, top: string, push: readonly string[]): PdaTransition => ({
    from: "loop",
    read,
    pop: [onStack(top)],
    push: push.map(onStack),
    to: "loop",
  });
  const push = [onStack(grammar.start), ...bottom];
  const stages: [string, PdaTransition[]][] = [
    [
      `Put the start variable on the stack, above ${bottom.join(" ")}.`,
      [{ from: "start", read: EPSILON, pop: stackStart, push, to: "loop" }],
    ],
    [
      "For each rule, add a move that replaces its variable on top of the stack by its right side.",
      grammar.rules.map(([head, body]) => inLoop(EPSILON, head, body)),
    ],
    [
      "For each terminal, add a move that reads it and pops it.",
      grammar.alphabet.map((symbol) => inLoop(symbol, symbol, [])),
    ],
    [
      `When ${bottom.join(" ")} is on top again, the derivation is finished: pop it and accept.`,
      [{ from: "loop", read: EPSILON, pop: bottom, push: [], to: "accept" }],
    ],
  ];
  const upTo = (stage: number): Pda => ({
    type: "pda",
    alphabet: grammar.alphabet,
    states: ["start", "loop", "accept"],
    start: ["start"],
    accept: ["accept"],
    stackStart,
    // With nothing on the stack at first, an empty stack alone would accept the empty word.
    acceptBy: acceptBy === "empty" && stackStart.length === 0 ? "both" : acceptBy,
    transitions: stages.slice(0, stage + 1).flatMap(([, moves]) => moves),
  });
  const steps = stages.map(([text], stage) => ({ text, pda: upTo(stage) }));
  return { result: steps.at(-1)!.pda, steps };
}

/** The grammar of triples, with only the useful ones. */
export function pdaToGrammar(pda: Pda, budget = new Budget()): Worked<Grammar> {
  const { grammar, simple } = tripleGrammar(pda, budget);
  const useful = trimmed(grammar, budget);
  const result = withoutSilent(useful, budget);
  const { begin, end, bottom, moves } = simple;
  const style = { notation: notationFor(pda) };
  const rows = moves.map((move) => [move.from, printLabel(move, style), move.to]);
  const steps = [
    {
      text:
        `Put a new symbol ${bottom} under the stack. Add a state ${begin} before the start, and a ` +
        `state ${end}, so that the machine can pop ${bottom} exactly when it would accept by ` +
        `${ACCEPT_BY_WORDS[pda.acceptBy]}. Split moves until none pops more than one symbol or ` +
        "makes the stack more than one higher.",
      table: { head: ["From", "Move", "To"], rows },
    },
    {
      text:
        "The variable <p,X,q> derives what the machine reads while it goes from p to q and takes " +
        "X off the stack. A move from p to r that reads a and replaces X by Y Z gives the rules " +
        "<p,X,q> → a <r,Y,s> <s,Z,q>, for all states s and q, and likewise for fewer symbols. " +
        "A move that pops nothing puts X back. Keep only the useful variables.",
      grammar: useful,
    },
    { text: "Leave out the variables that only ever give the empty word.", grammar: result },
  ];
  return { result, steps: result.rules.length < useful.rules.length ? steps : steps.slice(0, -1) };
}

function withoutSilent(grammar: Grammar, budget: Budget): Grammar {
  for (let current = grammar; ;) {
    spendOnJson(budget, 8 * current.rules.length);
    const { start, rules } = current;
    const bodies = bodiesOf(current);
    const isKept = (symbol: string): boolean =>
      symbol === start || (bodies.get(symbol)?.some((body) => body.length > 0) ?? true);
    const kept = rules.filter(([head]) => isKept(head));
    if (kept.length === rules.length) return current;
    current = withRules(
      current,
      kept.map(([head, body]): Rule => [head, body.filter(isKept)]),
    );
  }
}
