// How close the rest of the class comes to a drawing.
import {
  mannerOf,
  offsetBetween,
  squaresBetween,
  stridesAlong,
  type Manner,
} from "../../exercises/accidents/positions";
import type { Places } from "./align";
import { sum } from "./weights";
import { addTo, remembering, type Reading } from "./work";

/** A sample of the class says how people draw, so that a larger class takes no longer for a pair. */
const MOST_WITNESSES = 400;
const WITNESS = {
  /** The weight of a drawing of another machine. */
  otherForm: 0.1,
  /** What is left of its weight for each square of the grid by which it has differed so far. */
  perSquare: 0.5,
  mostSquares: 3,
  /** What a stride says of its own rarity weighs as much as this many drawings. */
  prior: 4,
  mostBits: 5,
};
/** A few others with the very same drawing have copied it too, if nobody else comes near it. */
const RING = { mostOthers: 6, mostShare: 0.25, marginBits: 6 };

export type Drawn = Reading & { readonly places: Places };

interface Witness {
  readonly author: number;
  readonly form: string;
  readonly manner: Manner;
  readonly places: ReadonlyMap<string, Places[number]>;
}

/**
 * How unlikely each state's place is, given those before it. Drawings that have run alike so far
 * count most, so that neat rows, or the picture from a lecture, soon stop being a surprise.
 */
function surprises(drawn: Drawn, chain: Places, witnesses: readonly Witness[]): number[] {
  const weights = witnesses.map(({ form }) => (form === drawn.form ? 1 : WITNESS.otherForm));
  return stridesAlong(chain, drawn.places).map((strides, step) => {
    const ends = witnesses.map(({ places }) => [
      places.get(chain[step]!.id),
      places.get(chain[step + 1]!.id),
    ]);
    let total = 0;
    for (const { axis, length, bits, fineBits } of strides) {
      let [all, near, exact, heaviest] = [0, 0, 0, 0];
      ends.forEach(([from, to], at) => {
        const weight = weights[at]!;
        const theirs = from && to ? to[axis] - from[axis] : Infinity;
        const off = squaresBetween(theirs, length);
        weights[at] = weight * WITNESS.perSquare ** Math.min(off, WITNESS.mostSquares);
        if (theirs === Infinity) return;
        all += weight;
        if (off === 0) near += weight;
        if (theirs === length) exact += weight;
        heaviest = Math.max(heaviest, weight);
      });
      const prior = WITNESS.prior * (heaviest || 1);
      const surprise = (some: number, of: number, expected: number): number =>
        -Math.log2((some + prior * 2 ** -expected) / (of + prior));
      total += Math.min(WITNESS.mostBits, surprise(near, all, bits));
      if (fineBits > 0) total += Math.min(fineBits, surprise(exact, near, fineBits));
    }
    return total;
  });
}

function offsetIn({ places }: Witness, fromId: string, toId: string): string {
  const [from, to] = [places.get(fromId), places.get(toId)];
  return from && to ? offsetBetween(from, to) : "";
}

interface ChainRarity {
  /** In bits, from each state of the chain to the next. */
  readonly steps: readonly number[];
  /** How many others have all of these states in the same places. */
  readonly others: number;
}

/** Takes each author's last drawing. The pair that is being compared is always left out. */
export function amongDrawings(
  lasts: readonly (Drawn | undefined)[],
): (drawn: Drawn, chain: Places, pair: readonly number[]) => ChainRarity {
  const everybody = lasts.flatMap((last, author): Witness[] => {
    if (!last) return [];
    const places = new Map(last.places.map((place) => [place.id, place]));
    return [{ author, form: last.form, manner: mannerOf(last.places), places }];
  });
  const every = Math.ceil(everybody.length / MOST_WITNESSES);
  const sample = everybody.filter((_, at) => at % every === 0);
  const byOffset = remembering((fromId: string) =>
    remembering((toId: string) => {
      const lists = new Map<string, Witness[]>();
      for (const witness of everybody) addTo(lists, offsetIn(witness, fromId, toId), witness);
      return lists;
    }),
  );

  return (drawn, chain, pair) => {
    const isOther = ({ author }: Witness): boolean => !pair.includes(author);
    const [first, second] = [chain[0]!, chain[1]!];
    const same = (byOffset(first.id)(second.id).get(offsetBetween(first, second)) ?? []).filter(
      (witness) =>
        isOther(witness) &&
        chain.every((to) => offsetIn(witness, first.id, to.id) === offsetBetween(first, to)),
    );
    const others = same.length;
    const manner = mannerOf(chain);
    const witnesses = sample.filter((each) => each.manner === manner && isOther(each));
    if (others > 0 && others <= Math.min(RING.mostOthers, RING.mostShare * lasts.length)) {
      const rest = witnesses.filter((each) => !same.includes(each));
      const steps = surprises(drawn, chain, rest);
      if (sum(steps) >= Math.log2(lasts.length) + RING.marginBits) return { steps, others };
    }
    return { steps: surprises(drawn, chain, witnesses), others };
  };
}
