import { isOnlyMarks, isWordMark } from "./state-signs";
import { splitOutside } from "./tokens";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** The text cut into cells in one of the ways that it might be meant. */
export interface Grid {
  readonly separator: "tab" | "bar" | "semicolon" | "comma" | "space";
  readonly rows: readonly Row[];
}

const BAR = /[|│┃║‖]/;
const RULE = /^[\s\-=_+:|\u2500-\u257f]*$/;
const SKIPPED = /^\s*(?:$|#+\s|\/\/\s|%\s|```)/;

const SEPARATORS = [
  ["tab", /\t/, spreadsheetCells],
  ["bar", BAR, markdownCells],
  ["semicolon", /;/, spreadsheetCells],
  ["comma", /,/, spreadsheetCells],
] as const;

/** The likeliest first. A separator counts if it is on at least half of the lines. */
export function* gridsOf(text: string): Generator<Grid> {
  const lines = contentLines(text);
  const cut = (cells: (text: string) => string[]): Row[] =>
    lines
      .map(({ line, text }) => ({ line, cells: cells(text) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ""));
  for (const [separator, sign, cells] of SEPARATORS) {
    const split = lines.filter(
      ({ text }) => sign.test(text) && splitOutside(text, sign).length > 1,
    );
    if (split.length * 2 >= lines.length) yield { separator, rows: cut((row) => cells(row, sign)) };
  }
  yield { separator: "space", rows: cut(spacedCells) };
}

/** The lines that are not blank, a comment or a ruled line. */
export function contentLines(text: string): { line: number; text: string }[] {
  return text
    .replace(/[\u200b\u2060\ufeff]/g, "")
    .replace(/^"?sep=.?"?(?=\n)/i, "")
    .split("\n")
    .map((text, index) => ({ line: index + 1, text }))
    .filter(({ text }) => !SKIPPED.test(text) && !isRule(text));
}

function isRule(text: string): boolean {
  if (!RULE.test(text)) return false;
  return /[-=_─━═]{3}|:-|-:/.test(text) || /^\|?(?:-+\|)+-+\|?$/.test(text.replace(/\s/g, ""));
}

function spreadsheetCells(text: string, separator: RegExp): string[] {
  return splitOutside(text, separator).map((cell) => {
    if (cell.length < 2 || !cell.startsWith('"') || !cell.endsWith('"')) return cell;
    return cell.slice(1, -1).replaceAll('""', '"').trim();
  });
}

const LATEX: ReadonlyMap<string, string> = new Map([
  ["to", "→"],
  ["rightarrow", "→"],
  ["ast", "*"],
  ["star", "*"],
  ["delta", "δ"],
  ["emptyset", "∅"],
  ["varnothing", "∅"],
  ["ldots", "…"],
  ["dots", "…"],
]);

function markdownCells(text: string): string[] {
  const parts = splitOutside(text.replaceAll("\\|", '"\\u{7c}"'), BAR);
  const cells = parts[0] === "" && parts.at(-1) === "" ? parts.slice(1, -1) : parts;
  return cells.map((cell) =>
    cell.includes('"')
      ? cell
      : cell
          .replace(/\*\*([^*]+)\*\*|`([^`]+)`|\$([^$]+)\$/g, "$1$2$3")
          .replace(/\\([a-z]+)/g, (command, name: string) => LATEX.get(name) ?? command)
          .replace(/(?:\{\})?\^(?:\*|\{\*\})/g, "*")
          .replace(/\\([*_{}[\]>+.-])/g, "$1")
          .trim(),
  );
}

/** Spaces also stand inside a list (`q0, q1`) and between a name and its marks (`→ q0`). */
function spacedCells(text: string): string[] {
  const cells: string[] = [];
  let joins = false;
  for (const token of splitOutside(text.replace(/\b(input) ?= ?/gi, "$1="), /\s/)) {
    if (/^[|│┃║‖]*$/.test(token)) continue;
    const isMark = cells.length <= 1 && isOnlyMarks(token);
    if (joins || ((isMark || isWordMark(token)) && cells.length === 1))
      cells.push(`${cells.pop()} ${token}`);
    else cells.push(token);
    const onlyMarksSoFar = cells.length === 1 && isOnlyMarks(cells[0]!);
    joins = onlyMarksSoFar || (token.length > 1 && token.endsWith(","));
  }
  return cells;
}
