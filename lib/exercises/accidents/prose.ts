import type { Accidents, Trait } from "../contract";
import { digest } from "./digest";

const RUN = 10;
const BITS_PER_RUN = 1.2;
const MOST_WORDS = 600;
/** Chinese and Japanese have no spaces, so there each character is a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}]+/gu;

/** Each run of ten words. Single letters are all alike, since a copy may rename its variables. */
export function passages(text: string): Trait[] {
  const words = (text.normalize("NFKC").match(WORD) ?? []).slice(0, MOST_WORDS);
  const plain = words.map((word) => (/^[a-z]$/i.test(word) ? "x" : word.toLowerCase()));
  return words.slice(RUN - 1).map((_, at) => ({
    sort: "passage",
    value: digest(plain.slice(at, at + RUN)),
    bits: BITS_PER_RUN,
    shown: words.slice(at, at + RUN).join(" "),
  }));
}

/** Its passages say all there is to say, so the text as a whole counts for nothing. */
export function proseAccidents(text: string): Accidents {
  return { form: digest(text), bits: 0, traits: passages(text) };
}
