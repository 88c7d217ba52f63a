import * as z from "zod";
import type { Identity } from "../../formats/sheets/identity";
import { quoted, type Finding } from "./findings";
import { groupBy } from "./group-by";
import { compareIdentifiers, IDENTIFIERS, keysOf, nameWords } from "./identify";
import { hasLeft, isStaff, standingOf, unknownWordOf } from "./standing";

export interface RosterRow extends Identity {
  readonly line: number;
  readonly role: string | null;
  readonly status?: string | null;
}

const ADDRESS = z.email({ pattern: z.regexes.html5Email });
const MOST_CHARACTERS = {
  name: 200,
  email: 254,
  login: 254,
  studentId: 200,
  lmsId: 200,
  section: 200,
};
const ROUNDED = /^\d(?:[.,]\d+)?E\+\d+$/i;

export const labelOf = (row: Identity): string =>
  row.name ?? row.email ?? row.login ?? row.studentId ?? row.lmsId ?? row.section ?? "";

const described = (row: RosterRow, word: string | null): string =>
  `${quoted(labelOf(row))} is ${quoted(word ?? "")}`;

function faultOf(row: RosterRow): Omit<Finding, "line"> | undefined {
  if (isStaff(row)) return { code: "not-a-student", detail: described(row, row.role) };
  if (hasLeft(row)) return { code: "not-enrolled", detail: described(row, standingOf(row)) };
  for (const [field, most] of Object.entries(MOST_CHARACTERS)) {
    const cell = row[field as keyof Identity] ?? "";
    if (cell.length > most)
      return { code: "bad-cell", detail: `${quoted(cell)} has over ${most} characters` };
    if (/[\p{Cc}\p{Surrogate}]/u.test(cell)) {
      return {
        code: "bad-cell",
        detail: `${quoted(cell)} holds a line break or a control character`,
      };
    }
  }
  if (keysOf(row).length === 0) return { code: "no-identifier", detail: quoted(labelOf(row)) };
  if (row.email && !ADDRESS.safeParse(row.email).success)
    return { code: "bad-email", detail: quoted(row.email) };
  const rounded = [row.studentId, row.lmsId, row.login].find((cell) => ROUNDED.test(cell ?? ""));
  return rounded ? { code: "rounded-number", detail: quoted(rounded) } : undefined;
}

const personKey = (row: RosterRow): string => JSON.stringify([keysOf(row), nameWords(row)]);

/** Somebody in two sections may have two rows. The sections are joined as Canvas joins them. */
function asOneRow(rows: readonly RosterRow[]): RosterRow {
  const sections = [...new Set(rows.flatMap(({ section }) => section ?? []))].sort().join(" and ");
  const fits = sections !== "" && sections.length <= MOST_CHARACTERS.section;
  return fits ? { ...rows[0]!, section: sections } : rows[0]!;
}

/** What the file alone decides: the rows that are sound, each about a person of its own. */
export function checkRows(rows: readonly RosterRow[]): { sound: RosterRow[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const wellFormed = rows.filter((row) => {
    const fault = faultOf(row);
    if (fault) findings.push({ ...fault, line: row.line });
    const unknown = fault ? undefined : unknownWordOf(row);
    if (unknown)
      findings.push({ code: "unknown-word", line: row.line, detail: described(row, unknown) });
    return !fault;
  });

  const distinct = Array.from(groupBy(wellFormed, (row) => [personKey(row)]).values(), (alike) => {
    for (const row of alike.slice(1)) {
      findings.push({ code: "repeated", line: row.line, detail: quoted(labelOf(row)) });
    }
    return asOneRow(alike);
  });

  const byKey = groupBy(distinct, keysOf);
  const sound = distinct.filter((row) => {
    const rival = keysOf(row)
      .map((key) => byKey.get(key)?.find((other) => other !== row))
      .find(Boolean);
    if (!rival) return true;
    const field = compareIdentifiers(row, rival).same[0]!;
    const detail = `the ${IDENTIFIERS[field]} ${quoted(row[field] ?? "")} is on line ${rival.line} too`;
    findings.push({ code: "shared-identifier", line: row.line, detail });
    return false;
  });
  return { sound, findings };
}
