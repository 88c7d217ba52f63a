import type { Columns } from "./fields";
import { headingKey } from "./headings";
import { cellOf, identityOf } from "./identity";
import type { SheetRow } from "./sheet";

const POINTS_POSSIBLE = /^(?:pointspossible|moglichepunkte|pointspossibles|puntosposibles)$/;
const TEST_STUDENT = /^(?:teststudent(?:in)?|etudianttest|estudiantedeprueba)$/;
/** What a spreadsheet's last row says in place of a person, or no word at all. */
const FOOTER =
  /^(?:totals?|sum|average|mean|median|count|summe|gesamt|mittelwert|moyenne|promedio)?$/;

export function isPointsPossible(row: SheetRow, columns: Columns): boolean {
  return [0, columns.name, columns.lastName].some((at) =>
    POINTS_POSSIBLE.test(headingKey(cellOf(row, at) ?? "")),
  );
}

/** The same row under a label in any language: it has numbers, and stands above Canvas's people. */
export function unlabelledPoints(
  body: readonly SheetRow[],
  columns: Columns,
): SheetRow | undefined {
  const { name, firstName, lastName, ...others } = columns;
  if (others.lmsId === undefined) return undefined;
  const isPerson = (row: SheetRow): boolean => Object.values(others).some((at) => cellOf(row, at));
  const above = body.slice(0, Math.max(0, body.findIndex(isPerson)));
  return above.find(({ cells }) => cells.some((cell) => /^\s*\d[\d., ]*$/.test(cell)));
}

/** Canvas gives it no student number, and a hash for a login. */
export function isTestStudent(row: SheetRow, columns: Columns): boolean {
  const { name, login, studentId } = identityOf(row, columns);
  if (name === null || studentId !== null) return false;
  return (
    TEST_STUDENT.test(headingKey(name)) ||
    (/^[\da-f]{40}$/.test(login ?? "") && /test|prueba/i.test(name))
  );
}

/** Canvas's row of posting policies, a row of totals, or the header again where two files were joined. */
export function isAboutNobody(row: SheetRow, header: SheetRow | null, columns: Columns): boolean {
  const used = Object.values(columns);
  if (used.length === 0) return false;
  const [first, second] = used.flatMap((at) => cellOf(row, at) ?? []);
  if (first === undefined || (second === undefined && FOOTER.test(headingKey(first)))) return true;
  return header !== null && used.every((at) => cellOf(row, at) === cellOf(header, at));
}
