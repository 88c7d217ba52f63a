import { showCharacter } from "../../../automata/regex/defects";
import { showSymbol, symbolsText } from "../../../drawing/labels";
import { readWord } from "../../../exercises/language/words";
import { quote } from "../../../text/wording";
import type { Obstacle } from "./subject";

const LONGEST_WORD = 1_000;

const SPACE_SIGN = showSymbol(" ");

/** A word as it is typed. A blank, ε or λ is the empty word. */
export function typedWord(text: string, alphabet: readonly string[]): { word: string } | Obstacle {
  const spaced = alphabet.includes(" ") && !alphabet.includes(SPACE_SIGN);
  const word = readWord(spaced ? text.replaceAll(SPACE_SIGN, " ") : text.trim(), alphabet);
  const symbols = [...word];
  if (symbols.length > LONGEST_WORD) {
    return { obstacle: `A word may have ${LONGEST_WORD.toLocaleString("en-US")} symbols at most.` };
  }
  const foreign = symbols.find((symbol) => !alphabet.includes(symbol));
  if (foreign === undefined) return { word };
  const which = alphabet.length > 0 ? ` ${quote(symbolsText(alphabet))}` : ", which is empty";
  const name = foreign === " " ? "A space" : showCharacter(foreign).replace(/^"(.*)"$/u, "`$1`");
  return { obstacle: `${name} is not in the alphabet${which}.` };
}

/** Lines always separate words. So do commas and spaces, unless they are symbols. */
export function splitWords(text: string, alphabet: readonly string[]): string[] {
  const gaps = [",", " ", "\t"].filter((sign) => !alphabet.includes(sign)).join("");
  return text.split(new RegExp(`[\\r\\n${gaps}]+`)).filter((word) => word !== "");
}
