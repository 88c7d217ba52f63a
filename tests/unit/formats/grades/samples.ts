import { readFileSync } from "node:fs";
import { total } from "@/lib/policy/grade";

export const fixture = (name) => readFileSync(`tests/fixtures/gradebooks/${name}`);

const person = (name, login, studentId, lmsId) => ({
  ...{ name, login, studentId, lmsId },
  email: `${login}@example.edu`,
  section: null,
});

export const ZOE = person("Zoë Ångström", "zangstrom", "00123456", "4101");
export const SEAN = person("Seán O'Brien, Jr.", "sobrien", "00123457", "4102");
export const MINH = person("Minh Anh Nguyễn", "mnguyen", "00123458", "4103");

export const NOBODY = {
  name: "",
  email: null,
  login: null,
  studentId: null,
  lmsId: null,
  section: null,
};

/** A mark is points, a status, or `{ points, outOf?, provisional? }`. */
export function gradesOf(outOfByTitle, ...lines) {
  const assignments = (
    Array.isArray(outOfByTitle) ? outOfByTitle : Object.entries(outOfByTitle)
  ).map(([title, outOf], at) => ({ id: `a${at}`, title, outOf }));
  const rows = lines.map(([student, ...given]) => {
    const marks = given.map((mark, at) => {
      const { outOf } = assignments[at];
      if (typeof mark === "string") return { grade: { status: mark }, outOf };
      const { points = mark, provisional = false, outOf: own = outOf } = mark;
      return { grade: { status: "graded", points, provisional }, outOf: own };
    });
    return { student, marks, total: total(marks) };
  });
  return { assignments, rows };
}

/** `{ reason: ["name: detail"] }` */
export function told(notices) {
  const line = ({ name, details }) => [name, ...details].join(": ");
  return Object.fromEntries(notices.map(({ reason, subjects }) => [reason, subjects.map(line)]));
}
