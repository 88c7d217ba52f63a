import { openWeight } from "./weights";
import { addTo, holdersOf } from "./work";

/** A choice is open when this share of the answers to it were given only once. */
const OPEN_SHARE = 0.8;
/** What a trait says of its own rarity weighs as much as this many students. */
const TALLY = { prior: 4, seen: 0.3 };

export interface Choice {
  readonly slot: string;
  readonly value: string;
  readonly bits: number;
}

interface Slot {
  readonly holders: Map<string, number>;
  /** How many values one author has, and how many two have. */
  readonly once: number;
  readonly twice: number;
}

/** What some authors chose, and from that, how likely one more is to make a given choice. */
export class Tally {
  private readonly slots = new Map<string, Slot>();
  private readonly size: number;

  constructor(authors: readonly (readonly Choice[])[]) {
    this.size = authors.length;
    const lists = new Map<string, string[][]>();
    for (const choices of authors) {
      const own = new Map<string, string[]>();
      for (const { slot, value } of choices) addTo(own, slot, value);
      for (const [slot, values] of own) addTo(lists, slot, values);
    }
    for (const [slot, values] of lists) {
      const holders = holdersOf(values);
      const heldBy = (count: number): number =>
        [...holders.values()].filter((each) => each === count).length;
      this.slots.set(slot, { holders, once: heldBy(1), twice: heldBy(2) });
    }
  }

  /** In bits. The pair itself is left out. `members` says whether one or both of them were counted. */
  rarity({ slot, value, bits }: Choice, members: number): number {
    const { holders, once, twice } = this.slots.get(slot)!;
    const others = Math.max(0, (holders.get(value) ?? 0) - members);
    const rest = this.size - members;
    // Three more of each, or a handful of answers with one copy among them would not be open.
    if (once + 3 >= OPEN_SHARE * (holders.size + 3)) {
      const seen = Math.log2((rest + 1) / (others + 1));
      const open = openWeight(bits, others, this.size);
      return others === 0 ? open : Math.min(open, seen + bits / 2);
    }
    // Good and Turing: what was seen once is seen again as often as others were seen twice.
    const unseen = Math.min(1, (2 * twice + 1) / (once + 1)) * (rest / (rest + TALLY.prior));
    const expected = others > 0 ? others + TALLY.seen : unseen;
    const chance = (expected + TALLY.prior * 2 ** -bits) / (rest + TALLY.prior);
    return Math.max(0, -Math.log2(chance));
  }
}
