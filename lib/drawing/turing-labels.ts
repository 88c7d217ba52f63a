import type { Book, Notation } from "../automata/notation";
import { quote } from "../text/wording";
import { BLANK, MOST_TAPES, type Direction, type TuringLabel } from "../turing/machine";

type Signs = Pick<Notation, "book">;

const BLANKS: Record<Book, string> = { sipser: "⊔", hopcroft: "B", linz: "□" };
const BLANK_EVERYWHERE = ["⊔", "_", "□", "␣", "blank"];
export const BLANK_SIGNS = [...BLANK_EVERYWHERE, BLANKS.hopcroft];
const ARROWS: Record<Direction, string> = { L: "←", R: "→", S: "S" };
const WAYS = new Map<string, Direction>([
  ...["L", "l", "←", "<-"].map((sign) => [sign, "L"] as const),
  ...["R", "r", "→", "->"].map((sign) => [sign, "R"] as const),
  ...["S", "s", "N", "n"].map((sign) => [sign, "S"] as const),
]);
const DIVIDERS = ["→", "->", ";", "/"];
const TOKEN = /["“”]((?:[^"“”\\]|\\[^])+)["“”]|->|<-|[→←;/|\n"“”]|(?:(?!->|<-)[^\s,→←;/|"“”])+/gu;
const NEEDS_QUOTES = /[\s,→←;/|"“”]|->|<-/u;

interface Token {
  readonly text: string;
  readonly quoted: boolean;
}

export function blankSign({ book = "sipser" }: Signs = {}): string {
  return BLANKS[book];
}

function isBlankSign(text: string, signs?: Signs): boolean {
  return BLANK_EVERYWHERE.includes(text) || text === blankSign(signs);
}

/** In quotes if it would be read as anything else. */
export function showTapeSymbol(symbol: string, signs?: Signs): string {
  if (symbol === BLANK) return blankSign(signs);
  if (!NEEDS_QUOTES.test(symbol) && !isBlankSign(symbol, signs)) return symbol;
  return `"${symbol.replace(/["“”\\]/g, "\\$&")}"`;
}

export function showLabel({ read, write, move }: TuringLabel, signs: Signs = {}): string {
  const [from, to] = [read, write].map((all) => all.map((s) => showTapeSymbol(s, signs)).join(","));
  if (signs.book === "hopcroft") return `${from}/${to} ${move.map((way) => ARROWS[way]).join(",")}`;
  return `${from}${signs.book === "linz" ? ";" : " →"} ${to}, ${move.join(",")}`;
}

/** The lines on an arrow. Sipser writes `a,b → R` for moves that leave their symbol as it is. */
export function showLabels(labels: readonly TuringLabel[], signs: Signs = {}): string[] {
  const passes = ({ read, write }: TuringLabel): boolean =>
    (signs.book ?? "sipser") === "sipser" && read.length === 1 && read[0] === write[0];
  const lines = labels.map((label) => {
    if (!passes(label)) return showLabel(label, signs);
    const alike = labels.filter((other) => passes(other) && other.move[0] === label.move[0]);
    return `${alike.map(({ read }) => showTapeSymbol(read[0]!, signs)).join(",")} → ${label.move[0]}`;
  });
  return [...new Set(lines)];
}

/** Takes the labels of every book, with `|` between them. */
export function readLabels(
  text: string,
  signs: Signs = {},
): { labels: TuringLabel[] } | { error: string } {
  const parts: Token[][] = [[]];
  for (const [whole, inner] of text.matchAll(TOKEN)) {
    if (/^["“”]$/.test(whole)) return { error: "A quotation mark is not closed." };
    const token = { text: inner?.replace(/\\([^])/gu, "$1") ?? whole, quoted: inner !== undefined };
    if (whole === "|" || whole === "\n") parts.push([]);
    else parts.at(-1)!.push(token);
  }
  const labels: TuringLabel[] = [];
  for (const tokens of parts.filter(({ length }) => length > 0)) {
    const reading = readPart(tokens, signs);
    if (typeof reading === "string") return { error: reading };
    for (const label of reading) labels.push(label);
  }
  return { labels };
}

/** The labels, or else what is wrong. */
function readPart(tokens: readonly Token[], signs: Signs): TuringLabel[] | string {
  const example = (label: TuringLabel): string => quote(showLabel(label, signs));
  const form = `Write what is read, what is written and which way the head goes, as in ${example({ read: ["a"], write: ["b"], move: ["R"] })}, with \`|\` between two moves.`;
  const isDivider = ({ text, quoted }: Token): boolean => !quoted && DIVIDERS.includes(text);
  const wayOf = ({ text, quoted }: Token): Direction | undefined =>
    quoted ? undefined : WAYS.get(text);
  const symbolOf = ({ text, quoted }: Token): string =>
    !quoted && isBlankSign(text, signs) ? BLANK : text;

  const divider = tokens.findIndex(isDivider);
  if (divider < 0 && tokens.length % 3 !== 0) return form;
  const read = tokens.slice(0, divider < 0 ? tokens.length / 3 : divider);
  const rest = tokens.slice(divider < 0 ? read.length : divider + 1);
  const tapes = Math.ceil(rest.length / 2);
  const [write, ways] = [rest.slice(0, -tapes), rest.slice(-tapes)];
  const isSign = (token: Token): boolean => !token.quoted && NEEDS_QUOTES.test(token.text);
  if (read.length === 0 || rest.length === 0 || [...read, ...write].some(isSign)) return form;
  if (tapes > 1 && (read.length !== tapes || write.length !== tapes)) return form;
  if (tapes > MOST_TAPES) return `A machine may have at most ${MOST_TAPES} tapes.`;
  const lost = ways.find((token) => !wayOf(token));
  if (lost)
    return `${quote(lost.text)} is not a direction. End the move with \`L\`, \`R\` or \`S\`.`;
  const move = ways.map((token) => wayOf(token)!);
  if (tapes > 1) return [{ read: read.map(symbolOf), write: write.map(symbolOf), move }];
  if (read.length === 2 && write[0] && /^[LRS]$/.test(write[0].text) && !write[0].quoted) {
    return `With two tapes, say what is written on each, as in ${example({ read: ["a", "b"], write: ["a", "b"], move: ["R", "L"] })}.`;
  }
  return read.map((token) => ({
    read: [symbolOf(token)],
    write: [symbolOf(write[0] ?? token)],
    move,
  }));
}
