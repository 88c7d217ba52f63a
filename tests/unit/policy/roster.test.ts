import { expect, test } from "vitest";
import { planRoster } from "@/lib/policy/roster/plan";

const BLANK = { name: null, email: null, login: null, studentId: null, lmsId: null, section: null };
const ADA = { name: "Ada King", email: "ada@example.edu", studentId: "001", section: "A" };
const BO = { name: "Bo Ek", email: "bo@example.edu", studentId: "002", section: "B" };

function plan(rows, members = [], drop) {
  const place = { ...BLANK, role: "student", joinedByLink: false, droppedAt: null };
  return planRoster(
    rows.map((row, at) => ({ ...BLANK, role: null, line: at + 2, ...row })),
    members.map((member) => ({ ...place, id: member.name, ...member })),
    drop,
  );
}

const NOTHING = { add: [], update: [], drop: [] };
const codes = (reports) => reports.map(({ code }) => code);
const names = (people) => people.map(({ name }) => name);

test("newcomers are added, under an identifier if they have no name", () => {
  const { add, unchanged } = plan([ADA, BO, { login: "cy" }], [ADA]);
  expect(add).toEqual([
    { ...BLANK, ...BO },
    { ...BLANK, name: "cy", login: "cy" },
  ]);
  expect(unchanged).toBe(1);
});

test("any one identifier finds a student, and a blank erases nothing", () => {
  expect(plan([{ studentId: "001", login: "ak", section: "C" }], [ADA]).update).toEqual([
    {
      ...BLANK,
      ...ADA,
      id: "Ada King",
      login: "ak",
      section: "C",
      was: { login: null, section: "A" },
      returns: false,
    },
  ]);
});

test("identifiers are kept apart, except that a login may be an address", () => {
  expect(plan([{ lmsId: "001" }, { login: "001" }], [ADA]).add).toHaveLength(2);
  expect(plan([{ login: "ADA@example.edu" }], [ADA])).toMatchObject({
    add: [],
    update: [{ id: "Ada King" }],
  });
});

test("a number that lost its zeros, or a name its letters, replaces nothing", () => {
  expect(plan([{ name: "Ad? King", studentId: "1" }], [ADA])).toMatchObject({
    ...NOTHING,
    unchanged: 1,
  });
  expect(plan([{ name: "Cy Doe", studentId: "1" }], [ADA]).add).toHaveLength(1);
  expect(plan([ADA], [{ ...ADA, studentId: "1" }]).update).toMatchObject([{ studentId: "001" }]);
});

test("a name alone links nobody, and is pointed out", () => {
  const rows = [
    { name: "Ada King", login: "ak" },
    { name: "Bo Ek", login: "be" },
  ];
  const { add, notes } = plan(rows, [ADA, { name: "bo ek", joinedByLink: true }]);
  expect(add).toHaveLength(2);
  expect(codes(notes)).toEqual(["namesake", "joined-namesake"]);
});

test("a row whose identifiers name two people is refused, and neither is dropped", () => {
  const result = plan([{ ...ADA, studentId: "002" }], [ADA, BO], "all");
  expect(result).toMatchObject({ ...NOTHING, problems: [{ code: "two-people", lines: [2] }] });
  expect(result.problems[0].examples[0].detail).toBe(
    "“Ada King” has the email address of Ada King, and the student number of Bo Ek",
  );
});

test.each([
  ["somebody-else", [{ ...ADA, studentId: "009" }]],
  ["somebody-else", [{ ...BO, studentId: "001" }]],
  ["shared-identifier", [BO, { ...BO, name: "Cy Doe", studentId: "003" }]],
  ["one-person-twice", [{ email: ADA.email }, { studentId: "001" }]],
  ["no-identifier", [{ name: "Cy Doe" }]],
  ["bad-email", [{ ...BO, email: "bo at example.edu" }]],
  ["bad-cell", [{ ...BO, name: "Bo\0" }, { login: "x".repeat(255) }]],
  ["rounded-number", [{ ...BO, studentId: "1,23457E+11" }]],
])("%s refuses every row that it is about", (code, rows) => {
  expect(plan(rows, [ADA])).toMatchObject({
    ...NOTHING,
    problems: [{ code, lines: rows.map((_, at) => at + 2) }],
  });
});

test("a new address and a new last name under the same number are an update", () => {
  const { update } = plan([{ ...ADA, name: "Ada Lovelace", email: "al@example.edu" }], [ADA]);
  expect(update[0].was).toEqual({ name: "Ada King", email: ADA.email });
});

test("somebody with a row for each section is taken once", () => {
  expect(plan([{ ...ADA, section: "B" }, ADA]).add).toMatchObject([{ section: "A and B" }]);
});

test("a thousand bad rows make one short report", () => {
  const bad = Array.from({ length: 1000 }, (_, at) => ({ email: `nobody${at}` }));
  const { add, problems } = plan([ADA, ...bad]);
  expect(names(add)).toEqual(["Ada King"]);
  expect(problems).toMatchObject([
    {
      message: "Not an email address (1,000 rows, from line 3).",
      lines: { length: 1000 },
      examples: { length: 10 },
    },
  ]);
});

test("nobody is dropped unless that is chosen, and one section leaves the others alone", () => {
  const members = [ADA, BO, { name: "Cy Doe", login: "cy", section: "A" }, { name: "Di Fox" }];
  expect(plan([ADA], members)).toMatchObject({ drop: [], absent: { length: 3 } });
  expect(names(plan([ADA], members, "sections").drop)).toEqual(["Cy Doe"]);
  expect(names(plan([ADA], members, "all").drop)).toEqual(["Bo Ek", "Cy Doe", "Di Fox"]);
});

test("a student in two sections is dropped by a file that has both, and not by one of them", () => {
  const members = [ADA, BO, { name: "Cy Doe", login: "cy", section: "A and B" }];
  const dropped = (rows) => names(plan(rows, members, "sections").drop);
  expect(dropped([ADA])).toEqual([]);
  expect(dropped([ADA, { ...BO, section: "B" }])).toEqual(["Cy Doe"]);
});

test("staff are never dropped, changed, brought back or made", () => {
  const members = [
    { ...ADA, role: "ta", droppedAt: new Date() },
    { ...BO, role: "instructor" },
  ];
  const result = plan(
    [
      { ...ADA, section: "Z" },
      { login: "cy", role: "Teacher" },
    ],
    members,
    "all",
  );
  expect(result).toMatchObject({ ...NOTHING, problems: [] });
  expect(codes(result.notes)).toEqual(["staff", "not-a-student"]);
});

test("a student who came by the join link is not dropped", () => {
  expect(plan([ADA], [{ name: "Joiner", joinedByLink: true }], "all").drop).toEqual([]);
});

test("a dropped student comes back to the same place", () => {
  const result = plan([ADA], [{ ...ADA, droppedAt: new Date() }]);
  expect(result).toMatchObject({ add: [], update: [{ id: "Ada King", returns: true }] });
});

test.each([
  [{ status: "Dropped" }, "not-enrolled"],
  [{ status: "Wait List" }, "not-enrolled"],
  [{ status: "Not current" }, "not-enrolled"],
  [{ status: "abgemeldet" }, "not-enrolled"],
  [{ role: "Waitlist Student" }, "not-enrolled"],
  [{ role: "Reader" }, "not-a-student"],
  [{ role: "Head TA" }, "not-a-student"],
])("a row with %j is left out, with a note", (standing, code) => {
  const { add, notes } = plan([
    { ...ADA, ...standing },
    { ...BO, status: "**Web Registered**" },
  ]);
  expect([names(add), codes(notes)]).toEqual([["Bo Ek"], [code]]);
});

test("a role or status that is not known adds a student, with a note", () => {
  const { add, notes } = plan([
    { ...ADA, role: "Visitor" },
    { ...BO, status: "Q" },
  ]);
  expect([names(add), notes]).toMatchObject([
    ["Ada King", "Bo Ek"],
    [{ code: "unknown-word", lines: [2, 3] }],
  ]);
});

test("who has left can be dropped, is not brought back, and may have changed sections", () => {
  const left = { ...ADA, status: "Withdrawn" };
  expect(plan([left], [ADA])).toMatchObject({ ...NOTHING, absent: [ADA] });
  expect(names(plan([left], [ADA], "all").drop)).toEqual(["Ada King"]);
  expect(plan([left], [{ ...ADA, droppedAt: new Date() }])).toMatchObject(NOTHING);
  const moved = plan([left, { ...ADA, section: "B", status: "Enrolled" }], [ADA], "all");
  expect(moved).toMatchObject({ drop: [], update: [{ section: "B" }] });
});
