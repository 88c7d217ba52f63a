import type { Options } from "csv-stringify/sync";
import type { Identifier, Lms } from "../sheets/fields";
import type { Student } from "./grades";

interface IdentityColumn {
  readonly header: string;
  readonly cell: (student: Student) => string | undefined;
  /** The importer finds the student by it. A row needs one such cell. */
  readonly isKey?: boolean;
}

/** What one importer needs. */
export interface LmsFormat {
  identity(students: readonly Student[]): IdentityColumn[];
  /** Changes what the importer would misread. */
  title?(title: string): string;
  header?(title: string, points: number): string;
  readonly mostPoints?: number;
  readonly pointsRow?: string;
  readonly noGrade?: string;
  readonly lastColumn?: { readonly header: string; readonly cell: string };
  readonly csv?: Options;
}

/** On one line, and no formula if somebody looks at the file in a spreadsheet. */
export function asText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^[=+\-@＝＋－＠]/, "'$&");
}

/** An identifier has to stay as it is, so one that could be a formula is of no use. */
function usable(student: Student, identifier: Identifier): string | undefined {
  const text = student[identifier];
  return text && (asText(text) === text || /^[+-][\w.@+-]+$/.test(text)) ? text : undefined;
}

function key(header: string, identifier: Identifier, prefix = ""): IdentityColumn {
  const cell = (student: Student): string | undefined => {
    const text = usable(student, identifier);
    return text && prefix + text;
  };
  return { header, cell, isKey: true };
}

function having(students: readonly Student[], column: IdentityColumn): number {
  return students.filter(column.cell).length;
}

/** Only for the reader's eye: Blackboard goes by the username. */
function nameParts({ name }: Student): { first: string; last: string } {
  const words = asText(name).split(" ");
  const hasSuffix = words.length > 2 && /^(?:[JS]r\.?|I{2,3}|IV)$/.test(words.at(-1)!);
  const last = words.splice(hasSuffix ? -2 : -1).join(" ");
  return { first: words.join(" "), last: asText(last) };
}

const canvas: LmsFormat = {
  identity: () => [
    // Canvas takes any row with these words in its first cell for the row of points.
    {
      header: "Student",
      cell: ({ name }) => asText(name).replace(/(Points) (?=Possible)/g, "$1-"),
    },
    { header: "ID", cell: ({ lmsId }) => lmsId?.match(/^\d+$/)?.[0], isKey: true },
    key("SIS User ID", "studentId"),
    {
      header: "SIS Login ID",
      cell: (student) => usable(student, "login") ?? usable(student, "email"),
      isKey: true,
    },
    { header: "Section", cell: ({ section }) => asText(section ?? "") },
  ],
  // It silently drops a column that is named like its totals, and takes "(12)" for an id.
  title: (title) =>
    title
      .replace(/(Current|Final|Override) (?=Score|Points|Grade|Status)/g, "$1-")
      .replace(/\((\d+)\)$/, "[$1]"),
  pointsRow: "Points Possible",
};

const moodle: LmsFormat = {
  identity(students) {
    const keys = [
      key("Email address", "email"),
      key("ID number", "studentId"),
      key("Username", "login"),
    ];
    return keys.sort((a, b) => having(students, b) - having(students, a)).slice(0, 1);
  },
  // As a site is set up by default, the importer refuses a higher score.
  mostPoints: 100,
  noGrade: "-",
};

const blackboard: LmsFormat = {
  identity: () => [
    { header: "Last Name", cell: (student) => nameParts(student).last },
    { header: "First Name", cell: (student) => nameParts(student).first },
    key("Username", "login"),
  ],
  // What follows a bar is the id of a column.
  title: (title) => title.replaceAll("|", "/"),
  header: (title, points) => `${title} [Total Pts: ${points} Score]`,
  csv: { bom: true, quoted: true, quoted_empty: true },
};

const brightspace: LmsFormat = {
  identity(students) {
    const keys = [key("OrgDefinedId", "studentId", "#"), key("Username", "login", "#")];
    const known = students.filter((student) => keys.some(({ cell }) => cell(student)));
    const complete = keys.filter((column) => having(known, column) === known.length);
    return complete.length > 0 ? complete : keys;
  },
  // Angle brackets hold a column's settings.
  title: (title) => title.replaceAll("<", "(").replaceAll(">", ")"),
  header: (title) => `${title} Points Grade`,
  lastColumn: { header: "End-of-Line Indicator", cell: "#" },
};

export const LMS_FORMATS: Readonly<Record<Lms, LmsFormat>> = {
  canvas,
  moodle,
  blackboard,
  brightspace,
};
