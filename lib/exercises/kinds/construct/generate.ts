import { isDeterministic } from "../../../automata/determinism";
import { minimize } from "../../../automata/minimize";
import { complement } from "../../../automata/operations";
import { printRegex } from "../../../automata/regex/print";
import { listWords } from "../../../automata/words";
import type { Context, Variant } from "../../contract";
import type { Source } from "../../language/source";
import { readWord } from "../../language/words";
import { fillStatement } from "../../statement";
import { familyMember } from "../../variants/families";
import { randomDfa, randomNfa } from "../../variants/machines";
import { drawParameters } from "../../variants/parameters";
import { seededRandom } from "../../variants/random";
import { randomRegex } from "../../variants/regexes";
import type { ConstructSpec } from "./spec";

const EXAMPLES = 4;

export function generateConstruct(
  { variants, ...spec }: ConstructSpec,
  seed: number,
  { budget }: Context,
): Variant<ConstructSpec> | undefined {
  if (!variants) return undefined;
  const random = seededRandom(seed);
  const { preset, alphabet, dialect } = spec;
  const giving = (given: Source): Variant<ConstructSpec> => ({
    spec: { ...spec, given: [given] },
    parameters: {},
  });

  if ("parameters" in variants) {
    const parameters = drawParameters(variants, random);
    return { spec: filled(spec, parameters), parameters };
  }
  if ("symbols" in variants) {
    const regex = randomRegex(variants, alphabet, random, budget);
    return giving({ regex: printRegex(regex, { dialect }) });
  }
  if ("family" in variants) {
    const { machine, parameters } = familyMember(variants, alphabet, random);
    const fits = spec.answer !== "dfa" || isDeterministic(machine);
    const key = { machine: fits ? machine : minimize(machine, budget) };
    const examples = {
      accept: listWords(machine, { limit: EXAMPLES, budget }),
      reject: listWords(complement(machine, budget), { limit: EXAMPLES, budget }),
    };
    return { spec: { ...spec, key, examples }, parameters };
  }
  if (preset === "minimize") {
    const minimal = variants.minimal ?? [Math.max(2, variants.states - 3), variants.states - 2];
    return giving({ machine: randomDfa({ ...variants, minimal }, alphabet, random, budget) });
  }
  const draw = preset === "to-regex" ? randomDfa : randomNfa;
  const epsilonMoves = variants.epsilonMoves ?? (preset === "remove-epsilon" ? 2 : 0);
  return giving({ machine: draw({ ...variants, epsilonMoves }, alphabet, random, budget) });
}

/** The instance in which the regexes and the examples have these values in their places. */
export function filled(spec: ConstructSpec, parameters: Record<string, string>): ConstructSpec {
  const { given, key, secondKey, examples, alphabet, knownMistakes } = spec;
  const word = (text: string): string => readWord(fillStatement(text, parameters), alphabet);
  const source = (each: Source): Source =>
    "regex" in each ? { regex: fillStatement(each.regex, parameters) } : each;
  return {
    ...spec,
    given: given.map(source),
    ...(key && { key: source(key) }),
    ...(secondKey && { secondKey: source(secondKey) }),
    ...(knownMistakes && {
      knownMistakes: knownMistakes.map((mistake) => ({
        ...mistake,
        language: source(mistake.language),
        comment: fillStatement(mistake.comment, parameters),
      })),
    }),
    examples: { accept: examples.accept.map(word), reject: examples.reject.map(word) },
  };
}
