// Readers of the leaves. Each starts just after the character at `start` that called for it.
import { isSymbol, sortedSymbols } from "../symbols";
import { showCharacter } from "./defects";
import { enforce } from "./limits";
import type { Scanner } from "./scanner";
import { adviceOn, SIGNS } from "./signs";
import type { Leaf } from "./syntax";

export function scanSymbol(scanner: Scanner, symbol: string, start: number): Leaf {
  const { alphabet, dialect } = scanner;
  const advice = alphabet?.has(symbol) ? undefined : adviceOn(symbol, dialect);
  if (advice) {
    const escape = alphabet ? "" : " If it is a symbol, put a \\ before it.";
    const message = `${showCharacter(symbol)} means nothing in the ${dialect} dialect. ${advice}`;
    scanner.object("unknown-operator", message + escape, start);
  } else checkInAlphabet(scanner, symbol, start);
  return { kind: "symbol", symbol };
}

export function scanEscape(scanner: Scanner, start: number): Leaf {
  const symbol = escapedSymbol(scanner, start);
  checkInAlphabet(scanner, symbol, start);
  return { kind: "symbol", symbol };
}

export function scanAny(scanner: Scanner, sign: string, start: number): Leaf {
  return classOf([...neededAlphabet(scanner, `"${sign}"`, start)], true);
}

/** `[abc]`, `[a-z]` or `[^a]`. A range takes only the symbols that the alphabet has. */
export function scanClass(scanner: Scanner, start: number): Leaf {
  const negated = scanner.takeAfterSpaces("^");
  const members = new Set<string>();
  let written = 0;
  if (scanner.takeAfterSpaces("]")) {
    const message = "This class lists no symbol. For the symbol ], write \\].";
    scanner.refuse("bad-class", message, start);
  }
  while (!scanner.takeAfterSpaces("]")) {
    const symbols = scanClassItem(scanner, start);
    written += symbols.length;
    enforce(scanner.limits, "expansion", written, scanner.spanFrom(start));
    for (const symbol of symbols) members.add(symbol);
  }
  if (!negated) return classOf([...members], false);
  const others = [...neededAlphabet(scanner, "[^…]", start)].filter((a) => !members.has(a));
  return classOf(others, false);
}

function scanClassItem(scanner: Scanner, classStart: number): string[] {
  scanner.skipSpaces();
  const start = scanner.at;
  const low = classMember(scanner, classStart);
  if (!takeRangeDash(scanner)) {
    checkInAlphabet(scanner, low, start);
    return [low];
  }
  const high = classMember(scanner, classStart);
  const range = `The range from ${showCharacter(low)} to ${showCharacter(high)}`;
  const [first, last] = [low.codePointAt(0)!, high.codePointAt(0)!];
  if (first > last) scanner.refuse("bad-class", `${range} runs backwards.`, start);
  if (takeRangeDash(scanner)) {
    scanner.refuse(
      "bad-class",
      `${range} is followed by a dash. For the symbol, write \\-.`,
      start,
    );
  }
  if (!scanner.alphabet) {
    enforce(scanner.limits, "expansion", last - first + 1, scanner.spanFrom(start));
    const points = Array.from({ length: last - first + 1 }, (_, i) => first + i);
    return points.map((point) => String.fromCodePoint(point)).filter(isSymbol);
  }
  const symbols = [...scanner.alphabet].filter((symbol) => {
    const point = symbol.codePointAt(0)!;
    return first <= point && point <= last;
  });
  if (symbols.length === 0) {
    scanner.object("foreign-symbol", `${range} has no symbol of the alphabet.`, start);
  }
  return symbols;
}

/** A dash just before the closing bracket is a symbol. */
function takeRangeDash(scanner: Scanner): boolean {
  const start = scanner.at;
  if (scanner.takeAfterSpaces("-") && !scanner.takeAfterSpaces("]")) return true;
  scanner.at = start;
  return false;
}

function classMember(scanner: Scanner, classStart: number): string {
  scanner.skipSpaces();
  const start = scanner.at;
  const character = scanner.next();
  if (character === "") scanner.refuse("unclosed-class", 'This "[" is never closed.', classStart);
  if (character === "\\") return escapedSymbol(scanner, start);
  if (character === "[" && scanner.take(":")) {
    const message = "Named classes are not supported. Write a range, such as [0-9].";
    scanner.refuse("bad-class", message, start);
  }
  if (SIGNS.posix.get(character)?.startsWith("empty") && !scanner.alphabet?.has(character)) {
    const message = `A class lists symbols, so "${character}" cannot be in one. Use | instead.`;
    scanner.refuse("bad-class", message, start);
  }
  return character;
}

/** `\d`, `\1` or `\cap` means something elsewhere, so it is never read as a plain letter. */
function escapedSymbol(scanner: Scanner, start: number): string {
  const symbol = scanner.next();
  if (symbol === "") {
    const message = "Nothing follows this backslash. For the symbol, write \\\\.";
    scanner.refuse("bad-escape", message, start);
  }
  if (!/[a-z0-9]/i.test(symbol)) return symbol;
  scanner.take(/^[a-z]*/i.exec(scanner.text.slice(scanner.at, scanner.at + 20))![0]);
  const message =
    `${scanner.text.slice(start, scanner.at)} means nothing here. A backslash goes before an ` +
    "operator, or starts a sign such as \\epsilon, \\emptyset or \\cup outside a class.";
  scanner.refuse("bad-escape", message, start);
}

function checkInAlphabet(scanner: Scanner, symbol: string, start: number): void {
  if (!scanner.alphabet || scanner.alphabet.has(symbol)) return;
  const message = `${showCharacter(symbol)} is not in the alphabet.`;
  scanner.object("foreign-symbol", message, start, symbol);
}

function neededAlphabet(scanner: Scanner, sign: string, start: number): ReadonlySet<string> {
  if (scanner.alphabet) return scanner.alphabet;
  const message = `${sign} stands for symbols of the alphabet, but no alphabet is given.`;
  scanner.refuse("no-alphabet", message, start);
}

function classOf(symbols: string[], any: boolean): Leaf {
  if (symbols.length === 0) return { kind: "empty-set" };
  return { kind: "class", symbols: sortedSymbols(symbols), any };
}
