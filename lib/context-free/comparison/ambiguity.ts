import { Budget } from "../../automata/budget";
import type { Grammar, ParseTree } from "../grammar";
import { parse } from "../parse";
import { PairTable } from "./pair-table";
import { eachLength, type Reach } from "./reach";
import type { Slices } from "./slices";
import { EMPTY_WORD, NO_WORDS, type WordSets } from "./word-sets";
import { workspace } from "./workspace";

export type Ambiguity =
  | { readonly ambiguous: false; readonly upTo: number }
  | {
      readonly ambiguous: true;
      readonly word: string;
      readonly trees: readonly [ParseTree, ParseTree];
    };

/**
 * A shortest word with two parse trees. Where two trees first differ, some variable derives one
 * stretch by two rules or two splits, so it is enough to look for those, each in its shortest context.
 */
export function findAmbiguity(grammar: Grammar, reach: Reach = {}): Ambiguity {
  const { budget = new Budget() } = reach;
  const space = workspace([grammar], budget);
  const { allowance, sets, slices } = space;
  const own = slices[0]!;
  const { contexts } = own;
  const disjoint = new PairTable();
  let word: string | undefined;
  const upTo = eachLength(reach, space, (length) => {
    own.at(length);
    for (const variable of own.order) {
      let seen = NO_WORDS;
      const ways = waysOf(own, sets, variable, length - contexts.length[variable]!);
      allowance.spend(8 + 4 * ways.length);
      for (const way of ways) {
        const shared = sets.firstShared(seen, way, disjoint);
        if (shared !== undefined) {
          word = contexts.around(variable).join(shared);
          return "stop";
        }
        seen = sets.union(seen, way);
      }
    }
    return "go on";
  });
  if (word === undefined) return { ambiguous: false, upTo };
  const parsed = parse(grammar, word, budget);
  if (!parsed.accepted || !parsed.otherTree) throw new Error("An ambiguous word has no two trees.");
  return { ambiguous: true, word, trees: [parsed.tree, parsed.otherTree] };
}

/** The variable's words of this length, apart for each rule and each split. */
function waysOf(slices: Slices, sets: WordSets, variable: number, length: number): number[] {
  const { rules, rulesOf } = slices.grammar;
  if (length < 0) return [];
  return rulesOf[variable]!.flatMap((rule) => {
    const [first, second] = rules[rule]!.body;
    if (first === undefined) return length === 0 ? [EMPTY_WORD] : [];
    if (second === undefined) return [slices.of(first, length)];
    return Array.from({ length: length + 1 }, (_, split) =>
      sets.concat(slices.of(first, split), slices.of(second, length - split)),
    );
  });
}
