// The stretch of one text that follows another most closely, weighed by how the class goes on.
import { phrasesIn } from "../../exercises/accidents/prose";
import { REDONE_BITS } from "./weights";
import { difference, holdersOf, type ClassWork, type Clue, type Evidence } from "./work";

const WORD = {
  /** What a word says after an opening that nobody else has used, and how many texts that weighs as. */
  bits: 0.8,
  prior: 2,
  mostBits: 4,
  /** Words hang together over more than a phrase, so each says a little less than it seems to. */
  trust: 0.85,
  /** For each phrase within the stretch that the other text lacks. */
  cost: 0.6,
  /** For a stretch that is only a small part of the text, since it could have been any. */
  partCost: 16,
};
const QUOTED_WORDS = 10;

interface Text {
  readonly id: string;
  readonly words: readonly string[];
  readonly phrases: readonly string[];
  /** What each phrase's last word says, if one other author has the phrase too. */
  readonly bits: readonly number[];
}

const openingOf = (phrase: string): string => phrase.slice(0, phrase.lastIndexOf(" "));

interface Stretch {
  readonly text: Text;
  readonly from: number;
  readonly to: number;
  readonly bits: number;
}

function bestStretch(text: Text, theirs: ReadonlyMap<string, string>): Stretch {
  let best = { text, from: 0, to: 0, bits: 0 };
  let [from, bits] = [0, 0];
  text.phrases.forEach((phrase, at) => {
    bits += theirs.has(phrase) ? text.bits[at]! : -WORD.cost;
    if (bits < 0) [from, bits] = [at + 1, 0];
    else if (bits > best.bits) best = { text, from, to: at + 1, bits };
  });
  return best;
}

export function textEvidence(works: ClassWork): Evidence {
  const written = works.map((work) =>
    work.flatMap(({ id, words }) => (words ? { id, words, phrases: phrasesIn(words) } : [])),
  );
  /** Each phrase of an author, with the latest attempt that has it. */
  const phrasesOf = written.map(
    (texts) => new Map(texts.flatMap(({ id, phrases }) => phrases.map((each) => [each, id]))),
  );
  const holders = holdersOf(phrasesOf.map((phrases) => phrases.keys()));
  const openers = holdersOf(phrasesOf.map((phrases) => [...phrases.keys()].map(openingOf)));
  function bitsOf(phrase: string): number {
    const others = (count = 0): number => Math.max(0, count - 2);
    const [same, all] = [others(holders.get(phrase)), others(openers.get(openingOf(phrase)))];
    const chance = (same + WORD.prior * 2 ** -WORD.bits) / (all + WORD.prior);
    return WORD.trust * Math.min(WORD.mostBits, -Math.log2(chance));
  }
  const texts = written.map((all) =>
    all.map((text): Text => {
      // Saying it again is no new evidence.
      const said = new Set<string>();
      const bits = text.phrases.map((each) => (said.size < said.add(each).size ? bitsOf(each) : 0));
      return { ...text, bits };
    }),
  );

  return {
    keysOf: (author) => [...phrasesOf[author]!.keys()],
    between(first, second) {
      const theirs = phrasesOf[second]!;
      if (phrasesOf[first]!.size === 0 || theirs.size === 0) return [];
      const { text, from, to, bits } = texts[first]!.map((each) =>
        bestStretch(each, theirs),
      ).reduce((best, next) => (next.bits > best.bits ? next : best));
      const cost = WORD.partCost * (1 - (to - from) / Math.max(1, text.phrases.length));
      if (bits <= cost) return [difference("passage", Math.min(REDONE_BITS.passage, cost - bits))];
      const stretch = text.phrases.slice(from, to);
      const clues = stretch.flatMap((value, at): Clue[] => {
        const id = theirs.get(value);
        if (id === undefined) return [];
        // That others have a phrase does not say that they have the stretch.
        const others = holders.get(value) === 2 ? 0 : undefined;
        const shown = text.words.slice(from + at, from + at + QUOTED_WORDS).join(" ");
        const attempts = [text.id, id] as const;
        return [{ sort: "passage", value, bits: text.bits[from + at]!, others, attempts, shown }];
      });
      return [...clues, difference("passage", cost + WORD.cost * (stretch.length - clues.length))];
    },
  };
}
