import { isDeterministic } from "../../../automata/determinism";
import { EPSILON } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { parsed, shown, type Source } from "../../language/source";
import { counted, quote } from "../../../text/wording";
import { requireInstance } from "../../variants/template";
import { constructionInstructions } from "./by-the-book/describe";
import { countedSymbols } from "./regex-length";
import type { ConstructView } from "./shapes";
import { givenRegex, type ConstructSpec } from "./spec";

export function viewOf(spec: ConstructSpec, notation: Notation): ConstructView {
  requireInstance(spec);
  const { preset, answer, alphabet, examples } = spec;
  const { complete, thompson, construction, maxStates, maxLength } = spec.rules;
  const rules = {
    epsilon: answer === "nfa" && preset !== "remove-epsilon" && spec.rules.epsilon !== false,
    ...(complete && { complete }),
    ...(thompson && { thompson }),
    ...(construction && { construction }),
    ...(maxStates && { maxStates }),
    ...(maxLength && { maxLength }),
  };
  const given = spec.given.map((source, i) => ({
    label: preset === "operation" ? "AB"[i]! : sortOf(source, notation),
    ...shown(source, spec, notation),
  }));
  return {
    preset,
    answer,
    alphabet,
    given,
    rules,
    ...(needsFreePowers(spec) && { powersAreFree: true }),
    examples: { accept: examples.accept, reject: examples.reject },
    task: taskOf(spec, given[0]?.label ?? "", notation),
    instructions: instructionsOf(spec, rules, notation),
  };
}

/** A limit that the author's own key keeps only thanks to its exponents is meant to invite them. */
function needsFreePowers(spec: ConstructSpec): boolean {
  const { maxLength } = spec.rules;
  if (!maxLength) return false;
  const keys = [spec.key, spec.secondKey].flatMap((key) =>
    key && "regex" in key ? [parsed(key.regex, spec)] : [],
  );
  const someFits = (free: boolean): boolean =>
    keys.some((key) => countedSymbols(key, free) <= maxLength);
  return someFits(true) && !someFits(false);
}

function sortOf(source: Source, { emptyWord }: Notation): string {
  if ("regex" in source) return "Regular expression";
  if (isDeterministic(source.machine)) return "DFA";
  const silent = source.machine.transitions.some(([, symbol]) => symbol === EPSILON);
  return silent ? `${emptyWord}-NFA` : "NFA";
}

const BUILD = { dfa: "Build a DFA", nfa: "Build an NFA", regex: "Write a regular expression" };

function taskOf(spec: ConstructSpec, given: string, { emptyWord }: Notation): string {
  const build = BUILD[spec.answer];
  switch (spec.preset) {
    case "convert":
      return `Convert this ${given} to a DFA for the same language.`;
    case "describe":
      return `${build} for this language.`;
    case "remove-epsilon":
      return `Remove the ${emptyWord}-moves from this machine without changing its language.`;
    case "from-regex":
      return `${build} for the language of this regular expression.`;
    case "to-regex":
      return `${build} for the language of this ${given}.`;
    case "minimize":
      return "Build the minimal DFA for the language of this DFA.";
    case "operation":
      return `${build} for ${operationOf(spec)}.`;
    case "repair":
      return `This ${given} is meant for the language described, but it is wrong. Repair it.`;
  }
}

function operationOf({ operation = "union", exponent }: ConstructSpec): string {
  return {
    union: "the union of the languages A and B",
    concatenation: "the concatenation AB of the languages A and B",
    star: "A*, the star of the language A",
    power: `the language A to the power ${exponent}`,
    intersection: "the intersection of the languages A and B",
    difference: "A − B, the words that are in the language A but not in B",
    complement: "the complement of the language A",
    reversal: "the reversal of the language A: its words written backwards",
  }[operation];
}

function instructionsOf(
  spec: ConstructSpec,
  rules: ConstructView["rules"],
  notation: Notation,
): string[] {
  const { dialect, emptyWord, unionSign = "+" } = notation;
  const { preset, answer, alphabet } = spec;
  const lines = [`The alphabet is ${alphabet.map(quote).join(", ")}.`];
  if (answer === "dfa") {
    lines.push(
      rules.complete
        ? "Every state needs exactly one move on every symbol, so draw a dead state if you need one."
        : "A state may have at most one move on each symbol. A missing move rejects, so you may leave out a dead state.",
    );
  }
  if (answer === "nfa") lines.push(`${emptyWord}-moves are ${rules.epsilon ? "" : "not "}allowed.`);
  if (answer === "regex") {
    const signs =
      dialect === "posix"
        ? "`|` for union, `*` for star, `+` for one or more"
        : `\`${unionSign}\` for union, \`*\` for star, \`^+\` for one or more`;
    lines.push(`Write ${signs}, and \`${emptyWord}\` or \`()\` for the empty word.`);
  }
  if (preset === "convert") lines.push("Name the states as you like. Unreachable ones do no harm.");
  if (preset === "remove-epsilon") lines.push("Keep the same states, with the same names.");
  if (preset === "minimize") {
    const dead = rules.complete ? "" : " It counts as minimal with or without its dead state.";
    lines.push(`Your DFA must have as few states as possible.${dead}`);
  }
  if (rules.construction)
    lines.push(...constructionInstructions(givenRegex(spec), rules, notation));
  if (rules.thompson) {
    lines.push(
      "Keep Thompson's shape: one start state with no move into it, and one accepting state with no move out of it.",
    );
  }
  if (rules.maxStates) {
    lines.push(
      `Use at most ${counted(rules.maxStates, "state")}. One dead state, which does not accept and has no move to another state, is not counted.`,
    );
  }
  if (rules.maxLength) {
    const any = dialect === "posix" ? "`.`" : "`Σ`";
    lines.push(
      `Mention at most ${counted(rules.maxLength, "symbol")}, counting each occurrence, and ${any} as one. Operators, brackets, \`${emptyWord}\` and \`∅\` are not counted.`,
      needsFreePowers(spec)
        ? "What has an exponent is counted once."
        : "What has an exponent is counted as if it were written out.",
    );
  }
  return lines;
}
