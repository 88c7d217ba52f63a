import { indexClues, type Held } from "./clue-index";
import { findStrays } from "./other-variants";
import { bitsNeeded, MOST_HOLDERS, totalBits } from "./weights";
import { addTo, type Author, type Match, type SharedClue } from "./work";

export const MOST_MATCHES = 500;
/** A pair is looked at only if rare clues give it this share of the bits that it needs. */
const RARE_SHARE = 0.4;
/** Positions count for `least` of their bits, and `gain` more if all agree, of at least `states`. */
const AGREEMENT = { least: 0.4, gain: 0.9, states: 3 };

function sharedClues(one: Held, other: Held): SharedClue[] {
  const clues: SharedClue[] = [];
  const agreeing = new Set<string | undefined>();
  for (const [entry, ids] of one) {
    const theirs = entry.bits > 0 && other.get(entry);
    if (!theirs) continue;
    const { clue, bits, holders } = entry;
    if (clue.sort === "position") agreeing.add(clue.slot);
    clues.push({ ...clue, bits, holders: holders.length, attempts: [ids, theirs] });
  }
  // Two drawings of one picture agree here and there. A copy agrees almost everywhere.
  const share = agreeing.size / Math.max(AGREEMENT.states, placedStates(one), placedStates(other));
  return clues.map((clue) =>
    clue.sort === "position"
      ? { ...clue, bits: clue.bits * (AGREEMENT.least + AGREEMENT.gain * share) }
      : clue,
  );
}

function placedStates(held: Held): number {
  const clues = [...held.keys()].map(({ clue }) => clue);
  return new Set(clues.flatMap(({ sort, slot }) => (sort === "position" ? [slot] : []))).size;
}

/** An author meets a bounded number of others through each clue, so the work grows as the class. */
function laterAuthorsLike(author: number, held: Held, leastBits: number): number[] {
  const sums = new Map<number, number>();
  for (const { holders, bits } of held.keys()) {
    if (holders.length > MOST_HOLDERS) continue;
    for (const other of holders) if (other > author) sums.set(other, (sums.get(other) ?? 0) + bits);
  }
  return [...sums].flatMap(([other, sum]) => (sum >= leastBits ? other : []));
}

/** The pairs that share more than chance explains, strongest first. */
export function findMatches(authors: readonly Author[]): Match[] {
  const needed = bitsNeeded(authors.length);
  const strays = findStrays(authors);
  const held = indexClues(authors, strays.variantsOf);
  const strayMatches = new Map<number, Match[]>();
  for (const match of strays.matches) addTo(strayMatches, Math.min(...match.authors), match);

  const found = authors.flatMap(({ circles }, one) => {
    const crossing = strayMatches.get(one) ?? [];
    const others = new Set([
      ...laterAuthorsLike(one, held[one]!, RARE_SHARE * needed),
      ...crossing.map((match) => Math.max(...match.authors)),
    ]);
    return [...others].flatMap((other) => {
      if (other === one || authors[other]!.circles.some((id) => circles.includes(id))) return [];
      const stray = crossing.find((match) => match.authors.includes(other));
      const pair = stray?.authors ?? ([one, other] as const);
      const clues = [...(stray?.clues ?? []), ...sharedClues(held[pair[0]]!, held[pair[1]]!)];
      const bits = totalBits(clues);
      return bits >= needed ? { authors: pair, clues, bits } : [];
    });
  });
  return found.sort((a, b) => b.bits - a.bits).slice(0, MOST_MATCHES);
}
