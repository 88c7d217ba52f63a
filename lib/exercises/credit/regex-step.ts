import type { Budget } from "../../automata/budget";
import { inclusion } from "../../automata/compare";
import type { Machine } from "../../automata/machine";
import { intersection, union } from "../../automata/operations";
import type { ParsedRegex } from "../../automata/regex/syntax";
import { thompson } from "../../automata/regex/thompson";
import { edited, regexEdits, type RegexEdit, type TreeSort } from "./regex-edits";
import { CANDIDATE_STEPS, passes, probesOf, type Sample } from "./regex-search";

/** The others could patch in a single word, which is no step towards the idea. */
const SORTS: readonly TreeSort[] = ["padding", "star-scope", "union-scope", "repetition"];
const MOST_PROVED = 3;

const length = ({ span }: RegexEdit): number => span[1] - span[0];

/** An edit that puts some of the `wrong` words right, as many as can be, and spoils no word at all. */
export function editNearer(
  root: ParsedRegex,
  { own, target }: { readonly own: Machine; readonly target: Machine },
  { right, wrong }: Record<"right" | "wrong", readonly Sample[]>,
  budget: Budget,
): RegexEdit | undefined {
  const [kept, missed] = [right, wrong].map((words) =>
    words.flatMap(({ word, wanted }) => probesOf(word, wanted)),
  );
  const helpful: { edit: RegexEdit; gain: number }[] = [];
  for (const edit of regexEdits(root, { alphabet: target.alphabet, fresh: [] }, SORTS)) {
    budget.spend(CANDIDATE_STEPS);
    if (!kept!.every((probe) => passes(root, edit, probe, budget))) continue;
    const gain = missed!.filter((probe) => passes(root, edit, probe, budget)).length;
    if (gain > 0) helpful.push({ edit, gain });
  }
  helpful.sort((a, b) => b.gain - a.gain || length(b.edit) - length(a.edit));
  return helpful.slice(0, MOST_PROVED).find(({ edit }) => {
    const next = thompson(edited(root, edit), { budget });
    return (
      inclusion(next, union(own, target, budget), budget).included &&
      inclusion(intersection(own, target, budget), next, budget).included
    );
  })?.edit;
}
