import type { Listing } from "../../../server/authoring/list-problems";
import { kindLabel } from "../../kinds/kind-names";

export const DIFFICULTY_NAMES = { easy: "Easy", medium: "Medium", hard: "Hard" };

export const FILTERS = ["q", "topic", "kind", "difficulty"] as const;

/** An empty filter lets everything through. */
export type Search = Readonly<Record<(typeof FILTERS)[number], string>>;

/** Without case and accents, and with the spellings that keyboards and countries differ on. */
function folded(text: string): string {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/[ελ]/g, "epsilon").replace(/iz(?=[ae])/g, "is");
}

/** Every word of `q` must occur in the title, statement, topic, kind or difficulty. */
export function searched(problems: readonly Listing[], { q, ...exact }: Search): Listing[] {
  const words = folded(q).split(/\s+/);
  const fields = Object.keys(exact) as (keyof typeof exact)[];
  return problems.filter((problem) => {
    const { title, statement, topic, kind, difficulty } = problem;
    const text = folded([title, statement, topic, kindLabel(kind), difficulty].join(" "));
    return (
      words.every((word) => text.includes(word)) &&
      fields.every((field) => exact[field] === "" || exact[field] === problem[field])
    );
  });
}
