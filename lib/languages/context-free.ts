import { showWord } from "../automata/notation";
import { compareContextFree } from "../context-free/comparison/compare";
import { derivationOf } from "../context-free/derivation";
import type { Grammar } from "../context-free/grammar";
import { grammarOf, type ContextFree } from "../context-free/language";
import { generator, parse, type Rejection } from "../context-free/parse";
import type { Pda } from "../context-free/pda";
import { printStack } from "../context-free/pushdown/label";
import { runPda } from "../context-free/pushdown/run";
import { grammarPrinter } from "../context-free/text/print";
import { checkedGrammar } from "../context-free/validate-grammar";
import { checkedPda } from "../context-free/validate-pda";
import { GRAMMAR_FILES } from "../formats/typed/grammar-files";
import { PDA_FILES } from "../formats/typed/pda-files";
import type { Language, LanguageType } from "./contract";

/** A Turing machine is listed later, so it does its own comparing and never comes here. */
function contextFree(language: Language): ContextFree {
  return language as ContextFree;
}

const COMPARING: Pick<LanguageType, "compare" | "fairLength"> = {
  compare(left, right, { budget, upTo }) {
    const result = compareContextFree(contextFree(left), contextFree(right), {
      budget,
      atLeast: upTo,
      atMost: upTo,
    });
    return "upTo" in result ? { equal: true, upTo: result.upTo } : result;
  },
  // The hardest languages, such as palindromes, cost about the square root of the number of words.
  fairLength: ({ length }) => Math.min(15, Math.floor(24 / Math.log2(Math.max(2, length)))),
};

export const GRAMMAR: LanguageType<Grammar> = {
  name: "a grammar",
  files: GRAMMAR_FILES,
  checked: checkedGrammar,
  acceptor: generator,
  ...COMPARING,
  trace(grammar, word, budget) {
    const parsed = parse(grammar, word, budget);
    if (!parsed.accepted) {
      const { accepted, ...details } = parsed;
      return { accepted, details, remark: howFar(word, parsed), rows: [] };
    }
    const { forms } = derivationOf(parsed.tree, "leftmost", budget);
    const print = grammarPrinter(grammar);
    const rows = forms.map((form, step) => [step === 0 ? "" : "⇒", print.form(form)]);
    return { accepted: true, details: { derivation: forms }, rows };
  },
};

function howFar(word: string, { reached, expected }: Rejection): string {
  const symbols = [...word];
  const next = expected.map((symbol) => `"${symbol}"`).join(" or ");
  if (reached === symbols.length) {
    return next === "" ? "The grammar derives no word." : `It ends too soon: ${next} must follow.`;
  }
  const prefix = symbols.slice(0, reached + 1).join("");
  return `No word of the language begins with "${prefix}".`;
}

export const PDA: LanguageType<Pda> = {
  name: "a pushdown automaton",
  files: PDA_FILES,
  checked: checkedPda,
  acceptor: (pda, budget) => generator(grammarOf(pda, budget), budget),
  ...COMPARING,
  trace(pda, word, budget) {
    const { accepted, run } = runPda(pda, word, budget);
    const symbols = [...word];
    budget.spend(run.length * symbols.length);
    const rows = [
      ["State", "To read", "Stack"],
      ...run.map(({ state, read, stack }) => [
        state,
        showWord(symbols.slice(read).join("")),
        printStack(stack),
      ]),
    ];
    const details = { run: run.map(({ state, read, stack }) => ({ state, read, stack })) };
    const remark = accepted ? undefined : "No run accepts. This one reads as far as any.";
    return { accepted, details, remark, rows };
  },
};
