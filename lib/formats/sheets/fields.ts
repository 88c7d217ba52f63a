export const IDENTIFIER_FIELDS = ["email", "login", "studentId", "lmsId"] as const;

export const FIELDS = [
  "name",
  "firstName",
  "lastName",
  ...IDENTIFIER_FIELDS,
  "section",
  "role",
  "status",
] as const;

export type Identifier = (typeof IDENTIFIER_FIELDS)[number];
export type Field = (typeof FIELDS)[number];

/** The column of each field, from 0. */
export type Columns = Readonly<Partial<Record<Field, number>>>;

export const LMSES = ["canvas", "moodle", "blackboard", "brightspace"] as const;

export type Lms = (typeof LMSES)[number];

export const FIELD_LABELS: Record<Field, string> = {
  name: "Full name",
  firstName: "First name",
  lastName: "Last name",
  email: "Email",
  login: "Login",
  studentId: "Student number",
  lmsId: "LMS id",
  section: "Section",
  role: "Role",
  status: "Status",
};

export function hasIdentifier(columns: Columns): boolean {
  return IDENTIFIER_FIELDS.some((field) => columns[field] !== undefined);
}
