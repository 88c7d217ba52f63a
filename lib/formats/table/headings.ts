import { EPSILON } from "../../automata/machine";
import { isSymbol } from "../../automata/symbols";
import { fillEllipses, readRange, spellsEmptyWord } from "../signs";
import { splitOutside, unquoted } from "./tokens";

/** Words before the symbol, as in `Input = 0` and `Next state on input 0`. */
const LEAD =
  /^(?:next(?: state)? )?(?:(?:on|for|of|if|when) )?(?:(?:input|symbol|read(?:ing)?)(?: symbol)?(?: ?[=:] ?| is | )|[a-zσ] ?= ?)?(?=\S)/i;

/** The symbols of a column: `0`, `ε`, `+,-`, `0,…,9`, `0-9`, `δ(q,a)`. Else `undefined`. */
export function readHeading(cell: string, alphabet: readonly string[] = []): string[] | undefined {
  const bare = /^[δ𝛿]\([^,]+, ?(.+)\)$/iu.exec(cell)?.[1] ?? cell.replace(LEAD, "");
  const text = bare.replace(/^['‘“](.)['’”]$/u, "$1");
  const whole = readItem(text, alphabet);
  if (whole) return whole;
  const items = fillEllipses(splitOutside(text, /,/)).map((item) =>
    item === "…" ? undefined : readItem(item, alphabet),
  );
  return items.every((item) => item !== undefined) ? items.flat() : undefined;
}

function readItem(item: string, alphabet: readonly string[]): string[] | undefined {
  const literal = unquoted(item);
  if (literal !== undefined) return literal === "" || isSymbol(literal) ? [literal] : undefined;
  if (alphabet.includes(item)) return [item];
  if (spellsEmptyWord(item) || /^(?:eps|epsilon|lambda)$/i.test(item)) return [EPSILON];
  if (item === "␣") return [" "];
  if (isSymbol(item)) return [item];
  // macOS may save é as two code points.
  const composed = item.normalize();
  return isSymbol(composed) ? [composed] : readRange(item);
}
