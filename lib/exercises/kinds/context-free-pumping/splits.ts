import { lengthOf, type Runs } from "../../patterns/runs";
import { runStarts } from "../../pumping-game/lengths";

/** Where v begins and ends, and where x does. */
export type Split = readonly [bigint, bigint, bigint, bigint];

const NEAR = 2n;

function edgesOf(word: Runs): bigint[] {
  return [...runStarts(word), lengthOf(word)];
}

/**
 * The splits whose cuts are within `reach` of the edge of a run. Moving v or x along within a run
 * changes no pumped word, so v is as far right and x as far left as they go, and v is never empty.
 */
export function* splitsNear(word: Runs, p: bigint, reach: bigint): Generator<Split> {
  const edges = edgesOf(word);
  const around = (edge: bigint): bigint[] =>
    Array.from({ length: 2 * Number(reach) + 1 }, (_, i) => edge - reach + BigInt(i));
  const cuts = [...new Set(edges.flatMap(around))]
    .filter((cut) => cut >= 0n && cut <= edges.at(-1)!)
    .sort((a, b) => (a < b ? -1 : 1));
  const hasEdge = (from: bigint, to: bigint): boolean =>
    edges.some((edge) => from <= edge && edge <= to);
  for (const a of cuts) {
    const window = cuts.filter((cut) => cut > a && cut <= a + p);
    for (const [i, b] of window.entries()) {
      for (const d of window.slice(i)) if (hasEdge(a, d)) yield [a, b, b, d];
      if (!hasEdge(a + 1n, b)) continue;
      for (const c of window.slice(i + 1)) {
        for (const d of window) if (d > c && hasEdge(c, d - 1n)) yield [a, b, c, d];
      }
    }
  }
}

/** For a p too large to try them all: short pieces at the edges, and pieces of telling lengths. */
export function* likelySplits(word: Runs, p: bigint, telling: readonly bigint[]): Generator<Split> {
  yield* splitsNear(word, p, NEAR);
  const edges = edgesOf(word);
  const lengths = [...new Set([0n, ...telling, p / 2n, p])];
  for (const [i, b] of edges.entries()) {
    for (const c of edges.slice(i).filter((edge) => edge - b < p)) {
      for (const a of lengths.map((length) => b - length)) {
        for (const d of lengths.map((length) => c + length)) {
          if (a >= 0n && d <= edges.at(-1)! && d - a <= p && (a < b || c < d)) yield [a, b, c, d];
        }
      }
    }
  }
}

/** v has one of these lengths and starts a run, and x is empty. */
export function* onePiece(word: Runs, lengths: readonly bigint[]): Generator<Split> {
  const end = lengthOf(word);
  for (const a of runStarts(word)) {
    for (const b of lengths.map((length) => a + length)) if (b <= end) yield [a, b, b, b];
  }
}
