import type { Columns, Field } from "./fields";
import type { SheetRow } from "./sheet";

/** Who a row is about. All of it is text, so leading zeros stay. */
export interface Identity {
  readonly name: string | null;
  readonly email: string | null;
  readonly login: string | null;
  readonly studentId: string | null;
  readonly lmsId: string | null;
  readonly section: string | null;
}

/** Far more than any field may hold. A workbook can show one huge text in every cell. */
const MOST_READ = 500;
const NOTHING = /^(?:[-–—]|#?n\/a)?$/i;
const SUFFIX = /^(?:jr|sr|ii|iii|iv|ph\.?d)\.?$/i;

/** A cell without invisible signs, and without what spreadsheets add to keep it text. */
export function cellOf(row: SheetRow, column: number | undefined): string | null {
  const text = (column === undefined ? "" : (row.cells[column] ?? ""))
    .slice(0, MOST_READ)
    .normalize()
    .replace(/[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g, "")
    .replace(/[^\S\n]+/g, " ")
    .trim()
    .replace(/^="(.*)"$/, "$1")
    .replace(/^'(?=[\d=+\-@])/, "");
  return NOTHING.test(text) ? null : text;
}

/** "O'Brien, Jr., Seán" and "O'Brien, Seán, Jr." both become "Seán O'Brien, Jr.". */
function inSpokenOrder(name: string): string {
  const parts = name
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);
  const first = parts.findLastIndex((part) => !SUFFIX.test(part));
  if (first < 1) return parts.join(", ");
  return `${parts[first]} ${parts.toSpliced(first, 1).join(", ")}`;
}

function nameFrom(whole: string | null, first: string | null, last: string | null): string {
  if (!first || !last) return whole ? inSpokenOrder(whole) : (first ?? last ?? "");
  // "Name" beside "Last name" may be the first name or the whole.
  const isWhole = first.endsWith(` ${last}`) || first.startsWith(`${last},`);
  return isWhole ? inSpokenOrder(first) : `${first} ${last}`;
}

export function identityOf(row: SheetRow, columns: Columns): Identity {
  const cell = (field: Field): string | null => cellOf(row, columns[field]);
  // Brightspace puts a # before each key.
  const key = (field: Field): string | null => cell(field)?.replace(/^# ?/, "") || null;
  // Scripts write a column of whole numbers as 4101.0 once it has a gap.
  const number = (field: Field): string | null => key(field)?.replace(/^(\d+)[.,]0$/, "$1") ?? null;
  const email = cell("email")?.replace(/^mailto:/i, "");
  return {
    name: nameFrom(cell("name"), cell("firstName"), cell("lastName")) || null,
    email:
      (email && (/<([^<>]+)>$/.exec(email)?.[1] ?? email).normalize("NFKC").toLowerCase()) || null,
    login: key("login"),
    studentId: number("studentId"),
    lmsId: number("lmsId"),
    section: cell("section"),
  };
}
