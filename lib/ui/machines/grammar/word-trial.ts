import type { Notation } from "../../../automata/notation";
import { derivationOf } from "../../../context-free/derivation";
import type { Grammar, ParseTree } from "../../../context-free/grammar";
import { parse, type Rejection } from "../../../context-free/parse";
import { grammarPrinter } from "../../../context-free/text/print";
import { showSymbol } from "../../../drawing/labels";
import { listed, quote, quoteWord } from "../../../text/wording";
import { shortened } from "../regex/shortened";
import { withinBudget, type Obstacle } from "../simulator/subject";

const LONGEST_WORD_SHOWN = 60;
const LONGEST_DERIVATION = 2000;

export interface WordTrial {
  /** Sentences with backticks. */
  readonly said: string;
  /** None if the grammar does not give the word, and two if it does in several ways. */
  readonly trees: readonly ParseTree[];
}

function howFar(word: string, { reached, expected }: Rejection): string {
  const symbols = [...word];
  const next = listed(
    expected.map((symbol) => quote(showSymbol(symbol))),
    "or",
  );
  if (reached === 0) return next ? ` Its words begin with ${next}.` : "";
  const read = quote(shortened(symbols.slice(0, reached).join(""), LONGEST_WORD_SHOWN));
  return next ? ` After ${read}, it can only go on with ${next}.` : ` Nothing can follow ${read}.`;
}

export function tryWord(grammar: Grammar, word: string, notation: Notation): WordTrial | Obstacle {
  return withinBudget("This word is too much to parse here.", (budget) => {
    const found = parse(grammar, word, budget);
    const name = quoteWord(shortened(word, LONGEST_WORD_SHOWN), notation);
    if (!found.accepted) {
      return { said: `The grammar does not give ${name}.${howFar(word, found)}`, trees: [] };
    }
    const { tree, otherTree } = found;
    return otherTree
      ? {
          said: `The grammar gives ${name} in more than one way, so it is ambiguous.`,
          trees: [tree, otherTree],
        }
      : { said: `The grammar gives ${name}.`, trees: [tree] };
  });
}

export function leftmostText(grammar: Grammar, tree: ParseTree, notation: Notation): string {
  const print = grammarPrinter(grammar, notation);
  const found = withinBudget("", (budget) => derivationOf(tree, "leftmost", budget));
  if ("obstacle" in found) return "It is too long to show.";
  let text = "";
  for (const form of found.forms) {
    if (text.length > LONGEST_DERIVATION) return `${text} ⇒ …`;
    text += `${text && " ⇒ "}${print.form(form)}`;
  }
  return text;
}
