import { FIELDS, hasIdentifier, type Columns, type Field, type Lms } from "./fields";
import type { SheetRow } from "./sheet";

/** In English, German, French and Spanish. Of two headings in one file, the earlier here wins. */
const HEADINGS: Record<Field, string> = {
  name: `Full name, Student name, Name, Student, Display name, Sortable name, Vollständiger Name,
    Nom complet, Étudiant, Nombre completo, Estudiante, Alumno`,
  firstName:
    "First name, Given name, Given names, Forename, First, Vorname, Prénom, Nombre, Nombre(s)",
  lastName: `Last name, Surname, Family name, Last, Nachname, Familienname, Nom de famille, Nom,
    Apellido(s), Apellido`,
  email: `Email address, Email, Student email, Mail, E-Mail-Adresse, Adresse de courriel, Courriel,
    Adresse e-mail, Adresse mail, Dirección de correo, Dirección de correo electrónico,
    Dirección Email, Correo electrónico, Correo`,
  login: `SIS Login ID, Username, Login, Login ID, NetID, Anmeldename, Benutzername,
    Nom d'utilisateur, Nombre de usuario, Usuario`,
  studentId: `SIS User ID, OrgDefinedId, Student ID, Student number, Student no, ID number, SIS ID,
    SID, Matrikelnummer, Matrikelnr, ID-Nummer, Numéro d'étudiant, Numéro étudiant,
    Numéro d'identification, Número de ID, Número de identificación, Matrícula`,
  lmsId: "LMS id, Canvas ID, Canvas user ID",
  section: `Section, Sections, Section name, Groups, Group, Gruppen, Gruppe, Groupes, Groupe,
    Sección, Grupos, Grupo`,
  role: "Role, Roles, Rolle, Rollen, Rôle, Rol, Course role",
  status: `Enrollment status, Enrolment status, Registration status, Reg status, Enrollment state,
    Roster status, Course status, Status, Student status, Enrolled, Anmeldestatus, Statut, Estado`,
};

const MOODLE_ONLY = `Last downloaded from this course, Zuletzt aus diesem Kurs geladen,
  Dernier téléchargement depuis ce cours, Última descarga de este curso`;
const MOODLE_EMAIL = "Email address, E-Mail-Adresse, Adresse de courriel, Dirección de correo";
const MOODLE_GROUPS = "Groups, Gruppen, Groupes, Grupos";

/** A title may stand above the header, but not a whole page of them. */
const ROWS_SEARCHED = 50;

/** Without case, accents, spaces and punctuation. */
export function headingKey(heading: string): string {
  return heading
    .slice(0, 100)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}@]/gu, "");
}

const keysOf = (list: string): string[] => list.split(",").map(headingKey);
const KEYS = FIELDS.map((field) => [field, keysOf(HEADINGS[field])] as const);

export function isMoodleTimestamp(heading: string): boolean {
  return keysOf(MOODLE_ONLY).includes(headingKey(heading));
}

function lmsOf(cells: readonly string[], keys: readonly string[]): Lms | null {
  const has = (list: string): boolean => keysOf(list).some((key) => keys.includes(key));
  if (has("OrgDefinedId, End-of-Line Indicator")) return "brightspace";
  if (has("SIS User ID, SIS Login ID")) return "canvas";
  if (has("Student, LastName") && has("ID") && has("Section") && !has("Email")) return "canvas";
  if (has(MOODLE_ONLY) || (has(MOODLE_EMAIL) && has(MOODLE_GROUPS))) return "moodle";
  const hasBlackboardColumn = has("Last Access") || cells.some((cell) => /\|\d+\s*$/.test(cell));
  return has("Username") && hasBlackboardColumn ? "blackboard" : null;
}

function columnsOf(keys: readonly string[], lms: Lms | null): Columns {
  const columns: Partial<Record<Field, number>> = {};
  for (const [field, known] of KEYS) {
    const key = known.find((candidate) => keys.includes(candidate));
    if (key !== undefined) columns[field] = keys.indexOf(key);
  }
  if (keys.includes("id")) columns[lms === "canvas" ? "lmsId" : "studentId"] ??= keys.indexOf("id");
  // "Name" is the part that the other column is not. Alone, "Nom" and "Nombre" are the whole name.
  const { name, firstName, lastName, ...rest } = columns;
  const isPart = name !== undefined && keys[name] === "name";
  const [first, last] = [
    firstName ?? (isPart ? name : undefined),
    lastName ?? (isPart ? name : undefined),
  ];
  if (first !== undefined && last !== undefined && first !== last) {
    return { firstName: first, lastName: last, ...rest };
  }
  const whole = name ?? firstName ?? lastName;
  return whole === undefined ? rest : { name: whole, ...rest };
}

export interface Header {
  readonly row: SheetRow;
  readonly lms: Lms | null;
  readonly columns: Columns;
}

/** The row with the most headings that are known, if it tells how to identify people. */
export function findHeader(rows: readonly SheetRow[]): Header | undefined {
  let best: Header | undefined;
  const size = (header?: Header): number => Object.keys(header?.columns ?? {}).length;
  let widest = 0;
  for (const row of rows.slice(0, ROWS_SEARCHED)) {
    const keys = row.cells.map(headingKey);
    const filled = keys.filter(Boolean);
    // One known word amid a table is rather somebody called Sid.
    const mayBePerson = filled.length <= widest || filled.some((key) => key.includes("@"));
    widest = Math.max(widest, filled.length);
    const lms = lmsOf(row.cells, keys);
    const header = { row, lms, columns: columnsOf(keys, lms) };
    const toBeat = Math.max(size(best), mayBePerson && filled.length > 1 ? 1 : 0);
    if (hasIdentifier(header.columns) && size(header) > toBeat) best = header;
  }
  return best;
}

/** What the headings of a row say, even if they identify nobody. */
export function knownColumns(row: SheetRow): Columns {
  return columnsOf(row.cells.map(headingKey), null);
}
