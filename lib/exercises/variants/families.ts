import * as z from "zod";
import type { Machine, Transition } from "../../automata/machine";
import { sortedSymbols } from "../../automata/symbols";
import { rangeSchema, type Random } from "./random";

export interface FamilyMember {
  readonly machine: Machine;
  readonly parameters: Readonly<Record<string, string>>;
}

type Family = (size: number, alphabet: readonly string[], random: Random) => FamilyMember;

const FAMILIES = {
  contains: ofWord((word, alphabet) => matcher(word, alphabet, "stay")),
  avoids: ofWord((word, alphabet) => {
    const machine = matcher(word, alphabet, "stay");
    return { ...machine, accept: machine.states.slice(0, -1) };
  }),
  "starts-with": ofWord((word, alphabet) =>
    counter(word.length + 1, word.length, alphabet, (read, symbol) => {
      if (read === word.length) return [read];
      return word[read] === symbol ? [read + 1] : [];
    }),
  ),
  "ends-with": ofWord((word, alphabet) => matcher(word, alphabet, "go on")),
  "count-mod": (modulus, alphabet, random) => {
    const [symbol, remainder] = [random.pick(alphabet), random.below(modulus)];
    return {
      machine: counter(modulus, remainder, alphabet, (count, read) => [
        read === symbol ? (count + 1) % modulus : count,
      ]),
      parameters: { symbol, modulus: String(modulus), remainder: String(remainder) },
    };
  },
  "value-mod": (modulus, alphabet, random) => {
    const [digits, remainder] = [sortedSymbols(alphabet), random.below(modulus)];
    return {
      machine: counter(modulus, remainder, alphabet, (value, digit) => [
        (value * alphabet.length + digits.indexOf(digit)) % modulus,
      ]),
      parameters: { modulus: String(modulus), remainder: String(remainder) },
    };
  },
  "nth-from-end": (n, alphabet, random) => {
    const symbol = random.pick(alphabet);
    return {
      machine: counter(n + 1, n, alphabet, (since, read) => {
        if (since === 0) return read === symbol ? [0, 1] : [0];
        return since < n ? [since + 1] : [];
      }),
      parameters: { symbol, n: String(n) },
    };
  },
} satisfies Record<string, Family>;

export const familyRecipeSchema = z.strictObject({
  family: z.enum(Object.keys(FAMILIES) as [keyof typeof FAMILIES]),
  size: rangeSchema
    .refine(([least, most]) => least >= 2 && most <= 12, "A family's size is from 2 to 12.")
    .describe("The least and most for the word's length, the modulus or n."),
});

/** A language of the family, and the parameters with which a statement describes it. */
export function familyMember(
  { family, size }: z.infer<typeof familyRecipeSchema>,
  alphabet: readonly string[],
  random: Random,
): FamilyMember {
  return FAMILIES[family](random.between(...size), alphabet, random);
}

function ofWord(build: (word: string[], alphabet: readonly string[]) => Machine): Family {
  return (length, alphabet, random) => {
    let word: string[];
    // One symbol repeated makes a much easier problem than the other words do.
    do word = Array.from({ length }, () => random.pick(alphabet));
    while (alphabet.length > 1 && new Set(word).size === 1);
    return { machine: build(word, alphabet), parameters: { word: word.join("") } };
  };
}

/** State i: the longest prefix of the word that the input ends with has i symbols. */
function matcher(word: string[], alphabet: readonly string[], found: "stay" | "go on"): Machine {
  return counter(word.length + 1, word.length, alphabet, (matched, symbol) => {
    if (matched === word.length && found === "stay") return [matched];
    const read = [...word.slice(0, matched), symbol];
    while (!read.every((a, i) => a === word[i])) read.shift();
    return [read.length];
  });
}

function counter(
  size: number,
  accepting: number,
  alphabet: readonly string[],
  next: (state: number, symbol: string) => number[],
): Machine {
  const states = Array.from({ length: size }, (_, i) => `q${i}`);
  const transitions = states.flatMap((from, i) =>
    alphabet.flatMap((symbol) => next(i, symbol).map((to): Transition => [from, symbol, `q${to}`])),
  );
  return { alphabet, states, start: ["q0"], accept: [`q${accepting}`], transitions };
}
