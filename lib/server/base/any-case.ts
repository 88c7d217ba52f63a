/**
 * A database with the C locale, as the built-in one has, knows the case of ASCII letters only. So
 * these spell the other letters out, which works on any database.
 */
import { toStorable } from "../../automata/symbols";
import { folded } from "../../text/search-text";
import { Prisma } from "../generated/client";

/** Latin, Greek, Cyrillic, Armenian and Georgian letters all come before this code point. */
const END_OF_ALPHABETS = 0x2200;
const LONGEST_SEARCH = 200;
const MOST_SPELLINGS = 256;

/** By way of upper case, which unites σ with ς, and i with ı. */
const plain = (character: string): string => folded(character).toUpperCase();

let lettersByPlain: Map<string, string> | undefined;

function lettersLike(character: string): string {
  if (!lettersByPlain) {
    lettersByPlain = new Map();
    for (let code = 0; code < END_OF_ALPHABETS; code++) {
      const letter = String.fromCodePoint(code);
      if (!/\p{Letter}/u.test(letter)) continue;
      lettersByPlain.set(plain(letter), (lettersByPlain.get(plain(letter)) ?? "") + letter);
    }
  }
  return character + (lettersByPlain.get(plain(character)) ?? "");
}

const escaped = (character: string): string =>
  `\\U${character.codePointAt(0)!.toString(16).padStart(8, "0")}`;

/** Whether the text holds what was searched for, case and accents aside, as the lists in the browser do. */
export function holdsText(text: Prisma.Sql, search: string): Prisma.Sql {
  const pattern = Array.from(toStorable(search).normalize("NFC"))
    .slice(0, LONGEST_SEARCH)
    .map((character) => `[${Array.from(lettersLike(character), escaped).join("")}]`);
  return Prisma.sql`normalize(${text}) ~ ${pattern.join("")}`;
}

/** Each mix of cases of the letters beyond ASCII or, where those are too many, the usual ones. */
function spellings(name: string): string[] {
  let mixes = [""];
  for (const character of name) {
    const others = character > "\x7f" ? [character.toLowerCase(), character.toUpperCase()] : [];
    const cases = [...new Set([character, ...others.filter((one) => one.length === 1)])];
    mixes = mixes.flatMap((start) => cases.map((one) => start + one));
    if (mixes.length > MOST_SPELLINGS) {
      const lower = name.toLowerCase();
      const capitalised = lower.replace(/(?<!\p{Letter})\p{Letter}/gu, (one) => one.toUpperCase());
      return [name, lower, name.toUpperCase(), capitalised];
    }
  }
  return mixes;
}

/** `in`, since an insensitive `equals` would take _ and % for wildcards. */
export function inAnyCase(names: readonly (string | null | undefined)[]): {
  in: string[];
  mode: "insensitive";
} {
  return { in: names.flatMap((name) => (name ? spellings(name) : [])), mode: "insensitive" };
}
