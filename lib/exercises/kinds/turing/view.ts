import type { Notation } from "../../../automata/notation";
import { printRegex } from "../../../automata/regex/print";
import { symbolsText } from "../../../drawing/labels";
import { blankSign } from "../../../drawing/turing-labels";
import { HALTING_RULE, LEFT_EDGE_RULES, leftEdgeOf } from "../../../text/turing-wording";
import { counted, quote } from "../../../text/wording";
import { parsed } from "../../language/source";
import type { TuringView } from "./form";
import { checkedWords } from "./grade";
import { examplesOf, outputRulesOf, posed, type TuringSpec } from "./spec";

const OUTPUTS = {
  tape: "what is left on the tape, without the blanks around it",
  head: "the word from the head to the next blank",
};

export function viewOf(spec: TuringSpec, notation: Notation): TuringView {
  const { alphabet, tapes, stepLimit } = spec;
  const given = spec.given && posed(spec.given.turing, spec);
  const leftEdge = spec.leftEdge ?? given?.leftEdge ?? leftEdgeOf(notation.book);
  const outputRules = outputRulesOf(spec);
  const goal = spec.task === "decide" ? "decides the language" : "computes the function";
  const inputs = spec.inputs && printRegex(parsed(spec.inputs, spec), notation);
  const instructions = [
    `The input is ${inputs ? `a word of ${quote(inputs)}` : `a word over ${quote(symbolsText(alphabet))}`}, with the head on its first symbol. The blank is ${quote(blankSign(notation))}. You may write any other symbols too.`,
    tapes === 1
      ? "The machine is deterministic and has one tape."
      : `The machine is deterministic and may have up to ${tapes} tapes. The first holds the input${spec.task === "compute" ? " and the output" : ""}.`,
    spec.leftEdge
      ? LEFT_EDGE_RULES[leftEdge]
      : "The tape may have a left edge or not: the setting below your drawing says which.",
    spec.task === "decide"
      ? HALTING_RULE
      : `The machine halts in an accepting state, or where it has no move. Its output is then ${outputRules.map((rule) => OUTPUTS[rule]).join(", or else ")}.`,
    `It must halt within ${counted(stepLimit, "step")} on each word that is tested: ${checkedWords(spec)}.`,
  ];
  return {
    task: given ? `Repair the machine so that it ${goal}.` : `Build a Turing machine that ${goal}.`,
    ...{ instructions, alphabet, tapes, leftEdge, stepLimit, outputRules },
    fixedEdge: spec.leftEdge !== undefined,
    ...(given && { given }),
    examples: examplesOf(spec),
  };
}
