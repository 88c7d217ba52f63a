import * as z from "zod";
import type { Budget } from "../../automata/budget";
import { minimalDfa } from "../../automata/minimize";
import { childrenOf, symbolsOf, type Regex } from "../../automata/regex/syntax";
import { thompson } from "../../automata/regex/thompson";
import { inRange, rangeSchema, type Random } from "./random";

export const regexRecipeSchema = z.strictObject({
  symbols: z.int().min(3).max(12).describe("How many symbols the generated regex mentions."),
  minimal: rangeSchema.optional().describe("The least and most states of the minimal DFA."),
});

/** A random regex with a union, a concatenation and a star. It draws until the budget runs out. */
export function randomRegex(
  { symbols, minimal = [symbols - 1, symbols + 1] }: z.infer<typeof regexRecipeSchema>,
  alphabet: readonly string[],
  random: Random,
  budget: Budget,
): Regex {
  function draw(size: number, starred: boolean): Regex {
    if (!starred && random.below(4) === 0) {
      return { kind: "repeat", body: draw(size, true), min: 0, max: null };
    }
    if (size === 1) return { kind: "symbol", symbol: random.pick(alphabet) };
    const left = random.between(1, size - 1);
    const parts = [draw(left, starred), draw(size - left, starred)];
    return { kind: random.below(5) < 2 ? "union" : "concat", parts };
  }

  for (;;) {
    budget.spend(20 * symbols);
    const regex = draw(symbols, false);
    const nodes = nodesOf(regex);
    if (new Set(nodes.map(({ kind }) => kind)).size < 4 || nodes.some(repeatsItself)) continue;
    if (symbolsOf(regex).length < Math.min(2, alphabet.length)) continue;
    const dfa = minimalDfa(thompson(regex, { alphabet, budget }), budget);
    if (inRange(dfa.size, minimal)) return regex;
  }
}

function nodesOf(regex: Regex): Regex[] {
  return [regex, ...childrenOf(regex).flatMap(nodesOf)];
}

/** Such as `a+a`, which nobody would write. */
function repeatsItself(regex: Regex): boolean {
  const alternatives = (node: Regex): string[] =>
    node.kind === "union" ? node.parts.flatMap(alternatives) : [JSON.stringify(node)];
  return new Set(alternatives(regex)).size < alternatives(regex).length;
}
