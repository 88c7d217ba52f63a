import type { Identity } from "../../formats/sheets/identity";
import { groupBy } from "./group-by";

export const IDENTIFIERS = {
  email: "email address",
  login: "login",
  studentId: "student number",
  lmsId: "LMS id",
} as const;

export type Identifier = keyof typeof IDENTIFIERS;

export const IDENTIFIER_NAMES = Object.keys(IDENTIFIERS) as readonly Identifier[];

type Identified = Pick<Identity, Identifier | "name">;

/** Many systems use the address as the login, so those two share their keys. */
function keyOf(field: Identifier, value: string): string {
  return `${field === "login" && value.includes("@") ? "email" : field}:${value.toLowerCase()}`;
}

export function keysOf(person: Identified): string[] {
  const keys = IDENTIFIER_NAMES.flatMap((field) =>
    person[field] ? keyOf(field, person[field]) : [],
  );
  return [...new Set(keys)];
}

/** The words of a name, sorted and without accents. An identifier that stands in for one has none. */
export function nameWords(person: Identified): string[] {
  if (IDENTIFIER_NAMES.some((field) => person[field] === person.name)) return [];
  const plain = (person.name ?? "").normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).sort();
}

export function namesMayAgree(left: Identified, right: Identified): boolean {
  const [mine, theirs] = [nameWords(left), nameWords(right)];
  return mine.length === 0 || theirs.length === 0 || mine.some((word) => theirs.includes(word));
}

const withoutZeros = (number: string): string => number.replace(/^0+(?=\d+$)/, "");

/** Whether they are equal but for case, or for the leading zeros that a spreadsheet removes. */
export function isSame(left: string, right: string): boolean {
  return withoutZeros(left).toLowerCase() === withoutZeros(right).toLowerCase();
}

/** The identifiers that both have, split by whether they agree. */
export function compareIdentifiers(
  left: Identified,
  right: Identified,
): { same: Identifier[]; different: Identifier[] } {
  const theirs = keysOf(right);
  const agrees = (field: Identifier): boolean =>
    left[field] !== null &&
    (theirs.includes(keyOf(field, left[field])) || isSame(left[field], right[field] ?? ""));
  return {
    same: IDENTIFIER_NAMES.filter(agrees),
    different: IDENTIFIER_NAMES.filter((field) => left[field] && right[field] && !agrees(field)),
  };
}

/** Finds everybody whom a row's identifiers name. A name alone never finds anybody. */
export function peopleFinder<Person extends Identified>(
  people: readonly Person[],
): (row: Identified) => Person[] {
  const byKey = groupBy(people, keysOf);
  const byNumber = groupBy(people, ({ studentId }) => (studentId ? [withoutZeros(studentId)] : []));
  return (row) => {
    const named = new Set(keysOf(row).flatMap((key) => byKey.get(key) ?? []));
    if (named.size > 0 || !row.studentId) return [...named];
    // 0123 and 123 may be two people, so nothing else may speak against it.
    return (byNumber.get(withoutZeros(row.studentId)) ?? []).filter(
      (person) =>
        compareIdentifiers(row, person).different.length === 0 && namesMayAgree(row, person),
    );
  };
}
