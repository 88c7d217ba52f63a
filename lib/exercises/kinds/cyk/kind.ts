import { cyk } from "../../../context-free/cyk";
import { formDefects } from "../../../context-free/normal-forms";
import { quote } from "../../../text/wording";
import {
  givenGrammarIssues,
  givenGrammarSchema,
  givenGrammarTraits,
} from "../../context-free/given-grammar";
import { instanceOf, shownGrammar, type GivenGrammar } from "../../context-free/given-grammar";
import type { Kind } from "../../contract";
import { issueIf } from "../../worksheet/given";
import { quoteSet, writeSet } from "../../worksheet/set-text";
import { cykForm, type CykAnswer, type CykView } from "./form";
import { gradeCyk } from "./grade";
import { starter } from "./starters";

const LONGEST_WORD = 10;
const MOST_VARIABLES = 26;

/** The student fills in the table of Cocke, Younger and Kasami. */
export const cykKind: Kind<GivenGrammar, CykView, CykAnswer> = {
  ...cykForm,
  ...givenGrammarTraits<GivenGrammar>(),
  label: starter.label,
  starters: [starter],
  specSchema: givenGrammarSchema,
  grade: gradeCyk,

  checkSpec: (spec, context) =>
    givenGrammarIssues(spec, context, (grammar, word = "") => {
      const path = ["given", "grammar"];
      const { length } = [...word];
      return [
        ...formDefects(grammar, "chomsky").map(({ message }) => ({
          path,
          message: `The table needs Chomsky normal form. ${message}`,
        })),
        ...issueIf(
          grammar.variables.length > MOST_VARIABLES,
          path,
          `Use at most ${MOST_VARIABLES} variables.`,
        ),
        ...issueIf(
          length < 2 || length > LONGEST_WORD,
          ["word"],
          `The word needs 2 to ${LONGEST_WORD} symbols.`,
        ),
      ];
    }),

  view(spec, notation) {
    const { grammar, word = "" } = instanceOf(spec);
    return {
      word,
      grammar: shownGrammar(spec, notation),
      variables: [...grammar.variables],
      task: `Fill in the CYK table for ${quote(word)}, and say whether the grammar derives the word.`,
      instructions: [
        "Each cell stands for a stretch of the word, and holds all the variables that derive that stretch.",
        `Write a set as ${quoteSet(grammar.variables.slice(0, 2), notation)}, with or without the brackets. For no variable, write \`∅\` or \`-\`: a blank is no answer.`,
      ],
    };
  },

  solve(spec, { budget, notation }) {
    const { grammar, word = "" } = instanceOf(spec);
    const { result, steps } = cyk(grammar, word, budget, notation);
    const rows = result.table.map((row) =>
      row.map((set) => writeSet(set, grammar.variables, notation)),
    );
    return { answer: { rows, accepted: result.accepted }, steps };
  },
};
