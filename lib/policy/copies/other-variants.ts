import { addTo, holdersOf, isWrong, type ClassWork, type Clue, type Evidence } from "./work";

/** An honest slip can give the next variant, when they differ only by a number or a word. */
const CLOSE_BITS = 7;
const MOST_VARIANTS = 3;

/** Wrong answers that mean the same as another student's right one. Nothing is graded again. */
export function variantEvidence(works: ClassWork): Evidence {
  const rightFor = new Map<string, string[]>();
  for (const { score, meaning, variant } of works.flat())
    if (score === 1 && !rightFor.get(meaning)?.includes(variant)) addTo(rightFor, meaning, variant);
  const strays = works.map((work) =>
    work.filter((attempt) => {
      const variants = rightFor.get(attempt.meaning) ?? [];
      const isOthers = variants.length > 0 && !variants.includes(attempt.variant);
      return isWrong(attempt) && isOthers && variants.length <= MOST_VARIANTS;
    }),
  );
  const meaningsIn = (work: ClassWork[number]): string[] => work.map(({ meaning }) => meaning);
  const senders = holdersOf(strays.map(meaningsIn));
  const holders = holdersOf(works.map(meaningsIn));

  function from(sender: number, owner: number): Clue | undefined {
    for (const { id, meaning: value, bits: size, score, hasCloseVariants } of strays[sender]!) {
      const right = works[owner]!.find((each) => each.score === 1 && each.meaning === value);
      if (!right) continue;
      const others = holders.get(value)! - 2;
      // The more who send it, the more it looks like a misreading that suggests itself.
      const bits = hasCloseVariants
        ? Math.min(CLOSE_BITS, size) - Math.log2(Math.max(1, senders.get(value)! / 2))
        : (3 * size * (1 - score!)) / Math.sqrt(others + 1);
      return { sort: "variant", value, bits, others, attempts: [id, right.id] };
    }
    return undefined;
  }

  return {
    keysOf: (author) => meaningsIn(works[author]!).filter((meaning) => senders.has(meaning)),
    between(first, second) {
      const forth = from(first, second);
      if (forth) return [{ ...forth, sender: 0 }];
      const back = from(second, first);
      return back ? [{ ...back, sender: 1, attempts: [back.attempts![1], back.attempts![0]] }] : [];
    },
  };
}
