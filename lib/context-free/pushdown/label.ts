import { quote } from "../../automata/defect-list";
import { EPSILON } from "../../automata/machine";
import { DEFAULT_NOTATION, type Notation } from "../../automata/notation";
import { isCleanText, isSymbol } from "../../automata/symbols";
import { LIMITS } from "../limits";
import type { PdaLabel } from "../pda";
import { EMPTY_SIGN, isEmptySign } from "../text/signs";
import { PUSHDOWN_CONVENTIONS } from "./books";

export interface LabelStyle {
  readonly notation?: Notation;
  /** The machine's own. A name of several characters, such as Z0, is read as one if it is here. */
  readonly stackSymbols?: readonly string[];
}

export type LabelReading =
  | { readonly ok: true; readonly label: PdaLabel; readonly warnings: readonly string[] }
  | { readonly ok: false; readonly message: string };

/** `a, X → YZ`, `a, X/YZ` or `a, X; YZ`. `readLabel` reads it back, given the stack symbols. */
export function printLabel({ read, pop, push }: PdaLabel, style: LabelStyle = {}): string {
  const { notation = DEFAULT_NOTATION } = style;
  const { book = "sipser" } = notation;
  const input = read === EPSILON ? notation.emptyWord : escaped(read);
  const [popped, pushed] = [printStack(pop, style), printStack(push, style)];
  return `${input}, ${popped}${PUSHDOWN_CONVENTIONS[book].separator}${pushed}`;
}

/** Top first, with spaces only where symbols would run together. */
export function printStack(stack: readonly string[], style: LabelStyle = {}): string {
  if (stack.length === 0) return (style.notation ?? DEFAULT_NOTATION).emptyWord;
  const shown = stack.map((symbol) => (isSymbol(symbol) ? escaped(symbol) : symbol));
  const joined = shown.join("");
  const isClear =
    stack.every(isSymbol) &&
    !joined.includes("->") &&
    splitStack(joined, longNames(style)).length === stack.length;
  return isClear ? joined : shown.join(" ");
}

function escaped(symbol: string): string {
  return /[\s,;/\\→]/.test(symbol) || isEmptySign(symbol) ? `\\${symbol}` : symbol;
}

const SEPARATOR = /→|⟶|->|[/;,]/y;

/** Reads the notation of any book, whichever the course displays. */
export function readLabel(
  text: string,
  style: LabelStyle & { readonly alphabet?: readonly string[] } = {},
): LabelReading {
  const refusal = (message: string): LabelReading => ({ ok: false, message });
  if (text.length > LIMITS.symbolsInARow) {
    return refusal("The label is over the limit of 1,000 characters.");
  }
  if (!isCleanText(text)) return refusal("The label has a broken character.");
  const known = longNames(style);
  const { emptyWord } = style.notation ?? DEFAULT_NOTATION;
  const [input, popped, pushed, more] = fieldsOf(text, known);
  if (input === undefined || popped === undefined || pushed === undefined || more !== undefined) {
    const example = printLabel({ read: "a", pop: ["X"], push: ["Y", "X"] }, style);
    return refusal(
      `Write what is read, popped and pushed, as in ${example}. Nothing is ${emptyWord}.`,
    );
  }
  const { alphabet } = style;
  const isOwn = input.trim() !== emptyWord && (alphabet?.includes(input.trim()) ?? false);
  const [read = EPSILON, second] = isOwn ? [input.trim()] : splitStack(input, []);
  if (second !== undefined || (read !== EPSILON && !isSymbol(read))) {
    return refusal(`A move reads one symbol or none, but ${quote(input.trim())} is more.`);
  }
  if (read !== EPSILON && alphabet?.includes(read) === false) {
    return refusal(`${quote(read)} is not in the alphabet.`);
  }
  const label = { read, pop: splitStack(popped, known), push: splitStack(pushed, known) };
  const singles = new Set(style.stackSymbols);
  const warnings = [...new Set([...label.pop, ...label.push])]
    .filter((name) => !isSymbol(name) && [...name].every((part) => singles.has(part)))
    .map((name) => `${name} is read as one symbol. For several, put spaces between them.`);
  if (!singles.has("Z") && /Z0/.test(popped + " " + pushed) && !known.includes("Z0")) {
    warnings.push("Z0 is read as Z and then 0. For one symbol, write Z_0.");
  }
  return { ok: true, label, warnings };
}

function longNames({ stackSymbols = [], notation }: LabelStyle): string[] {
  const book = notation?.book;
  const all = [...stackSymbols, ...(book ? PUSHDOWN_CONVENTIONS[book].stackStart : [])];
  return all.filter((name) => !isSymbol(name)).sort((a, b) => b.length - a.length);
}

/** The text between separators. One that is escaped, or inside a known name, is none. */
function fieldsOf(text: string, known: readonly string[]): string[] {
  const fields = [""];
  // `,, X → Y` reads a comma, and `/, X → Y` a slash.
  const opening = /^\s*[,;/](?=\s*,[^]*(?:→|->|[/;]))/.exec(text)?.[0] ?? "";
  fields[0] = opening;
  for (let at = opening.length; at < text.length;) {
    SEPARATOR.lastIndex = at;
    const name = known.find((long) => text.startsWith(long, at));
    const separator = name === undefined ? SEPARATOR.exec(text)?.[0] : undefined;
    const piece = name ?? separator ?? text.slice(at, at + (text[at] === "\\" ? 2 : 1));
    if (separator === undefined) fields[fields.length - 1] += piece;
    else fields.push("");
    at += piece.length;
  }
  return fields;
}

const STACK_TOKEN = new RegExp(
  `(\\s+|${EMPTY_SIGN})|\\\\([^])|<[^<>\\s][^<>]*>|[A-Za-z](?:_\\d+|_\\{\\w+\\}|[₀-₉]+)|[^]`,
  "uy",
);

function splitStack(text: string, known: readonly string[]): string[] {
  if (/^\s*(?:eps|epsilon|lambda)\s*$/.test(text) && !known.includes(text.trim())) return [];
  const symbols: string[] = [];
  for (let at = 0; at < text.length;) {
    STACK_TOKEN.lastIndex = at;
    const [token, nothing, literal] = STACK_TOKEN.exec(text)!;
    const name = known.find((long) => long.length >= token.length && text.startsWith(long, at));
    const plain = withoutSubscript(token);
    if (name !== undefined) symbols.push(name);
    else if (nothing === undefined)
      symbols.push(literal ?? (known.includes(plain) ? plain : token));
    at += (name ?? token).length;
  }
  return symbols;
}

/** Z_0 and Z₀ are ways to type Z0. */
function withoutSubscript(name: string): string {
  return name.normalize("NFKC").replace(/[_{}]/g, "");
}
