import type { Identity } from "../../formats/sheets/identity";
import type { Role } from "../permissions";
import { labelOf, type RosterRow } from "./check-rows";
import { quoted, type Finding } from "./findings";
import { groupBy } from "./group-by";
import { compareIdentifiers, IDENTIFIERS, namesMayAgree } from "./identify";

export interface RosterMember extends Identity {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
  readonly joinedByLink: boolean;
  readonly droppedAt: Date | null;
}

export interface Match {
  readonly row: RosterRow;
  /** Missing for somebody new. */
  readonly member: RosterMember | undefined;
}

function shared(row: RosterRow, member: RosterMember): string {
  const fields = compareIdentifiers(row, member).same.map((field) => IDENTIFIERS[field]);
  return `the ${fields.join(" and ")} of ${member.name}${member.droppedAt ? " (dropped)" : ""}`;
}

/** A mistyped number or a reused address must not hand one student's work to another. */
function looksLikeSomebodyElse(row: RosterRow, member: RosterMember): boolean {
  const { same, different } = compareIdentifiers(row, member);
  if (same.length > 1 || different.length === 0) return false;
  return different.includes("studentId") || !namesMayAgree(row, member);
}

function objectionTo(
  row: RosterRow,
  named: readonly RosterMember[],
): Omit<Finding, "line"> | undefined {
  const [member] = named;
  if (!member) return undefined;
  const detail = (): string =>
    `${quoted(labelOf(row))} has ${named.map((one) => shared(row, one)).join(", and ")}`;
  if (named.length > 1) return { code: "two-people", detail: detail() };
  if (member.role !== "student") return { code: "staff", detail: detail() };
  return looksLikeSomebodyElse(row, member)
    ? { code: "somebody-else", detail: detail() }
    : undefined;
}

/** Pairs each row with the one student whom it names, or with nobody. */
export function matchRows(
  rows: readonly RosterRow[],
  find: (row: RosterRow) => readonly RosterMember[],
): { matches: Match[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const candidates = rows.flatMap((row): Match[] => {
    const named = find(row);
    const objection = objectionTo(row, named);
    if (objection) findings.push({ ...objection, line: row.line });
    return objection ? [] : [{ row, member: named[0] }];
  });

  const byMember = groupBy(candidates, ({ member }) => (member ? [member] : []));
  const matches = candidates.filter(({ row, member }) => {
    const rival = member && byMember.get(member)?.find((other) => other.row !== row);
    if (!member || !rival) return true;
    const detail = `${member.name} is named on line ${rival.row.line} too`;
    findings.push({ code: "one-person-twice", line: row.line, detail });
    return false;
  });
  return { matches, findings };
}
