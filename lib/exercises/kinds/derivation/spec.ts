import * as z from "zod";
import type { Budget } from "../../../automata/budget";
import { findAmbiguity } from "../../../context-free/comparison/ambiguity";
import { nodesOf } from "../../../context-free/derivation";
import type { Grammar, ParseTree } from "../../../context-free/grammar";
import { parse } from "../../../context-free/parse";
import { quoteWord } from "../../../text/wording";
import { givenGrammarIssues, givenGrammarSchema } from "../../context-free/given-grammar";
import type { Context, SpecIssue } from "../../contract";
import { issueIf } from "../../worksheet/given";
import { ASKS, MOST_STEPS } from "./form";

export const specSchema = givenGrammarSchema.extend({
  ask: z.enum(ASKS).default("leftmost").describe("For two trees, students may find the word too."),
});

export type DerivationSpec = z.infer<typeof specSchema>;

/** One tree of the word, or two if it has them. With no word, those of a shortest ambiguous one. */
export function treesOf(grammar: Grammar, word: string | undefined, budget: Budget): ParseTree[] {
  if (word === undefined) {
    const found = findAmbiguity(grammar, { budget });
    return found.ambiguous ? [...found.trees] : [];
  }
  const parsed = parse(grammar, word, budget);
  return parsed.accepted ? [parsed.tree, parsed.otherTree ?? []].flat() : [];
}

export function checkDerivation(spec: DerivationSpec, context: Context): SpecIssue[] {
  const wanted = spec.ask === "two-trees" ? 2 : 1;
  return givenGrammarIssues(spec, context, (grammar, word) => {
    if (word === undefined && wanted === 1)
      return [{ path: ["word"], message: "Give the word to derive." }];
    const trees = treesOf(grammar, word, context.budget).slice(0, wanted);
    if (trees.length === wanted) {
      const most = MOST_STEPS / 2;
      const isLong = trees.some(
        (tree) => nodesOf(tree).filter(({ children }) => children).length > most,
      );
      return issueIf(
        isLong,
        ["word"],
        `This takes more than ${most} steps. Choose a shorter word.`,
      );
    }
    if (word === undefined)
      return [{ path: ["given"], message: "No word with two parse trees was found." }];
    const fault = trees.length === 0 ? "is not in the language" : "has only one parse tree";
    return [{ path: ["word"], message: `${quoteWord(word, context.notation)} ${fault}.` }];
  });
}
