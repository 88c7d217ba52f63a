import { PLUS, scanCount, scanPower, scanSuperscript, STAR } from "./scan-bounds";
import { skipMarkup, takeStandIn } from "./scan-pasted";
import { scanAny, scanClass, scanEscape, scanSymbol } from "./scan-symbols";
import type { Scanner } from "./scanner";
import { type Sign, signOf, SIGNS, SUPERSCRIPT_DIGITS } from "./signs";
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
  for (;;) {
    skipMarkup(scanner);
    if (scanner.peek() === "") return undefined;
    const start = scanner.at;
    const meaning = scanMeaning(scanner, start);
    // POSIX has no sign for concatenation, so a `\cdot` there is only passed over.
    if (meaning.kind === "dot" && scanner.dialect === "posix") continue;
    return { ...meaning, span: scanner.spanFrom(start) };
  }
}

function scanMeaning(scanner: Scanner, start: number): Meaning {
  if (!scanner.alphabet?.has("<") && scanner.take("<sup>")) {
    return { kind: "repeat", ...scanPower(scanner, start, "</sup>") };
  }
  const standIn = takeStandIn(scanner);
  const character = standIn ?? scanner.next();
  const sign = standIn ? signOf(standIn, scanner.dialect) : SIGNS[scanner.dialect].get(character);
  if (!sign) return scanOther(scanner, character, start);
  if (sign !== "escape" && !standIn) scanner.warnIfSymbol(character, READINGS[sign], start);
  if (sign === "union") {
    if (character === "+" && scanner.plusRepeats) {
      scanner.readAs("one or more, since another sign is used for union", start);
      return { kind: "repeat", ...PLUS };
    }
    scanner.unions[character === "+" ? "plus" : "other"] ??= scanner.spanFrom(start);
  }
  return scanSign(scanner, sign, character, start);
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

function scanOther(scanner: Scanner, character: string, start: number): Meaning {
  if (scanner.dialect === "textbook") {
    if (character === "{" && scanner.takeAfterSpaces("}")) {
      scanner.warnIfSymbol(character, "begins the empty set {}", start);
      return { kind: "empty-set" };
    }
  }
  if (SUPERSCRIPT_DIGITS.includes(character) && !scanner.alphabet?.has(character)) {
    return { kind: "repeat", ...scanSuperscript(scanner, start) };
  }
  // LaTeX has no other way to raise a star, whatever the dialect.
  if (character === "^" && scanner.isTex && scanner.rulesOut("^")) {
    return { kind: "repeat", ...scanPower(scanner, start) };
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
