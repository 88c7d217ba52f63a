import type { Accidents } from "../contract";
import { digest } from "./digest";

const PHRASE_WORDS = 4;
const MOST_WORDS = 600;
/** Chinese and Japanese have no spaces, so there each character is a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}]+/gu;

export function wordsIn(text: string): string[] {
  return (text.normalize("NFKC").match(WORD) ?? []).slice(0, MOST_WORDS);
}

/** Each run of a few words. Single letters are all alike, since a copy may rename its variables. */
export function phrasesIn(words: readonly string[]): string[] {
  const plain = words.map((word) => (/^[a-z]$/i.test(word) ? "x" : word.toLowerCase()));
  return words.slice(PHRASE_WORDS - 1).map((_, at) => plain.slice(at, at + PHRASE_WORDS).join(" "));
}

/** Its words say all there is to say, so the text as a whole counts for nothing. */
export function proseAccidents(text: string): Accidents {
  return { form: digest(text), bits: 0, traits: [], words: wordsIn(text) };
}
