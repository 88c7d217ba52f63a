import { PLUS, scanCount, scanPower, scanSuperscript, STAR } from "./scan-bounds";
import { scanAny, scanClass, scanEscape, scanSymbol } from "./scan-symbols";
import type { Scanner } from "./scanner";
import { type Sign, SIGNS, SUPERSCRIPT_DIGITS } from "./signs";
import type { Bounds, Leaf, Span } from "./syntax";

type Meaning =
  Leaf | { readonly kind: "open" | "close" | "union" | "dot" } | ({ kind: "repeat" } & Bounds);

export type Token = Meaning & { readonly span: Span };

const READINGS: Record<Sign, string> = {
  open: "opens a group",
  close: "closes a group",
  union: "is read as union",
  dot: "is read as concatenation",
  star: "is read as a star",
  plus: "is read as one or more",
  optional: "is read as optional",
  power: "is read as a power",
  count: "opens a count",
  class: "opens a class",
  any: "is read as any symbol",
  "empty-word": "is read as the empty word",
  "empty-set": "is read as the empty set",
  escape: "is read as an escape",
};

export function nextToken(scanner: Scanner): Token | undefined {
  scanner.skipSpaces();
  const start = scanner.at;
  const character = scanner.next();
  if (character === "") return undefined;
  const sign = SIGNS[scanner.dialect].get(character);
  if (sign && sign !== "escape") scanner.warnIfSymbol(character, READINGS[sign], start);
  const meaning = sign ? scanSign(scanner, sign, character, start) : scanOther(scanner, character);
  return { ...meaning, span: scanner.spanFrom(start) };
}

function scanSign(scanner: Scanner, sign: Sign, character: string, start: number): Meaning {
  switch (sign) {
    case "open":
      return { kind: scanner.takeAfterSpaces(")") ? "empty-word" : "open" };
    case "star":
      return { kind: "repeat", ...STAR };
    case "plus":
      return greedy(scanner, PLUS, start);
    case "optional":
      return { kind: "repeat", min: 0, max: 1 };
    case "power":
      return { kind: "repeat", ...scanPower(scanner, start) };
    case "count":
      return greedy(scanner, scanCount(scanner, start), start);
    case "class":
      return scanClass(scanner, start);
    case "any":
      return scanAny(scanner, character, start);
    case "escape":
      return scanEscape(scanner, start);
    default:
      return { kind: sign };
  }
}

function scanOther(scanner: Scanner, character: string): Meaning {
  const start = scanner.at - character.length;
  if (scanner.dialect === "textbook") {
    if (character === "{" && scanner.takeAfterSpaces("}")) {
      scanner.warnIfSymbol(character, "begins the empty set {}", start);
      return { kind: "empty-set" };
    }
    if (SUPERSCRIPT_DIGITS.includes(character) && !scanner.alphabet?.has(character)) {
      return { kind: "repeat", ...scanSuperscript(scanner, start) };
    }
  }
  return scanSymbol(scanner, character, start);
}

/** `a+?` holds the empty word for grep but not for Python, so neither reading is taken. */
function greedy(scanner: Scanner, bounds: Bounds, start: number): Meaning {
  if (scanner.dialect === "posix" && bounds.min > 0 && scanner.takeAfterSpaces("?")) {
    const message =
      'A "?" straight after a repetition can be read in two ways. Leave it out, or use ' +
      "parentheses, as in (a+)?.";
    scanner.refuse("lazy-repetition", message, start);
  }
  return { kind: "repeat", ...bounds };
}
