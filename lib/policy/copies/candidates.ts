import { MOST_HOLDERS } from "./weights";
import { addTo, type Evidence } from "./work";

/** Each author is compared with so many others, so the work grows only as the class does. */
const NEAREST = { onOne: 3, onAll: 6 };
/** Or the many keys of one text would drown the other problems. */
const MOST_BITS = 20;

type Pair = readonly [number, number];

/** For an author, the others who share rare keys, and roughly how many bits those are worth. */
function neighbours(
  evidence: readonly Evidence[],
  authors: number,
): (author: number) => Map<number, number> {
  const index = new Map<string, number[]>();
  const lists = Array.from({ length: authors }, (_, author) => {
    const keys = new Set(evidence.flatMap((each) => each.keysOf(author)));
    for (const key of keys) addTo(index, key, author);
    return [...keys].map((key) => index.get(key)!);
  });
  return (author) => {
    const sums = new Map<number, number>();
    for (const holders of lists[author]!) {
      if (holders.length > MOST_HOLDERS) continue;
      const bits = Math.log2((10 * MOST_HOLDERS) / holders.length);
      for (const other of holders) sums.set(other, (sums.get(other) ?? 0) + bits);
    }
    return sums;
  };
}

/** The pairs that are worth comparing. Each problem has several sorts of evidence. */
export function candidates(
  problems: readonly (readonly Evidence[])[],
  authors: number,
  mayPair: (one: number, other: number) => boolean,
): Pair[] {
  const near = problems.map((evidence) => neighbours(evidence, authors));
  const found = new Map<number, Pair>();
  for (let author = 0; author < authors; author++) {
    const nominate = (sums: ReadonlyMap<number, number>, count: number): void => {
      const nearest = [...sums]
        .filter(([other]) => other !== author && mayPair(author, other))
        .sort((a, b) => b[1] - a[1]);
      for (const [other] of nearest.slice(0, count)) {
        const pair = [Math.min(author, other), Math.max(author, other)] as const;
        found.set(pair[0] * authors + pair[1], pair);
      }
    };
    const overall = new Map<number, number>();
    for (const neighboursOf of near) {
      const sums = neighboursOf(author);
      for (const [other, bits] of sums)
        overall.set(other, (overall.get(other) ?? 0) + Math.min(MOST_BITS, bits));
      nominate(sums, NEAREST.onOne);
    }
    nominate(overall, NEAREST.onAll);
  }
  return [...found.values()];
}
