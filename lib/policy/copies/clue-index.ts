import { openWeight, pairsAmong, surprises } from "./weights";
import { addTo, isWrong, type Author, type Clue, type Reading } from "./work";

const BITS = { wrong: 11, run: 3 };

export interface Entry {
  readonly clue: Clue;
  /** Authors, in order. */
  readonly holders: number[];
  /** What sharing it is worth in this class. */
  bits: number;
}

/** An author's clues, each with the submissions that have it. */
export type Held = Map<Entry, string[]>;

/** Other clues match only within a variant. */
const isAnywhere = ({ sort }: Clue): boolean => sort === "name" || sort === "passage";

function cluesOf(attempt: Reading, before: Reading | undefined): readonly Clue[] {
  if (!isWrong(attempt)) return attempt.traits;
  const { form, bits, traits } = attempt;
  const follows = before && isWrong(before) && before.form !== form;
  return [
    // These two say what the wrong answer as a whole says already.
    ...traits.filter(({ sort }) => sort !== "build" && sort !== "needless"),
    { sort: "wrong", slot: "wrong", value: form, bits: Math.min(bits, BITS.wrong) },
    ...(follows
      ? [{ sort: "run", slot: "run", value: before.form + form, bits: BITS.run } as const]
      : []),
  ];
}

function weigh(entries: Iterable<Entry>, authors: readonly Author[]): void {
  const cohorts = new Map<string | undefined, Author[]>();
  for (const author of authors) addTo(cohorts, author.attempts.at(-1)?.variant, author);
  const pairs = [...cohorts.values()].reduce((sum, { length }) => sum + pairsAmong(length), 0);
  const bySlot = new Map<string | undefined, Entry[]>();
  for (const entry of entries) addTo(bySlot, entry.clue.slot, entry);
  for (const [slot, all] of bySlot) {
    const counts = all.map(({ holders }) => holders.length);
    const among = isAnywhere(all[0]!.clue) ? pairsAmong(authors.length) : pairs;
    const seen = slot === undefined ? undefined : surprises(counts, among);
    for (const entry of all) {
      const [{ bits }, { length }] = [entry.clue, entry.holders];
      if (length < 2) continue;
      entry.bits = seen
        ? Math.min(bits, seen.get(length)!)
        : openWeight(bits, length, authors.length);
    }
  }
}

/** Who has which clue. An answer that is right for other variants is filed under those too. */
export function indexClues(
  authors: readonly Author[],
  otherVariants: ReadonlyMap<string, readonly string[]>,
): Held[] {
  const entries = new Map<string, Entry>();
  const held = authors.map(({ attempts }, author) => {
    const own: Held = new Map();
    const file = (id: string, variant: string, clues: readonly Clue[]): void => {
      for (const clue of clues) {
        const key = `${isAnywhere(clue) ? "" : variant} ${clue.sort} ${clue.slot} ${clue.value}`;
        const entry = entries.get(key) ?? { clue, holders: [], bits: 0 };
        entries.set(key, entry);
        if (!own.has(entry)) entry.holders.push(author);
        addTo(own, entry, id);
      }
    };
    attempts.forEach((attempt, at) => {
      file(attempt.id, attempt.variant, cluesOf(attempt, attempts[at - 1]));
      for (const other of otherVariants.get(attempt.id) ?? [])
        file(attempt.id, other, attempt.traits);
    });
    return own;
  });
  weigh(entries.values(), authors);
  return held;
}
