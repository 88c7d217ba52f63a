import type { Context, Variant } from "../../contract";
import { familyMember } from "../../variants/families";
import { randomNfa } from "../../variants/machines";
import { seededRandom, type Random } from "../../variants/random";
import { allowedWords, type WordsSpec } from "./spec";
import { subjectOf } from "./subject";

const LISTED = 10;
const POOL = 100;
/** Members are drawn from the shortest few, which keeps the work by hand short. */
const MEMBERS_POOL = 30;

/** Draws until the language and its complement both have enough words. */
export function generateWords(
  template: WordsSpec,
  seed: number,
  { budget }: Context,
): Variant<WordsSpec> | undefined {
  const { variants, ...rest } = template;
  if (!variants) return undefined;
  const random = seededRandom(seed);
  const alphabet = [...subjectOf(template).alphabet];
  for (;;) {
    const { machine, parameters } =
      "family" in variants
        ? familyMember(variants, alphabet, random)
        : { machine: randomNfa(variants, alphabet, random, budget), parameters: {} };
    const spec = { ...rest, alphabet, ["family" in variants ? "key" : "given"]: { machine } };
    const inside = allowedWords(spec, "accept", POOL, budget);
    const outside = allowedWords(spec, "reject", POOL, budget);
    if (Math.min(inside.length, outside.length) < LISTED) continue;
    if (spec.find) return { spec, parameters };
    return { spec: { ...spec, words: mixed(inside, outside, random) }, parameters };
  }
}

/** From four to six words of the language, and others of like lengths, so that length is no clue. */
function mixed(inside: string[], outside: string[], random: Random): string[] {
  const members = random.shuffled(inside.slice(0, MEMBERS_POOL)).slice(0, random.between(4, 6));
  const others = random.shuffled(outside);
  const words = [...members];
  for (let i = 0; words.length < LISTED; i++) {
    const { length } = members[i % members.length]!;
    const gaps = others.map((word) => Math.abs(word.length - length));
    words.push(...others.splice(gaps.indexOf(Math.min(...gaps)), 1));
  }
  return random.shuffled(words);
}
