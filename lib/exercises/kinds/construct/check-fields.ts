import { dfaDefects, epsilonDefects } from "../../../automata/determinism";
import type { SpecIssue } from "../../contract";
import { sourceIssues, type Source } from "../../language/source";
import { counted, listed } from "../../../text/wording";
import type { Preset } from "./shapes";
import { ANSWERS_OF, needsKey, OPERANDS, type ConstructSpec } from "./spec";

type Check = readonly [fault: unknown, path: SpecIssue["path"], message: string];

function failed(checks: readonly Check[]): SpecIssue[] {
  return checks.filter(([fault]) => fault).map(([, path, message]) => ({ path, message }));
}

/** Fields that do not go together, in a template or in an instance. */
export function settingIssues(spec: ConstructSpec): SpecIssue[] {
  const { preset, answer, operation, exponent, rules } = spec;
  const only = (rule: keyof typeof rules, types: string[]): Check => [
    rules[rule] && !types.includes(answer),
    ["rules", rule],
    `The rule "${rule}" is only for the answer ${listed(types, "or")}.`,
  ];
  return failed([
    [
      !ANSWERS_OF[preset].includes(answer),
      ["answer"],
      `The answer of the preset ${preset} is ${listed(ANSWERS_OF[preset], "or")}.`,
    ],
    [
      (preset === "operation") !== (operation !== undefined),
      ["operation"],
      'The field "operation" is needed by the preset operation, and by no other.',
    ],
    [
      (operation === "power") !== (exponent !== undefined),
      ["exponent"],
      'The field "exponent" is needed by the operation power, and by no other.',
    ],
    only("complete", ["dfa"]),
    only("epsilon", ["nfa"]),
    only("thompson", ["nfa"]),
    [
      rules.construction && (preset !== "from-regex" || answer !== "nfa"),
      ["rules", "construction"],
      'The rule "construction" is only for the preset from-regex with the answer nfa.',
    ],
    [
      rules.construction && (rules.epsilon === false || rules.maxStates),
      ["rules", "construction"],
      "A construction needs its ε-moves and all its states, so it cannot go with a limit on either.",
    ],
    [
      rules.thompson && rules.construction && rules.construction !== "thompson",
      ["rules", "thompson"],
      "Only Thompson's construction always gives Thompson's shape.",
    ],
    only("maxStates", ["dfa", "nfa"]),
    only("maxLength", ["regex"]),
    [
      preset === "remove-epsilon" && rules.epsilon,
      ["rules", "epsilon"],
      "The preset remove-epsilon never allows ε-moves.",
    ],
  ]);
}

/** No symbols may just mean that the regex they were to come from cannot be read. */
export function alphabetIssues(spec: ConstructSpec): SpecIssue[] {
  const { alphabet, dialect, variants } = spec;
  if (alphabet.length > 0) return [];
  const unread = variants
    ? []
    : sourcesOf(spec).flatMap(([source, path]) => sourceIssues(source, { dialect }, path));
  const message = 'The problem needs an alphabet, such as "alphabet: [0, 1]".';
  return unread.length > 0 ? unread : [{ path: ["alphabet"], message }];
}

function sourcesOf(spec: ConstructSpec): [Source, SpecIssue["path"]][] {
  const sources = spec.given.map((source, i): [Source, SpecIssue["path"]] => [
    source,
    ["given", i],
  ]);
  if (spec.key) sources.push([spec.key, ["key"]]);
  if (spec.secondKey) sources.push([spec.secondKey, ["secondKey"]]);
  return sources;
}

/** Whether the given and the keys are there, well formed, and of the sort that the preset needs. */
export function languageIssues(spec: ConstructSpec): SpecIssue[] {
  const { preset, operation, given, key } = spec;
  const wanted = preset === "describe" ? 0 : operation ? OPERANDS[operation] : 1;
  const sort = preset === "from-regex" ? "regex" : "machine";
  const issues = [
    ...failed([
      [
        given.length !== wanted,
        ["given"],
        `This problem needs ${counted(wanted, "given language")}, but has ${given.length}.`,
      ],
      [
        wanted > 0 && preset !== "operation" && given.some((source) => !(sort in source)),
        ["given"],
        `With the preset ${preset}, students must be given a ${sort}.`,
      ],
      [needsKey(spec) && !key, ["key"], `The preset ${preset} needs a key.`],
    ]),
    ...sourcesOf(spec).flatMap(([source, path]) => sourceIssues(source, spec, path)),
  ];
  return issues.length > 0 ? issues : formIssues(spec);
}

function formIssues({ preset, answer, rules, key, given: [given] }: ConstructSpec): SpecIssue[] {
  const issues: SpecIssue[] = [];
  if (key && "machine" in key) {
    const noEpsilon = answer === "nfa" && rules.epsilon === false;
    const defects =
      answer === "dfa" ? dfaDefects(key.machine) : noEpsilon ? epsilonDefects(key.machine) : [];
    for (const { message } of defects) {
      const lead = "A key that is a machine must have the form of an answer.";
      issues.push({ path: ["key", "machine"], message: `${lead} ${message}` });
    }
  }
  if (preset === "minimize" && given && "machine" in given) {
    for (const { message } of dfaDefects(given.machine)) {
      issues.push({ path: ["given", 0, "machine"], message });
    }
  }
  return issues;
}

const RECIPES: Readonly<Record<string, readonly Preset[]>> = {
  states: ["convert", "remove-epsilon", "to-regex", "minimize"],
  symbols: ["from-regex"],
  family: ["describe"],
};

/** For variants that are generated whole. */
export function recipeIssues(spec: ConstructSpec): SpecIssue[] {
  const { preset, variants = {}, given, key, secondKey, examples } = spec;
  const drawsDfa = preset === "minimize" || preset === "to-regex";
  return failed([
    ...Object.entries(RECIPES).map(([field, presets]): Check => [
      field in variants && !presets.includes(preset),
      ["variants", field],
      `Variants by "${field}" are for the preset ${listed(presets, "or")}.`,
    ]),
    [
      drawsDfa && ("epsilonMoves" in variants || "subsets" in variants),
      ["variants"],
      `The preset ${preset} generates a DFA, which has no "epsilonMoves" or "subsets".`,
    ],
    [
      given.length > 0 || key || secondKey || examples.accept.length + examples.reject.length > 0,
      ["variants"],
      "These variants are generated whole, so leave out the given automaton or expression, the keys and the examples.",
    ],
    [
      spec.knownMistakes?.length,
      ["knownMistakes"],
      "Each student gets another language here, so the problem cannot have known mistakes.",
    ],
  ]);
}
