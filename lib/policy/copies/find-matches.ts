import { candidates } from "./candidates";
import { choiceEvidence } from "./choices";
import { drawingEvidence } from "./drawings";
import { nameEvidence } from "./names";
import { variantEvidence } from "./other-variants";
import { textEvidence } from "./texts";
import { bitsNeeded, excessBits } from "./weights";
import type { Author, Match } from "./work";

export const MOST_MATCHES = 500;
const EVIDENCE = [choiceEvidence, drawingEvidence, nameEvidence, textEvidence, variantEvidence];

/** The pairs that share more than chance explains, strongest first. */
export function findMatches(authors: readonly Author[]): Match[] {
  const needed = bitsNeeded(authors.length);
  const works = (authors[0]?.answers ?? []).map((_, problem) =>
    authors.map(({ answers }) => answers[problem]!),
  );
  const problems = works.map((work) => EVIDENCE.map((gather) => gather(work)));
  const mayPair = (one: number, other: number): boolean =>
    !authors[one]!.circles.some((id) => authors[other]!.circles.includes(id));

  const found = candidates(problems, authors.length, mayPair).flatMap((pair) => {
    const clues = problems.map((evidence, problem) =>
      pair.every((author) => works[problem]![author]!.length > 0)
        ? evidence.flatMap((each) => each.between(...pair))
        : [],
    );
    const excess = Math.max(...excessBits(clues, needed));
    return excess >= 0 ? { match: { authors: pair, clues }, excess } : [];
  });
  return found
    .sort((a, b) => b.excess - a.excess)
    .slice(0, MOST_MATCHES)
    .map(({ match }) => match);
}
