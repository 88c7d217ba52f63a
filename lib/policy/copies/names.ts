import { openWeight } from "./weights";
import { difference, holdersOf, type ClassWork, type Clue, type Evidence } from "./work";

/** Names come in sets, so each further one counts for this much of the one before. */
const FADE = 0.7;
/** For each odd name that the one with fewer of them does not share. A copier who renames has none. */
const UNSHARED_COST = 1.5;

export function nameEvidence(works: ClassWork): Evidence {
  const named = works.map(
    (work) =>
      new Map(
        work.flatMap(({ id, traits }) =>
          traits.flatMap((trait) =>
            trait.sort === "name" ? [[trait.value, { id, trait }] as const] : [],
          ),
        ),
      ),
  );
  const holders = holdersOf(named.map((names) => names.keys()));
  const authors = works.filter(({ length }) => length > 0).length;
  return {
    keysOf: (author) => [...named[author]!.keys()],
    between(first, second) {
      const [one, other] = [named[first]!, named[second]!];
      const shared = [...one.keys()]
        .filter((value) => other.has(value))
        .sort((a, b) => holders.get(a)! - holders.get(b)!);
      if (shared.length === 0) return [];
      const clues = shared.map((value, rank): Clue => {
        const { id, trait } = one.get(value)!;
        const others = holders.get(value)! - 2;
        // A set that others have too is hardly more than one name.
        const share = rank === 0 ? 1 : FADE ** rank / (others + 1);
        const bits = share * openWeight(trait.bits, others, authors);
        const attempts = [id, other.get(value)!.id] as const;
        return { sort: "name", value, bits, others, attempts, shown: trait.shown };
      });
      const unshared = Math.min(one.size, other.size) - shared.length;
      const worth = clues.reduce((total, { bits }) => total + bits, 0);
      return [...clues, difference("name", Math.min(worth, UNSHARED_COST * unshared))];
    },
  };
}
