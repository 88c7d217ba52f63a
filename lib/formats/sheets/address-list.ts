import { findHeader } from "./headings";
import { MOST_ROWS, tooManyRows, type SheetRow } from "./sheet";

const SAMPLE_LINES = 50;
const SAMPLE_CHARACTERS = 20_000;
const WORD = /<?[^\s,;|<>"()]+>?/g;
const SEPARATOR = /[,;\t|]/;

const isAddress = ({ cells }: SheetRow): boolean => cells[1]?.includes("@") ?? false;

/** What is no address gets a row too, so that it is reported rather than lost. */
function strays(text: string, line: number): SheetRow[] {
  const pieces = text
    .split(SEPARATOR, MOST_ROWS + 1)
    .filter((piece) => /[\p{L}\p{N}]/u.test(piece));
  return pieces.map((piece) => ({ line, cells: ["", piece] }));
}

function* entriesOf(text: string, line: number): Generator<SheetRow> {
  let from = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!word.includes("@")) continue;
    const before = text.slice(from, index).replace(/^[\s,;|")]+/, "");
    from = index + word.length;
    // Only before <…> may a name hold a comma, as in Outlook's "Doe, Jane <jane@example.edu>".
    const end = word.startsWith("<") ? /[;\t|]/ : SEPARATOR;
    const name = before.split(end).at(-1)!;
    yield* strays(before.slice(0, before.length - name.length), line);
    const address = word.replace(/^[<']+|[>']$/g, "").replace(/\.$/, "");
    yield { line, cells: [name.replace(/["(]+\s*$/, "").replaceAll('"', ""), address] };
  }
  yield* strays(text.slice(from), line);
}

/**
 * Addresses as people paste them from a mail program, as rows of name and address.
 * `undefined` if the text is rather a table.
 */
export function readAddressList(text: string): SheetRow[] | undefined {
  const opening = text.slice(0, SAMPLE_CHARACTERS).split("\n", SAMPLE_LINES);
  const asCells = opening.map((line) => ({ line: 0, cells: line.split(SEPARATOR) }));
  const hasColumns = opening.some((line) => /\S\t+\S/.test(line) && line.split("@").length === 2);
  if (hasColumns || findHeader(asCells)) return undefined;
  const sample = opening.flatMap((line) => [...entriesOf(line, 0)]);
  if (sample.filter(isAddress).length * 2 <= sample.length) return undefined;

  const rows: SheetRow[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (line === "") continue;
    for (const row of entriesOf(line, index + 1))
      if (rows.push(row) > MOST_ROWS) throw tooManyRows();
  }
  return rows;
}
