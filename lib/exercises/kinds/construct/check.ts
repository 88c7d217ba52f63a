import { compare } from "../../../automata/compare";
import type { Machine } from "../../../automata/machine";
import { minimalDfa } from "../../../automata/minimize";
import { acceptor } from "../../../automata/run";
import type { Context, SpecIssue } from "../../contract";
import { agreement } from "../../credit/agreement";
import { mistakeIssues } from "../../known-mistakes/apply";
import { machineOf } from "../../language/source";
import { parameterIssues } from "../../variants/parameters";
import { within } from "../../within";
import { quote, quoteWord } from "../../../text/wording";
import { alphabetIssues, languageIssues, recipeIssues, settingIssues } from "./check-fields";
import { AGREEMENT_STEPS, KEY_STEPS } from "./credit";
import { ruleDefects } from "./form";
import { filled, generateConstruct } from "./generate";
import { knownLanguages } from "./known-languages";
import { isMinimal } from "./minimality";
import { solveConstruct } from "./solve";
import { keyOf, type ConstructSpec } from "./spec";
import { viewOf } from "./view";

const MOST_COMBINATIONS = 200;
const FAMILY_TRIALS = 8;

export function checkConstruct(spec: ConstructSpec, context: Context): SpecIssue[] {
  const { variants, ...instance } = spec;
  const issues = [...settingIssues(spec), ...alphabetIssues(spec)];
  if (!variants) return issues.length > 0 ? issues : instanceIssues(instance, context);
  if (!("parameters" in variants)) issues.push(...recipeIssues(spec));
  if (issues.length > 0) return issues;

  if ("parameters" in variants) {
    return parameterIssues(variants, MOST_COMBINATIONS, (values) => {
      const one = filled(instance, values);
      const faults = instanceIssues(one, context);
      return faults.length > 0 ? faults : mistakeIssues(knownLanguages, one, context);
    });
  }
  if (!("family" in variants)) return [];
  // The largest members are those that can break a cap.
  const [, most] = variants.size;
  const largest: ConstructSpec = { ...spec, variants: { ...variants, size: [most, most] } };
  for (let seed = 0; seed < FAMILY_TRIALS && issues.length === 0; seed++) {
    issues.push(...instanceIssues(generateConstruct(largest, seed, context)!.spec, context));
  }
  return issues;
}

function instanceIssues(spec: ConstructSpec, context: Context): SpecIssue[] {
  const malformed = languageIssues(spec);
  if (malformed.length > 0) return malformed;
  const key = keyOf(spec, context.budget);
  const issues = [
    ...keyIssues(spec, key, context),
    ...exampleIssues(spec, key, context),
    ...givenIssues(spec, key, context),
  ];
  return issues.length > 0 ? issues : feasibilityIssues(spec, key, context);
}

function keyIssues(spec: ConstructSpec, key: Machine, { budget, notation }: Context): SpecIssue[] {
  return (["key", "secondKey"] as const).flatMap((field) => {
    const source = spec[field];
    const found = source && compare(machineOf(source, spec, budget), key, budget);
    if (!found || found.equal) return [];
    const word = quoteWord(found.witness, notation);
    const [does, should] = found.acceptedBy === "left" ? ["accepts", "is not"] : ["rejects", "is"];
    const message = `The ${field === "key" ? "key" : "second key"} ${does} ${word}, which ${should} in the language of the ${spec.given.length > 0 && spec.preset !== "repair" ? "task" : "key"}.`;
    return [{ path: [field], message }];
  });
}

function exampleIssues(spec: ConstructSpec, key: Machine, context: Context): SpecIssue[] {
  const accepts = acceptor(key, context.budget);
  return (["accept", "reject"] as const).flatMap((list) =>
    spec.examples[list].flatMap((word, i) => {
      const path = ["examples", list, i];
      const example = `The example ${quoteWord(word, context.notation)}`;
      const foreign = [...word].find((symbol) => !spec.alphabet.includes(symbol));
      if (foreign !== undefined) {
        return [
          { path, message: `${example} has ${quote(foreign)}, which is not in the alphabet.` },
        ];
      }
      if (accepts(word) === (list === "accept")) return [];
      const fault =
        list === "accept" ? "accepted, but the key rejects" : "rejected, but the key accepts";
      return [{ path, message: `${example} should be ${fault} it.` }];
    }),
  );
}

/** Handing back the given is refused, so it must never be a right answer. */
function givenIssues(spec: ConstructSpec, key: Machine, context: Context): SpecIssue[] {
  const { budget, notation } = context;
  const view = viewOf(spec, notation);
  return view.given.flatMap((given, i) => {
    const machine = machineOf(spec.given[i]!, spec, budget);
    const right = compare(machine, key, budget).equal;
    const answers =
      right &&
      ruleDefects(view, given, notation).length === 0 &&
      (spec.preset !== "minimize" || isMinimal(machine, minimalDfa(key, budget)));
    if (!answers && !(right && spec.preset === "repair")) return [];
    const message = "What students are given is a right answer already, so there is nothing to do.";
    return [{ path: ["given", i], message }];
  });
}

function feasibilityIssues(spec: ConstructSpec, key: Machine, context: Context): SpecIssue[] {
  const { answer } = solveConstruct(spec, context);
  const [defect] = ruleDefects(viewOf(spec, context.notation), answer, context.notation);
  if (defect) {
    const rule = { "too-many-states": "maxStates", "too-long": "maxLength" }[defect.code];
    const lead =
      spec.answer === "dfa"
        ? "No answer can keep the rules. The minimal DFA does not:"
        : "No answer was found that keeps the rules; give one as the key. The nearest does not:";
    return [{ path: rule ? ["rules", rule] : ["rules"], message: `${lead} ${defect.message}` }];
  }
  if (spec.cap === 0) return [];
  const minimal = within(context, KEY_STEPS, (steps) => minimalDfa(key, steps));
  const counts = minimal && within(context, AGREEMENT_STEPS, (s) => agreement(key, minimal, s));
  if (counts !== undefined) return [];
  const message = 'The minimal DFA is too large to work out partial credit. Set "cap: 0".';
  return [{ path: ["cap"], message }];
}
