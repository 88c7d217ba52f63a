// What the words in a roster's columns of role and status mean, in English, German, French and Spanish.

interface Standing {
  readonly role: string | null;
  readonly status?: string | null;
}

const STAFF =
  /teach|instructor|professor|lecturer|faculty|assistant|tutor|grader|reader|marker|examiner|proctor|demonstrator|facilitator|coordinator|mentor|designer|observer|builder|manager|librarian|owner|guest|staff|admin|\b(?:[gu]?tas?|gsi|ugsi)(?:enrollment)?\b|trainer|dozent|lehr|korrektor|enseignant|tuteur|correcteur|profesor|docente|ayudante/i;
const STUDENT = /stud|learner|participant|member|audit|teilnehm|[ée]tudiant|estudiante|alumn/i;

const LEFT =
  /drop|withdr|\bwait|cancel|delet|remov|suspend|inactive|denied|rejected|(?:un|dis|de|not? ?)-?(?:enrol|regist|current|active)|^(?:no|false|w|d|wd|wl)$|abgemeldet|storniert|warteliste|inaktiv|gesperrt|exmatrik|d[ée]sinscrit|abandon|inactif|attente|baja|retirad|inactiv|espera/i;
const ENROLLED =
  /enrol|regist|activ|current|invited|audit|credit|confirmed|^(?:yes|true|e|r|re|rw)$|angemeldet|zugelassen|aktiv|inscrit|actif|matriculad/i;

export function isStaff({ role }: Standing): boolean {
  return STAFF.test(role ?? "");
}

/** Some systems write "Dropped" or "Waitlist Student" as the role. */
export function standingOf({ role, status }: Standing): string | null {
  return [status, role].find((word) => LEFT.test(word ?? "")) ?? null;
}

/** Has dropped or withdrawn, or is only waiting for a seat. */
export function hasLeft(row: Standing): boolean {
  return standingOf(row) !== null;
}

/** A role or status that says neither that somebody is a student nor that they are not. */
export function unknownWordOf({ role, status }: Standing): string | undefined {
  if (role && !STUDENT.test(role)) return role;
  return status && !ENROLLED.test(status) && !STUDENT.test(status) ? status : undefined;
}
