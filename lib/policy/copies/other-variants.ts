import { addTo, isWrong, type Author, type Match, type Reading } from "./work";
import { MOST_HOLDERS } from "./weights";

/** An honest slip often gives the next variant, when they differ only by a number or a word. */
const CLOSE_BITS = 6;
const MOST_VARIANTS = 3;

interface Sent {
  readonly author: number;
  readonly attempt: Reading;
}

export interface Strays {
  /** For a wrong answer, the other variants for which it is right. */
  readonly variantsOf: ReadonlyMap<string, readonly string[]>;
  /** Its sender, and somebody who was set such a variant. */
  readonly matches: readonly Match[];
}

/** Wrong answers that mean the same as another student's right one. Nothing is graded again. */
export function findStrays(authors: readonly Author[]): Strays {
  const byMeaning = new Map<string, Sent[]>();
  authors.forEach(({ attempts }, author) => {
    for (const attempt of attempts) addTo(byMeaning, attempt.meaning, { author, attempt });
  });
  const variantsOf = new Map<string, string[]>();
  const matches: Match[] = [];
  for (const [value, sent] of byMeaning) {
    const right = sent.filter(({ attempt }) => attempt.score === 1);
    const variants = [...new Set(right.map(({ attempt }) => attempt.variant))];
    if (variants.length === 0 || variants.length > MOST_VARIANTS) continue;
    const holders = new Set(sent.map(({ author }) => author)).size;
    for (const { author, attempt } of sent) {
      if (!isWrong(attempt) || variants.includes(attempt.variant)) continue;
      variantsOf.set(attempt.id, variants);
      if (holders > MOST_HOLDERS) continue;
      const bits = attempt.hasCloseVariants
        ? Math.min(CLOSE_BITS, attempt.bits)
        : (3 * attempt.bits * (1 - attempt.score!)) / Math.sqrt(Math.max(1, holders - 1));
      for (const owner of right) {
        const attempts = [[attempt.id], [owner.attempt.id]] as const;
        const clues = [{ sort: "variant", value, bits, holders, attempts }] as const;
        matches.push({ authors: [author, owner.author], clues });
      }
    }
  }
  return { variantsOf, matches };
}
