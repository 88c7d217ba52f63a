import type { Budget } from "../../automata/budget";
import type { Notation } from "../../automata/notation";
import { derivationOf } from "../../context-free/derivation";
import type { Grammar, ParseTree } from "../../context-free/grammar";
import { parse } from "../../context-free/parse";
import type { Pda } from "../../context-free/pda";
import { printStack } from "../../context-free/pushdown/label";
import { runPda } from "../../context-free/pushdown/run";
import { grammarPrinter } from "../../context-free/text/print";
import { quote, quoteWord } from "../../text/wording";
import { howFar } from "./how-far";

const MOST_FORMS = 12;

/** The leftmost derivation, without its middle if it is long. */
export function showDerivation(
  grammar: Grammar,
  tree: ParseTree,
  notation: Notation,
  budget: Budget,
): string {
  const print = grammarPrinter(grammar, notation);
  const forms = derivationOf(tree, "leftmost", budget).forms.map((form) => quote(print.form(form)));
  const kept =
    forms.length > MOST_FORMS
      ? [...forms.slice(0, MOST_FORMS - 3), "…", ...forms.slice(-2)]
      : forms;
  return kept.join(" ⇒ ");
}

export function whyDerived(
  grammar: Grammar,
  word: string,
  whose: string,
  notation: Notation,
  budget: Budget,
): string {
  const parsed = parse(grammar, word, budget);
  if (!parsed.accepted) return howFar(word, parsed, whose, notation);
  return `It has the derivation ${showDerivation(grammar, parsed.tree, notation, budget)}.`;
}

/** Of an accepting run, or of one that reads furthest. */
export function whyAccepted(
  pda: Pda,
  word: string,
  notation: Notation,
  budget: Budget,
): { message: string; state: string } {
  const { accepted, run } = runPda(pda, word, budget);
  const { state, read, stack } = run.at(-1)!;
  const symbols = [...word];
  const holding =
    stack.length === 0 ? "an empty stack" : `the stack ${quote(printStack(stack, { notation }))}`;
  const where = `${quote(state)} with ${holding}`;
  if (accepted)
    return {
      state,
      message: `A run on ${quoteWord(word, notation)} ends in ${where}, and so accepts.`,
    };
  if (read === symbols.length) {
    const goal = {
      state: "in a final state",
      empty: "with an empty stack",
      both: "in a final state with an empty stack",
    };
    const message = `The machine can read all of ${quoteWord(word, notation)}, but no such run ends ${goal[pda.acceptBy]}. One ends in ${where}.`;
    return { state, message };
  }
  if (read === 0)
    return { state, message: `No run can read the first symbol, ${quote(symbols[0]!)}.` };
  const prefix = quote(symbols.slice(0, read).join(""));
  return {
    state,
    message: `No run reads the ${quote(symbols[read]!)} after ${prefix}. One that gets that far is in ${where}.`,
  };
}
