import { derivationOf, yieldOf } from "../../../context-free/derivation";
import { grammarPrinter } from "../../../context-free/text/print";
import { quote, quoteWord } from "../../../text/wording";
import { givenGrammarTraits, instanceOf, shownGrammar } from "../../context-free/given-grammar";
import type { Kind } from "../../contract";
import { tabled } from "../../steps";
import {
  cellsOf,
  derivationForm,
  writeDerivation,
  type DerivationAnswer,
  type DerivationView,
} from "./form";
import { gradeDerivation } from "./grade";
import { checkDerivation, specSchema, treesOf, type DerivationSpec } from "./spec";
import { starters } from "./starters";

/** The student derives a word in a given grammar, or builds two parse trees for one. */
export const derivationKind: Kind<DerivationSpec, DerivationView, DerivationAnswer> = {
  ...derivationForm,
  ...givenGrammarTraits<DerivationSpec>(),
  label: "Derivation or parse trees",
  taskOf: ({ ask }) => (ask === "two-trees" ? "Find two parse trees" : "Derive a word"),
  starters,
  starterOf: ({ ask }) => starters[ask === "two-trees" ? 1 : 0]!.id,
  specSchema,
  checkSpec: checkDerivation,
  grade: gradeDerivation,

  view(spec, notation) {
    const { ask } = spec;
    const { word } = instanceOf(spec);
    const given = {
      ask,
      grammar: shownGrammar(spec, notation),
      ...(word !== undefined && { word }),
    };
    const named = word === undefined ? "one word of your choice" : quoteWord(word, notation);
    if (ask === "two-trees") {
      const instructions = [
        "Grow each tree from the start: choose a rule for its leftmost open variable, until none is left.",
      ];
      return { ...given, instructions, task: `Build two different parse trees for ${named}.` };
    }
    return {
      ...given,
      task: `Give a ${ask} derivation of ${named}.`,
      instructions: [
        `Begin with the start variable. Each step replaces the ${ask} variable by one of its right sides.`,
        `Put each step on a line of its own, or ${quote("⇒")} or ${quote("=>")} between steps.`,
      ],
    };
  },

  solve(spec, { budget, notation }) {
    const { grammar, word } = instanceOf(spec);
    const order = spec.ask === "rightmost" ? spec.ask : "leftmost";
    const cells = cellsOf(spec.ask);
    const trees = treesOf(grammar, word, budget).slice(0, cells.length);
    const print = grammarPrinter(grammar, notation);
    const derivations = trees.map((tree) => derivationOf(tree, order, budget));
    const named = quoteWord(yieldOf(trees[0]!).join(""), notation);
    const steps = derivations.map(({ forms, replacements }, i) =>
      tabled(
        `For ${cells[i]!.name} of ${named}, replace the ${order} variable each time, by these rules.`,
        ["Rule", "Gives"],
        replacements.map(({ rule }, step) => [
          print.rule(grammar.rules[rule]!),
          print.form(forms[step + 1]!),
        ]),
      ),
    );
    return {
      answer: {
        derivations: derivations.map(({ forms }) => writeDerivation(forms, grammar, notation)),
      },
      steps,
    };
  },
};
