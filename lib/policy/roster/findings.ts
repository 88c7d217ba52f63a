import { groupBy } from "./group-by";

/** Why a row is refused. */
const PROBLEMS = {
  "no-identifier": "No email, login, student number or LMS id",
  "bad-email": "Not an email address",
  "bad-cell": "A cell that cannot be taken",
  "rounded-number":
    "A number that a spreadsheet has rounded. Export the file again, and do not save it in a spreadsheet",
  "shared-identifier": "Different people in the file have one identifier",
  "two-people": "The identifiers name two people of the course. Edit or merge those first",
  "somebody-else":
    "One identifier is that of a student, but the rest looks like somebody else. If it is the same person, edit them first",
  "one-person-twice": "Different rows name the same person of the course",
};

/** What is worth a look, and refuses nothing. */
const NOTES = {
  staff: "Staff are left as they are",
  "not-a-student": "Left out, since the role is not a student's. Add staff with Add a person",
  "not-enrolled": "Left out, since the status is not that of an enrolled student",
  "unknown-word": "Taken as a student, though the role or status is not a known one",
  repeated: "Listed again, and taken once",
  namesake:
    "Added, though the course has somebody of that name whom no identifier links to the row",
  "joined-namesake":
    "Added, though somebody of that name came by the join link. If it is the same person, merge them afterwards",
  "lost-letters": "The name seems to have lost letters. Save the file as UTF-8 or XLSX",
};

const CAUSES = { ...PROBLEMS, ...NOTES };

export interface Finding {
  readonly code: keyof typeof CAUSES;
  readonly line: number;
  readonly detail: string;
}

/** All the rows with one cause. */
export interface Report {
  readonly code: Finding["code"];
  readonly message: string;
  readonly lines: readonly number[];
  readonly examples: readonly { readonly line: number; readonly detail: string }[];
}

const MOST_EXAMPLES = 10;
const MOST_QUOTED = 80;

export function quoted(text: string): string {
  const shown = [...text.slice(0, 2 * MOST_QUOTED)].slice(0, MOST_QUOTED).join("");
  return `“${shown.replace(/\p{C}/gu, " ")}${shown.length < text.length ? "…" : ""}”`;
}

function rowsAt(lines: readonly number[]): string {
  return lines.length === 1
    ? `line ${lines[0]}`
    : `${lines.length.toLocaleString("en-US")} rows, from line ${lines[0]}`;
}

export function reportOf(findings: readonly Finding[]): { problems: Report[]; notes: Report[] } {
  const inOrder = findings.toSorted((a, b) => a.line - b.line);
  const reports = Array.from(
    groupBy(inOrder, ({ code }) => [code]),
    ([code, group]) => {
      const lines = group.map(({ line }) => line);
      const examples = group.slice(0, MOST_EXAMPLES).map(({ line, detail }) => ({ line, detail }));
      const message = `${CAUSES[code]}.`.replace(".", ` (${rowsAt(lines)}).`);
      return { code, message, lines, examples };
    },
  );
  return {
    problems: reports.filter(({ code }) => code in PROBLEMS),
    notes: reports.filter(({ code }) => code in NOTES),
  };
}
