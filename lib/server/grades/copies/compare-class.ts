import { MOST_MATCHES } from "../../../policy/copies/find-matches";
import { mostTelling, reasonsFor, type Reason } from "../../../policy/copies/reasons";
import { bitsNeeded, excessBits, totalBits } from "../../../policy/copies/weights";
import { stockKey, type Author, type Match } from "../../../policy/copies/work";

const BATCH = { read: 100, stock: 8 };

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
  /** The other problems on which the two are listed, and how many pairs come before them there. */
  readonly alsoOn: readonly { readonly problem: number; readonly rank: number }[];
  /** Without the other problems, the two would not be listed on this one. */
  readonly needsOthers: boolean;
}

export interface Comparison {
  /** For each problem, strongest first. */
  readonly pairs: readonly (readonly Pair[])[];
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
  const everything = authors.flatMap(({ answers }) => answers.flat());
  const readings = await inBatches(everything, BATCH.read, (ids) => steps.read(ids));
  const matches = await steps.match(
    authors.map(({ circles, answers }) => ({
      circles,
      answers: answers.map((attempts) => attempts.flatMap((id) => readings.get(id) ?? [])),
    })),
  );
  const attemptsOf = (match: Match, problem: number): string[] =>
    match.authors.flatMap((author) => authors[author]!.answers[problem]!);
  const involved = matches.flatMap((match) =>
    match.clues.flatMap((clues, problem) =>
      totalBits(clues) > 0 ? attemptsOf(match, problem) : [],
    ),
  );
  const stocks = await inBatches([...new Set(involved)], BATCH.stock, (ids) => steps.stock(ids));

  const needed = bitsNeeded(authors.length);
  const judged = matches.map((match) => {
    const clues = match.clues.map((some, problem) => {
      const stock = new Set(attemptsOf(match, problem).flatMap((id) => stocks.get(id) ?? []));
      return some.filter((clue) => !stock.has(stockKey(clue)));
    });
    return { pair: match.authors, clues, excess: excessBits(clues, needed) };
  });
  const lists = (authors[0]?.answers ?? []).map((_, problem) =>
    judged
      .filter(({ excess }) => excess[problem]! >= 0)
      .sort((a, b) => b.excess[problem]! - a.excess[problem]!),
  );
  const pairs = lists.map((listed, problem) =>
    listed.map((entry): Pair => {
      const clues = entry.clues[problem]!;
      const side = (which: 0 | 1): Side => {
        const attempts = authors[entry.pair[which]]!.answers[problem]!;
        return { attempts, shown: mostTelling(clues, which, attempts) };
      };
      return {
        sides: clues.some(({ sender }) => sender === 1) ? [side(1), side(0)] : [side(0), side(1)],
        reasons: reasonsFor(clues),
        alsoOn: lists
          .map((list, other) => ({ problem: other, rank: list.indexOf(entry) }))
          .filter((place) => place.rank >= 0 && place.problem !== problem),
        needsOthers: totalBits(clues) < needed,
      };
    }),
  );
  return { pairs, isCut: matches.length === MOST_MATCHES };
}
