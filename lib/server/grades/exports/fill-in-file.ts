import { fillIn, type FillPlan } from "../../../formats/grades/fill-in";
import type { Grades, Student } from "../../../formats/grades/grades";
import type { Match } from "../../../formats/grades/suggest-matches";
import type { Identity } from "../../../formats/sheets/identity";
import { readSheet } from "../../../formats/sheets/read";
import { attemptSheet, type SheetResult } from "../../../formats/sheets/sheet";
import { writeSheet } from "../../../formats/sheets/write";
import { compareIdentifiers, namesMayAgree, peopleFinder } from "../../../policy/roster/identify";

export interface FilledFile extends FillPlan {
  /** It comes with the plan, so that what is downloaded is exactly what was shown. */
  readonly base64: string;
  /** It came as a workbook and goes back as CSV, which is what the importers read. */
  readonly wasWorkbook: boolean;
}

interface Task {
  readonly bytes: Uint8Array;
  readonly grades: Grades;
  readonly matches?: readonly Match[];
}

/** One shared identifier is not enough when both another one and the name speak against it. */
function studentFinder({ rows }: Grades): (row: Identity) => Student[] {
  const find = peopleFinder(rows.map(({ student }) => student));
  return (row) => {
    const found = find(row);
    const isPlausible = (student: Student): boolean =>
      compareIdentifiers(row, student).different.length === 0 || namesMayAgree(row, student);
    return found.some(isPlausible) ? found : [];
  };
}

/** Runs in a thread. */
export function fillInFile({ bytes, grades, matches }: Task): Promise<SheetResult<FilledFile>> {
  return attemptSheet(async () => {
    const sheet = await readSheet(bytes);
    const { plan, rows } = fillIn(sheet, { grades, find: studentFinder(grades), matches });
    const file = writeSheet(rows, sheet.savedAs, { quoted: plan.lms === "blackboard" });
    return { ...plan, base64: file.toString("base64"), wasWorkbook: sheet.savedAs.type === "xlsx" };
  });
}
