// What the page says of the construction, and the working that follows it.
import { Budget } from "../../../../automata/budget";
import type { Notation } from "../../../../automata/notation";
import { printRegex } from "../../../../automata/regex/print";
import { childrenOf, foldRegex, type Regex } from "../../../../automata/regex/syntax";
import { quote } from "../../../../text/wording";
import type { Context } from "../../../contract";
import { pictured } from "../../../steps";
import { THOMPSON } from "../../../worksheet/phrases";
import { MOST_STEPS, type Working } from "../conversions";
import type { ConstructView } from "../shapes";
import { basic, construct, grouped, type Construction } from "./constructions";
import { CONSTRUCTION_NAMES, howToBuild, partInstruction, shownConstruction } from "./wording";

const KINDS = [
  ["symbol", "a symbol"],
  ["empty-word", "the empty word"],
  ["empty-set", "`∅`"],
  ["union", "a union"],
  ["concat", "a concatenation"],
  ["repeat", "a star"],
] as const;

export function constructionInstructions(
  given: Regex,
  rules: ConstructView["rules"],
  notation: Notation,
): string[] {
  const construction = shownConstruction(rules, notation);
  const regex = basic(given, new Budget());
  const kinds = new Set<Regex["kind"]>();
  foldRegex<void>(regex, ({ kind }) => kinds.add(kind));
  const text = printRegex(regex, notation);
  const others =
    rules.construction === "any" ? " Thompson's, Sipser's and Linz's are all accepted." : "";
  return [
    `Follow ${CONSTRUCTION_NAMES[construction]} exactly, and leave out no state or move. Name the states as you like.${others}`,
    ...(text === printRegex(given, notation) ? [] : [`Read the expression as ${quote(text)}.`]),
    ...KINDS.filter(([kind]) => kinds.has(kind)).map(
      ([kind, name]) => `For ${name}, ${howToBuild(kind, construction, notation)}.`,
    ),
  ];
}

export function byConstruction(
  given: Regex,
  construction: Construction,
  alphabet: readonly string[],
  { budget, notation }: Context,
): Working {
  const regex = grouped(basic(given, budget), "left", false, budget);
  const parts = construct(regex, { construction }, alphabet, budget);
  const { machine } = parts.at(-1)!;
  const steps = parts
    .filter(({ node }) => childrenOf(node).length > 0)
    .slice(-MOST_STEPS)
    .map((part) => pictured(partInstruction(part.node, construction, notation), part.machine));
  const text = `This is ${CONSTRUCTION_NAMES[construction]}. ${THOMPSON.rule}`;
  return {
    answer: { machine },
    steps: [steps.length > 0 ? { text } : pictured(text, machine), ...steps],
  };
}
