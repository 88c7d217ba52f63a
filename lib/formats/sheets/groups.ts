import { hasIdentifier } from "./fields";
import { headingKey } from "./headings";
import { cellOf, identityOf, type Identity } from "./identity";
import { readSheet } from "./read";
import { attemptSheet, SheetError, type SheetResult } from "./sheet";
import { findPeople } from "./table";

/** Of two in one file, the earlier here wins. */
const GROUP_HEADINGS = [
  ...["Group name", "Team name", "Group", "Team", "Groups", "Group code", "Group number"],
  ...["Gruppe", "Gruppen", "Groupe", "Groupes", "Équipe", "Grupo", "Grupos", "Equipo"],
].map(headingKey);

export type GroupRow = Identity & { readonly line: number; readonly group: string };

/** A table with a row for each student, of which only the rows that name a group are kept. */
export function readGroups(bytes: Uint8Array): Promise<SheetResult<GroupRow[]>> {
  return attemptSheet(async () => {
    const { header, columns, people } = findPeople((await readSheet(bytes)).rows);
    const headings = header?.cells.map(headingKey) ?? [];
    const column = GROUP_HEADINGS.map((key) => headings.indexOf(key)).find((index) => index >= 0);
    if (column === undefined) throw new SheetError("No column is headed Group or Team.");
    if (!hasIdentifier(columns))
      throw new SheetError("No column is headed Email, Login or Student ID.");
    const rows = people.flatMap((row) => {
      const group = cellOf(row, column);
      return group === null ? [] : { ...identityOf(row, columns), line: row.line, group };
    });
    if (rows.length === 0) throw new SheetError("No row of the file names a group.");
    return rows;
  });
}
