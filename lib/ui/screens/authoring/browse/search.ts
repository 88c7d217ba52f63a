import { folded } from "../../../../text/search-text";
import type { Listing } from "../../../../server/problems/list-problems";

export const DIFFICULTY_NAMES = { easy: "Easy", medium: "Medium", hard: "Hard" };

export const FILTERS = ["search", "topic", "kind", "difficulty"] as const;

/** An empty filter lets everything through. */
export type Filters = Readonly<Record<(typeof FILTERS)[number], string>>;

/** Evens out the spellings that keyboards and countries differ on. */
function plain(text: string): string {
  return folded(text)
    .replace(/[ελ]/g, "epsilon")
    .replace(/iz(?=[ae])/g, "is");
}

/** Every word of `search` must occur in the title, statement, topic, kind or difficulty. */
export function searched(problems: readonly Listing[], { search, ...exact }: Filters): Listing[] {
  const words = plain(search).split(/\s+/);
  const fields = Object.keys(exact) as (keyof typeof exact)[];
  return problems.filter((problem) => {
    const { title, statement, topic, kindLabel, task, difficulty } = problem;
    const text = plain([title, statement, topic, kindLabel, task, difficulty].join(" "));
    return (
      words.every((word) => text.includes(word)) &&
      fields.every((field) => exact[field] === "" || exact[field] === problem[field])
    );
  });
}
