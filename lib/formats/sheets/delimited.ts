import { CsvError, parse, type Options } from "csv-parse/sync";
import { decodeSheet } from "./decode";
import {
  isBlank,
  MOST_SHEET_ROWS,
  requireFewCells,
  SheetError,
  tooManyRows,
  type Sheet,
  type SheetRow,
} from "./sheet";

/** The rarer a sign is within cells, the earlier it stands, since the first wins a tie. */
const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_CHARACTERS = 100_000;
const SAMPLE_ROWS = 60;
const MOST_LINE_CHARACTERS = 200_000;

const LENIENT: Options = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
};

/** Hand-written files put a space between the separator and a quote. */
function optionsFor(separator: string, text: string): Options {
  return { ...LENIENT, delimiter: separator, ltrim: text.includes(`${separator} "`) };
}

/** The true separator splits most rows, and splits them equally. */
function fitOf(separator: string, sample: string): number {
  const options = {
    ...optionsFor(separator, sample),
    to: SAMPLE_ROWS,
    skip_records_with_error: true,
  };
  const widths = parse(sample, options)
    .map((cells) => cells.length)
    .filter((width) => width > 1);
  const alike = widths.map((width) => widths.filter((other) => other === width).length);
  return widths.length + Math.max(0, ...alike);
}

function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const fits = SEPARATORS.map((separator) => fitOf(separator, sample));
  const best = Math.max(...fits);
  return best === 0 ? "," : SEPARATORS[fits.indexOf(best)]!;
}

function lineEndOf(bytes: Uint8Array): string {
  const opening = new TextDecoder("latin1").decode(bytes.subarray(0, SAMPLE_CHARACTERS));
  return /\r\n|\r|\n/.exec(opening.replaceAll("\0", ""))?.[0] ?? "\r\n";
}

function countOf(sign: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

function rowsOf(text: string, separator: string): SheetRow[] {
  const rows: SheetRow[] = [];
  // Excel pads with up to a million rows of bare separators, and csv-parse is slow at odd rows.
  const bare = text.replace(/^[\t;,| ]+$/gm, (line) =>
    isBlank(line.split(separator)) ? "" : line,
  );
  requireFewCells(countOf(separator, bare));
  let lastLine = 0;
  try {
    parse(bare, {
      ...optionsFor(separator, text),
      on_record(cells: string[], { lines }) {
        lastLine = lines;
        if (isBlank(cells)) return null;
        if (rows.length === MOST_SHEET_ROWS) throw tooManyRows();
        rows.push({ line: lines + 1 - cells.join("").split("\n").length, cells });
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = lastLine + 1 + bare.split("\n").slice(lastLine).findIndex(Boolean);
    throw new SheetError(`Line ${line} opens a quotation mark that is never closed.`);
  }
}

function requireShortLines(text: string): void {
  for (let [from, line] = [0, 1]; from < text.length; line++) {
    const next = text.indexOf("\n", from) + 1 || text.length;
    if (next - from > MOST_LINE_CHARACTERS) {
      const limit = MOST_LINE_CHARACTERS.toLocaleString("en-US");
      throw new SheetError(`Line ${line} is over the limit of ${limit} characters.`, "too-large");
    }
    from = next;
  }
}

/** CSV and its relatives. */
export function readDelimited(bytes: Uint8Array): Sheet {
  const { text: whole, ...saved } = decodeSheet(bytes);
  requireShortLines(whole);
  // Excel's way to name the separator.
  const hint = /^"?sep=([\t;,|])"?[\t;,|]*(?=\n)/i.exec(whole);
  const text = whole.slice(hint?.[0].length);
  const separator = hint?.[1] ?? separatorOf(text);
  return {
    rows: rowsOf(text, separator),
    savedAs: { type: "text", ...saved, separator, lineEnd: lineEndOf(bytes) },
  };
}
