import type { Dialect } from "../../automata/notation";
import { showCharacter, showRegexDefect } from "../../automata/regex/defects";
import { parseRegex } from "../../automata/regex/parse";
import { symbolsIn, type Source } from "./source";

/** An alphabet is nearly always of one of these sorts. */
const SORTS = [/[0-9]/, /[a-z]/, /[A-Z]/, /\p{Script=Greek}/u, /\p{L}/u, /[^]/u];

/**
 * The symbols of a key that look like slips. When the alphabet is taken from the key, a slip
 * becomes a symbol, and every right answer is marked wrong. `shown` is what students are told.
 */
export function straySymbols(source: Source, dialect: Dialect, shown = ""): string[] {
  const symbols = symbolsIn([source], dialect);
  const written =
    "regex" in source ? [...source.regex] : source.machine.transitions.map(([, on]) => on);
  const uses = new Map<string, number>();
  for (const symbol of written) uses.set(symbol, (uses.get(symbol) ?? 0) + 1);

  const sortOf = (symbol: string): number => SORTS.findIndex((sort) => sort.test(symbol));
  const weights = SORTS.map((_, sort) => symbols.filter((one) => sortOf(one) === sort).length);
  const usual = weights.indexOf(Math.max(...weights));
  const unmentioned = symbols.filter((symbol) => !mentions(shown, symbol, symbols));
  const isLone = (symbol: string): boolean =>
    unmentioned.length === 1 && symbols.length > 2 && uses.get(symbol) === 1;
  const isEscaped = (symbol: string): boolean =>
    "regex" in source && source.regex.includes(`\\${symbol}`);
  // Several symbols of another sort are a second part of the alphabet, as signs are beside digits.
  const isOdd = (symbol: string): boolean =>
    sortOf(symbol) !== usual && weights[sortOf(symbol)]! <= 2;
  return unmentioned.filter((symbol) => !isEscaped(symbol) && (isOdd(symbol) || isLone(symbol)));
}

/** Whether the text has the symbol as a symbol, and not in a word of English or as markup. */
function mentions(text: string, symbol: string, symbols: readonly string[]): boolean {
  if (symbol === "$") return /\\\$|`[^`]*\$[^`]*`/.test(text.replace(/`[^`$]*`/g, ""));
  if (!/[\p{L}\p{N}]/u.test(symbol)) return symbol !== "`" && text.includes(symbol);
  return text
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => (symbols.includes("s") ? word : word.replace(/(?<=.)s$/, "")))
    .some((word) => word.includes(symbol) && [...word].every((one) => symbols.includes(one)));
}

export function strayWarning(symbol: string): string {
  return `${showCharacter(symbol)} is read as a symbol, but looks like a slip. If it is one, right answers will be marked wrong.`;
}

/** Where an author's language may not be what was meant, though nothing in it is an error. */
export function sourceWarnings(
  source: Source,
  { alphabet, dialect }: { alphabet?: readonly string[]; dialect: Dialect },
  shown: string,
): string[] {
  const isSymbol = (symbol: string): boolean => alphabet?.includes(symbol) ?? true;
  const strays = straySymbols(source, dialect, shown).filter(isSymbol);
  if ("machine" in source) return strays.map(strayWarning);

  const symbols = symbolsIn([source], dialect);
  const warningsWith = (known?: readonly string[]) => {
    const reading = parseRegex(source.regex, { alphabet: known, dialect });
    return reading.ok ? reading.warnings.filter(({ code }) => code === "two-readings") : [];
  };
  // An alphabet that was taken from the expression settles nothing about it.
  const unsettled = warningsWith().filter(
    ({ symbol }) => symbol !== undefined && isSymbol(symbol) && !mentions(shown, symbol, symbols),
  );
  const doubts = [...warningsWith(alphabet ?? symbols), ...unsettled];
  const named = doubts.map(({ span }) => source.regex.slice(...span)).join("");
  return [
    ...doubts.map((doubt) => showRegexDefect(source.regex, doubt)),
    ...strays.filter((symbol) => !named.includes(symbol)).map(strayWarning),
  ];
}
