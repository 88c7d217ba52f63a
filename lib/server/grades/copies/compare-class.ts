import { mostTelling, reasonsFor, type Reason } from "../../../policy/copies/reasons";
import { MOST_MATCHES } from "../../../policy/copies/find-matches";
import { bitsNeeded, totalBits } from "../../../policy/copies/weights";
import { stockKey, type Author, type Match } from "../../../policy/copies/work";

const BATCH = { read: 50, stock: 8 };

/** Each takes the ids of submissions, and leaves out those that no longer exist. */
export interface Steps {
  read(ids: readonly string[]): Promise<ReadonlyMap<string, string>>;
  stock(ids: readonly string[]): Promise<ReadonlyMap<string, readonly string[]>>;
  match(authors: readonly Author<string>[]): Promise<Match[]>;
}

export interface Side {
  /** The submissions that were compared, oldest first. */
  readonly attempts: readonly string[];
  readonly shown: string;
}

export interface Pair {
  readonly sides: readonly [Side, Side];
  readonly reasons: readonly Reason[];
}

export interface Comparison {
  /** Strongest first. */
  readonly pairs: readonly Pair[];
  /** Weaker pairs were left out. */
  readonly isCut: boolean;
}

async function inBatches<Value>(
  ids: readonly string[],
  size: number,
  step: (ids: readonly string[]) => Promise<ReadonlyMap<string, Value>>,
): Promise<Map<string, Value>> {
  const all = new Map<string, Value>();
  for (let from = 0; from < ids.length; from += size)
    for (const [id, value] of await step(ids.slice(from, from + size))) all.set(id, value);
  return all;
}

/** Laying machines out is slow, so what the site gave is taken off only where it would matter. */
export async function compareClass(
  authors: readonly Author<string>[],
  steps: Steps,
): Promise<Comparison> {
  const everything = authors.flatMap(({ attempts }) => attempts);
  const readings = await inBatches(everything, BATCH.read, (ids) => steps.read(ids));
  const matches = await steps.match(
    authors.map(({ circles, attempts }) => ({
      circles,
      attempts: attempts.flatMap((id) => readings.get(id) ?? []),
    })),
  );
  const attemptsOf = (match: Match): string[] =>
    match.authors.flatMap((author) => authors[author]!.attempts);
  const involved = [...new Set(matches.flatMap(attemptsOf))];
  const stocks = await inBatches(involved, BATCH.stock, (ids) => steps.stock(ids));

  const pairs = matches
    .map((match) => {
      const stock = new Set(attemptsOf(match).flatMap((id) => stocks.get(id) ?? []));
      const clues = match.clues.filter((clue) => !stock.has(stockKey(clue)));
      return { ...match, clues, bits: totalBits(clues) };
    })
    .filter(({ bits }) => bits >= bitsNeeded(authors.length))
    .sort((a, b) => b.bits - a.bits)
    .map(({ authors: pair, clues }): Pair => {
      const side = (which: 0 | 1): Side => {
        const { attempts } = authors[pair[which]]!;
        return { attempts, shown: mostTelling(clues, which, attempts) };
      };
      return { sides: [side(0), side(1)], reasons: reasonsFor(clues) };
    });
  return { pairs, isCut: matches.length === MOST_MATCHES };
}
