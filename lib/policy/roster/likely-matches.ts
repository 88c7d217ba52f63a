import { groupBy } from "./group-by";
import { nameWords } from "./identify";

const MOST_WORDS = 6;

export interface Named {
  readonly id: string;
  readonly name: string;
  /** Addresses, logins and numbers, whether the roster gave them or the student typed them. */
  readonly identifiers: readonly (string | null)[];
}

export interface LikelyMatch {
  readonly joinedId: string;
  readonly listedId: string;
  readonly by: keyof typeof CLUES;
  /** Neither of the two has another match. */
  readonly isOnly: boolean;
}

function identifiersOf({ identifiers }: Named): string[] {
  return identifiers.flatMap((text) => (text ? [text.toLowerCase()] : []));
}

function wordsOf({ name }: Named): string[] {
  return nameWords({ name, email: null, login: null, studentId: null, lmsId: null });
}

/** The strongest first. */
const CLUES = {
  identifier: identifiersOf,
  name: (person: Named) => [wordsOf(person).join(" ")],
  /** Canvas knows ada@example.edu as ada. */
  mailbox: (person: Named) => identifiersOf(person).map((text) => text.split("@")[0] ?? ""),
  /** Any two words, since middle names come and go. */
  "part of the name": (person: Named) => {
    const words = wordsOf(person).slice(0, MOST_WORDS);
    return words.flatMap((word, at) => words.slice(at + 1).map((later) => `${word} ${later}`));
  },
};

/** A weaker clue only chooses among the rows that a stronger one found, such as namesakes. */
function narrowed<Pair extends { listedId: string }>(strong: Pair[], weak: Pair[]): Pair[] {
  const both = strong.filter(({ listedId }) => weak.some((pair) => pair.listedId === listedId));
  return both.length > 0 ? both : strong;
}

/** For each student who joined by link, the rows of the roster that the strongest clue points to. */
export function likelyMatches(joined: readonly Named[], listed: readonly Named[]): LikelyMatch[] {
  const searches = Object.entries(CLUES).map(([by, keysOf]) => {
    const index = groupBy(listed, keysOf);
    return (person: Named) => {
      const rows = keysOf(person).flatMap((key) => (key && index.get(key)) || []);
      const match = { joinedId: person.id, by: by as LikelyMatch["by"] };
      return [...new Set(rows)].map(({ id }) => ({ ...match, listedId: id }));
    };
  });
  const pairs = joined.flatMap((person) => {
    const finds = searches.map((search) => search(person)).filter((found) => found.length > 0);
    return finds.reduce(narrowed, finds[0] ?? []);
  });
  const pairsOf = groupBy(pairs, ({ joinedId, listedId }) => [joinedId, listedId]);
  return pairs.map((pair) => ({
    ...pair,
    isOnly: [pair.joinedId, pair.listedId].every((id) => pairsOf.get(id)?.length === 1),
  }));
}
