import { nameKeeper } from "../file-name";
import type { Lms } from "../sheets/fields";
import type { Grades } from "./grades";
import { asText, LMS_FORMATS } from "./lms-formats";
import { lmsScore } from "./lms-score";
import { Notices, type Notice } from "./notices";

/** The rows that an LMS imports, and who or what did not go into them unchanged. */
export function lmsTable(
  { assignments, rows }: Grades,
  format: Lms,
): { rows: string[][]; notices: Notice[] } {
  const layout = LMS_FORMATS[format];
  const notices = new Notices();
  const identity = layout.identity(rows.map(({ student }) => student));
  const identityHeaders = identity.map(({ header }) => header);

  // An importer gives two columns of one name the scores of the first.
  const unique = nameKeeper((title, number) => `${title} #${number}`, identityHeaders);
  const columns = assignments.map(({ title, outOf }) => {
    const written = unique(layout.title?.(asText(title)) ?? asText(title));
    const points = Math.min(outOf, layout.mostPoints ?? outOf);
    if (written !== title) notices.add("renamed", { name: title }, written);
    if (points !== outOf) notices.add("out-of-100", { name: title });
    return { title, outOf, points, header: layout.header?.(written, points) ?? written };
  });

  const { lastColumn, pointsRow, noGrade = "" } = layout;
  const last = lastColumn ? [lastColumn] : [];
  const table = [[...identity, ...columns, ...last].map(({ header }) => header)];
  if (pointsRow) {
    const label = identity.map((_, at) => (at === 0 ? pointsRow : ""));
    table.push([...label, ...columns.map(({ points }) => points.toFixed(2))]);
  }
  for (const { student, marks } of rows) {
    if (!identity.some(({ isKey, cell }) => isKey && cell(student))) {
      const keys = identity.filter(({ isKey }) => isKey).map(({ header }) => header);
      notices.add("no-identifier", student, `no ${keys.join(" or ")}`);
      continue;
    }
    const scores = columns.map((column, at) =>
      lmsScore(marks[at]!, column, format, (reason) => notices.add(reason, student, column.title)),
    );
    table.push([
      ...identity.map(({ cell }) => cell(student) ?? ""),
      ...scores.map((score) => score ?? noGrade),
      ...last.map(({ cell }) => cell),
    ]);
  }
  return { rows: table, notices: notices.list() };
}
