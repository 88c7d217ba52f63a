// How exactly two drawings coincide, against how close the rest of the class comes to them.
import { mannerOf, offsetBetween, type Manner } from "../../exercises/accidents/positions";
import { align, shapesIn, type Alignment } from "./align";
import { REDONE_BITS, sum, totalBits } from "./weights";
import { amongDrawings, type Drawn } from "./witnesses";
import {
  difference,
  holdersOf,
  type ClassWork,
  type Clue,
  type Evidence,
  type Reading,
} from "./work";

const COST = { kept: 1.2, perMoved: 0.5, scaled: 7 };
const MANNER = { prior: 10, mostBits: 3 };

interface Fit extends Alignment {
  readonly both: readonly [Drawn, Drawn];
  readonly moved: number;
}

/** Each picture once, latest first, with the id of the attempt in which it first appeared. */
function drawingsIn(work: readonly Reading[]): Drawn[] {
  const pictures = new Map<string, Drawn>();
  for (const { places = [], ...attempt } of work) {
    const key = JSON.stringify(places);
    const id = pictures.get(key)?.id ?? attempt.id;
    if (places.length > 1) pictures.set(key, { ...attempt, id, places });
  }
  return [...pictures.values()].reverse();
}

function bestFit(one: readonly Drawn[], other: readonly Drawn[]): Fit {
  const fits = one.flatMap((mine) =>
    other.map((theirs): Fit => {
      const alignment = align(mine.places, theirs.places);
      const moved =
        Math.max(mine.places.length, theirs.places.length) - alignment.fitting[0].length;
      return { ...alignment, both: [mine, theirs], moved };
    }),
  );
  const worth = ({ fitting, moved }: Fit): number => fitting[0].length - moved / 2;
  return fits.reduce((best, fit) => (worth(fit) > worth(best) ? fit : best));
}

/** A copier moves few states, and any of them might have been those. */
function costOf({ fitting, moved, isScaled }: Fit): number {
  let cost = COST.kept + (isScaled ? COST.scaled : 0);
  for (let count = 1; count <= moved; count++)
    cost += COST.perMoved + Math.log2((fitting[0].length + count) / count);
  return cost;
}

export function drawingEvidence(works: ClassWork): Evidence {
  const drawings = works.map(drawingsIn);
  const rarityOf = amongDrawings(drawings.map(([last]) => last));
  const isDrawn = drawings.some(({ length }) => length > 0);
  const manners = holdersOf(
    works.map((work) => work.slice(-1).map(({ places = [] }) => mannerOf(places))),
  );
  const answered = sum([...manners.values()]);

  function mannerClue(value: Manner): Clue {
    const others = Math.max(0, (manners.get(value) ?? 0) - 2);
    const bits = Math.log2((answered + MANNER.prior) / (others + 2 + MANNER.prior));
    return { sort: "manner", value, bits: Math.min(MANNER.mostBits, bits), others };
  }

  /** Scaling takes a drawing off the grid, so each is weighed, and the plainer one counts. */
  function weigh(fit: Fit, side: 0 | 1, pair: readonly number[]): Clue[] {
    const chain = fit.fitting[side];
    const { steps, others } = rarityOf(fit.both[side], chain, pair);
    const attempts = [fit.both[0].id, fit.both[1].id] as const;
    const shown = `${chain.length} of ${chain.length + fit.moved}`;
    const places = steps.map((bits, step): Clue => {
      const value = offsetBetween(chain[step]!, chain[step + 1]!);
      return { sort: "position", value, bits, others, attempts, shown };
    });
    return [...places, mannerClue(mannerOf(chain)), difference("position", costOf(fit))];
  }

  return {
    keysOf: (author) => drawings[author]!.flatMap(({ places }) => shapesIn(places)),
    between(first, second) {
      const [one, other] = [drawings[first]!, drawings[second]!];
      if (one.length === 0 && other.length === 0) return isDrawn ? [mannerClue("undrawn")] : [];
      const fit = one.length > 0 && other.length > 0 && bestFit(one, other);
      if (!fit || fit.fitting[0].length <= Math.max(1, fit.moved))
        return [difference("position", REDONE_BITS.position)];
      const mine = weigh(fit, 0, [first, second]);
      const theirs = fit.isScaled ? weigh(fit, 1, [first, second]) : mine;
      return totalBits(mine) <= totalBits(theirs) ? mine : theirs;
    },
  };
}
