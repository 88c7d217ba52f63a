import type { Identity } from "../../formats/sheets/identity";
import { partsOf } from "../sections";
import { checkRows, labelOf, type RosterRow } from "./check-rows";
import { quoted, reportOf, type Finding, type Report } from "./findings";
import { IDENTIFIER_NAMES, isSame, nameWords, peopleFinder } from "./identify";
import { matchRows, type RosterMember } from "./match-rows";
import { hasLeft } from "./standing";

/** Whom to drop of the students that the file does not name: `sections` means the file's sections. */
export const DROP_CHOICES = ["none", "sections", "all"] as const;

export type DropChoice = (typeof DROP_CHOICES)[number];

export interface Listed extends Identity {
  readonly name: string;
}

interface Placed extends Listed {
  readonly id: string;
}

export interface Update extends Placed {
  /** What each field that changes was. */
  readonly was: Partial<Identity>;
  /** Was dropped, and comes back to their work. */
  readonly returns: boolean;
}

export interface RosterPlan {
  readonly add: readonly Listed[];
  readonly update: readonly Update[];
  readonly drop: readonly Placed[];
  /** Students whom the file does not name, and who stay. */
  readonly absent: readonly Placed[];
  readonly unchanged: number;
  /** The rows that are refused, by cause. */
  readonly problems: readonly Report[];
  readonly notes: readonly Report[];
}

/** A legacy encoding writes ? for each letter that it lacks. */
const hasLostLetters = (name: string | null): boolean => /[?\uFFFD]/.test(name ?? "");

function listed(person: Identity): Listed {
  const { email, login, studentId, lmsId, section } = person;
  return { name: labelOf(person), email, login, studentId, lmsId, section };
}

const placed = (member: RosterMember): Placed => ({ id: member.id, ...listed(member) });

/** A blank erases nothing, and a copy that lost its zeros or its letters replaces nothing. */
function updateOf(row: RosterRow, member: RosterMember): Update | undefined {
  const name = hasLostLetters(row.name) ? null : row.name;
  const after = {
    ...listed(member),
    name: name ?? member.name,
    section: row.section ?? member.section,
  };
  for (const field of IDENTIFIER_NAMES) {
    const [given, held] = [row[field], member[field]];
    if (given && !(held && isSame(given, held) && given.length <= held.length))
      after[field] = given;
  }
  const fields = Object.keys(after) as (keyof Identity)[];
  const changed = fields.filter((field) => after[field] !== member[field]);
  const returns = member.droppedAt !== null;
  if (changed.length === 0 && !returns && !member.joinedByLink) return undefined;
  const was = Object.fromEntries(changed.map((field) => [field, member[field]]));
  return { id: member.id, ...after, was, returns };
}

function notesOnNewcomers(rows: readonly RosterRow[], unnamed: readonly RosterMember[]): Finding[] {
  const byName = new Map(unnamed.map((member) => [nameWords(member).join(" "), member]));
  byName.delete("");
  return rows.flatMap((row): Finding[] => {
    const about = { line: row.line, detail: quoted(labelOf(row)) };
    if (hasLostLetters(row.name)) return [{ code: "lost-letters", ...about }];
    const namesake = byName.size > 0 && byName.get(nameWords(row).join(" "));
    return namesake
      ? [{ code: namesake.joinedByLink ? "joined-namesake" : "namesake", ...about }]
      : [];
  });
}

/** What importing the rows would change. Staff, and students who came by the join link, are never dropped. */
export function planRoster(
  rows: readonly RosterRow[],
  members: readonly RosterMember[],
  dropping: DropChoice = "none",
): RosterPlan {
  const find = peopleFinder(members);
  const checked = checkRows(rows);
  const { matches, findings } = matchRows(checked.sound, find);
  const newcomers = matches.filter(({ member }) => !member).map(({ row }) => row);
  const update = matches.flatMap(({ row, member }) => (member && updateOf(row, member)) ?? []);

  // A refused row still shows that its people are in the class, unless it says that they have left.
  const named = new Set(rows.filter((row) => !hasLeft(row)).flatMap(find));
  const unnamed = members.filter((member) => !named.has(member));
  const missing = unnamed.filter(
    (member) => member.role === "student" && !member.droppedAt && !member.joinedByLink,
  );
  const sections = new Set(rows.map(({ section }) => section));
  // Somebody in two sections may still be in the one that the file does not have.
  const isCovered = (section: string): boolean =>
    sections.has(section) || partsOf(section).every((part) => sections.has(part));
  const isDropped = ({ section }: RosterMember): boolean =>
    dropping === "all" || (dropping === "sections" && section !== null && isCovered(section));

  return {
    add: newcomers.map(listed),
    update,
    drop: missing.filter(isDropped).map(placed),
    absent: missing.filter((member) => !isDropped(member)).map(placed),
    unchanged: matches.length - newcomers.length - update.length,
    ...reportOf([...checked.findings, ...findings, ...notesOnNewcomers(newcomers, unnamed)]),
  };
}
