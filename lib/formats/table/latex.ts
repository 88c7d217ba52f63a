import { TEX_COMMANDS, TEX_FONT } from "../../automata/regex/look-alikes";
import { refuse } from "../reading";
import type { Grid } from "./grid";

const BEGIN = /\\begin\{(?:tabular|array|longtable)\}/g;
/** Its position, and its columns, which may have braces of their own: `[t]{c|p{2cm}}`. */
const COLUMNS = /^\s*(?:\[\w\])?\s*\{(?:[^{}]|\{[^{}]*\})*\}/;
const UNSEEN =
  /\\(?:[hv]?phantom|hspace\*?|c(?:mid)?(?:line|rule)(?:\(\w+\))?|hhline|rowcolor|cellcolor)\{[^{}]*\}|\\(?:hline|toprule|midrule|bottomrule|q?quad|left|right|bf|tt|it)\b|\\multirow\{[^{}]*\}\{[^{}]*\}|\\[,;:! ]|\\[()]|~/g;
const SIGNS: ReadonlyMap<string, string> = new Map([
  ...TEX_COMMANDS,
  ...["to", "rightarrow", "Rightarrow", "longrightarrow", "mapsto"].map(
    (name) => [name, "→"] as const,
  ),
  ...["dots", "ldots", "cdots"].map((name) => [name, "…"] as const),
  ["delta", "δ"],
  ["checkmark", "✓"],
  ["textasteriskcentered", "*"],
]);

export function hasLatexTable(text: string): boolean {
  return text.search(BEGIN) >= 0;
}

/** The text as it is typeset, so that `$\to q_{0}$` is `→ q0`. */
export function withoutLatex(text: string): string {
  return text
    .replace(/\\\\(?:\[[^\]]*\])?/g, " ")
    .replace(UNSEEN, " ")
    .replace(new RegExp(TEX_FONT, "g"), "{")
    .replace(/\\([a-zA-Z]+)/g, (command, name: string) => SIGNS.get(name) ?? command)
    .replace(/\\([{}#$%&_])|[{}$^_]/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
}

/** What stands around the table, with its lines where they were. */
export function aroundLatexTable(text: string): string {
  const start = text.search(BEGIN);
  const end = Math.max(start, text.indexOf("\\end{", start));
  const around = text.slice(0, start) + text.slice(start, end).replace(/.+/g, "") + text.slice(end);
  return around
    .replace(/(?<!\\)%.*/g, "")
    .split("\n")
    .map(withoutLatex)
    .join("\n");
}

/** The one `tabular` or `array` of a text, which may be a whole document. */
export function latexGrid(source: string): Grid {
  const text = source.replace(/(?<!\\)%.*/g, "");
  const linesIn = (part: string): number => part.split("\n").length - 1;
  const [begin, second] = text.matchAll(BEGIN);
  if (!begin) refuse("The LaTeX table is commented out.", 1);
  if (second)
    refuse("The file has more than one LaTeX table.", 1 + linesIn(text.slice(0, second.index)));

  let start = begin.index + begin[0].length;
  start += COLUMNS.exec(text.slice(start, start + 500))?.[0].length ?? 0;
  let line = 1 + linesIn(text.slice(0, start));
  const end = text.indexOf("\\end{", start);
  if (end < 0) refuse("The LaTeX table has no \\end.", line);

  const rows = text
    .slice(start, end)
    .split(/\\\\(?:\[[\d.]+\w\w\])?/)
    .map((row) => {
      const first = line + linesIn(/^(?:\s|\\(?:hline|\w+rule))*/.exec(row)![0]);
      line += linesIn(row);
      return { line: first, cells: row.split(/(?<!\\)&/).flatMap(cellsOf) };
    });
  return { separator: "bar", rows: rows.filter(({ cells }) => cells.some((cell) => cell !== "")) };
}

function cellsOf(cell: string): string[] {
  const [spanning = "", width = "1"] = /\\multicolumn\{(\d\d?)\}\{[^{}]*\}/.exec(cell) ?? [];
  const blanks = Array<string>(Math.max(0, Number(width) - 1)).fill("");
  return [withoutLatex(cell.replace(spanning, "")), ...blanks];
}
