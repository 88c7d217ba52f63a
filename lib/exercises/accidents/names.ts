import type { Trait } from "../contract";

const BITS = 6;
const USUAL = new Set(
  `start init initial begin end final done halt accept accepting acc reject rej yes dead trap sink
  fail error err garbage empty state seen saw got read found last first even odd zero one two three
  four five none more many mod rem push pop left right back scan find check skip mark match loop
  expr term factor list`.split(/\s+/),
);

export function wordsInName(name: string): string[] {
  return (name.match(/\p{Lu}?\p{Ll}{3,}|\p{Lu}{4,}|\p{Lo}{2,}|\p{Emoji_Presentation}/gu) ?? []).map(
    (word) => word.toLowerCase().replace(/^q(?=[^u])/, ""),
  );
}

/** Words in names that neither the editor, the subject nor the alphabet suggests. */
export function oddNames(names: readonly string[], alphabet: readonly string[]): Trait[] {
  return names.flatMap((shown) =>
    wordsInName(shown)
      .filter((word) => !USUAL.has(word) && [...word].some((sign) => !alphabet.includes(sign)))
      .map((value): Trait => ({ sort: "name", slot: "name", value, bits: BITS, shown })),
  );
}
