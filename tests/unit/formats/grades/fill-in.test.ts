import { readdirSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { suggestMatches } from "@/lib/formats/grades/suggest-matches";
import { readSheet } from "@/lib/formats/sheets/read";
import { fillInFile } from "@/lib/server/grades/exports/fill-in-file";
import * as importers from "@/tests/support/importers";
import { fixture, gradesOf, MINH, NOBODY, SEAN, told, ZOE } from "./samples";

const GRADES = gradesOf(
  { "DFA basics": 40, "NFA to DFA": 20 },
  [ZOE, 29, "pending"],
  [SEAN, 40, 0],
  [MINH, "excused", 13],
);

async function fill(bytes, { grades = GRADES, matches = undefined } = {}) {
  const result = await fillInFile({ bytes: Buffer.from(bytes), grades, matches });
  if (!result.ok) throw new Error(result.message);
  return { ...result.value, file: Buffer.from(result.value.base64, "base64") };
}

const WITH_SCORES = readdirSync("tests/fixtures/gradebooks").filter((name) =>
  /^(?:canvas|moodle|blackboard|brightspace)-(?:import|export(?!-participants))/.test(name),
);

test.each(WITH_SCORES)("%s comes back as it was but for the scores, and imports", async (name) => {
  const lms = name.split("-")[0];
  const { columns, matches: suggested } = await fill(fixture(name));
  expect(columns[0].title).toMatch(/DFA Basics$/);
  expect(columns.length).toBeLessThan(3);
  // These files do not say what a column is out of.
  const points = lms === "moodle" || name === "brightspace-import.csv" ? 40 : 10;
  expect(suggested[0]).toEqual({ column: columns[0].index, assignmentId: "a0", points });

  const { file } = await fill(fixture(name), { matches: [{ ...suggested[0], points: 10 }] });
  const mapping = name.startsWith("moodle-export") ? { key: 5, firstScore: 6 } : {};
  const scores = Object.values(importers[`${lms}Import`](file, mapping));
  const first = scores.slice(0, 3).map((row) => Object.values(row)[0]);
  expect(first).toEqual([7.25, 10, lms === "canvas" ? "excused" : 10]);

  const [before, after] = await Promise.all([readSheet(fixture(name)), readSheet(file)]);
  const timestamp = name.startsWith("moodle-export") ? 9 : -1;
  const others = ({ rows }) =>
    rows.map(({ cells }) => cells.filter((_, at) => at !== columns[0].index && at !== timestamp));
  expect(others(after)).toEqual(others(before));
  expect(after.rows[0].cells[columns[0].index]).toBe(before.rows[0].cells[columns[0].index]);
  expect(after.savedAs).toEqual(before.savedAs);
});

test.each(WITH_SCORES.filter((name) => !name.startsWith("moodle-export")))(
  "%s comes back byte for byte when nothing is filled in",
  async (name) => {
    expect((await fill(fixture(name), { matches: [] })).file).toEqual(fixture(name));
  },
);

test("decimal commas stay, no grade is blanked, and an excuse in the LMS stands", async () => {
  const { file, notices, scores } = await fill(fixture("canvas-export-semicolon-bom.csv"));
  expect(file.toString()).toContain("zangstrom;CS 301-01;7,25;20,00;");
  expect(file.toString()).toContain("sobrien;CS 301-01;10,00;0,00;");
  expect(file.toString()).toContain("CS 301-02;EX;EX;");
  expect(scores).toBe(4);
  expect(told(notices)).toEqual({
    pending: [`${ZOE.name}: NFA to DFA`],
    replaced: [
      `${ZOE.name}: DFA Basics (8,50 becomes 7,25)`,
      `${SEAN.name}: DFA Basics (0,00 becomes 10,00)`,
      `${MINH.name}: DFA Basics (10,00 becomes EX)`,
    ],
    "excused-in-lms": [`${MINH.name}: NFA to DFA`],
  });
});

test("a row that names nobody, or two people, or shares its student, gets no marks", async () => {
  const rows = ["Email,Username,A", "x@example.edu,,1", `${ZOE.email},sobrien,2`];
  rows.push(`${MINH.email},,3`, ",mnguyen,4", "");
  const absent = { ...NOBODY, name: "Absent", login: "absent" };
  const grades = gradesOf({ A: 10 }, [ZOE, 9], [SEAN, 9], [MINH, 9], [absent, 9]);
  const { file, notices } = await fill(rows.join("\n"), { grades });
  expect(file.toString()).toBe(rows.join("\n"));
  expect(told(notices)).toEqual({
    "not-in-file": ["Absent"],
    "not-in-course": ["Line 2 (x@example.edu)"],
    ambiguous: ["Line 3", "Line 4", "Line 5"].map((line) => expect.stringContaining(line)),
  });
});

test("a stranger who shares one identifier with a student does not get their marks", async () => {
  const text = "Name,Username,Student ID,DFA basics\nZed Angstrand,zangstrom,999,\n";
  expect((await fill(text)).file.toString()).toBe(text);
});

test("any code page keeps its bytes, a title goes, and a workbook becomes CSV", async () => {
  const lines = (score) => `Name;Username;DFA basics\r\nŤažký Łoś;zangstrom;${score}\r\n`;
  const { file } = await fill(iconv.encode(`Autumn term\r\n\r\n${lines("")}`, "windows-1250"));
  expect(iconv.decode(file, "windows-1250")).toBe(lines("29.00"));

  const cells = [
    ["Student ID", "DFA basics"],
    ["00123456", 1],
  ];
  const filled = await fill(await writeExcelFile(cells).toBuffer());
  expect(filled.file.toString()).toBe("Student ID,DFA basics\r\n00123456,29.00\r\n");
});

test("the points of a column are read as its LMS writes them", async () => {
  const written = ["1,000.50", "1.000,50", "1,000", "7,5", "0.125"];
  const header = written.map((points, at) => `"Q [Total Pts: ${points} Score] |${at}"`);
  const { columns } = await fill(`Username,${header}\nzangstrom,,,,,`);
  expect(columns.map(({ points }) => points)).toEqual([1000.5, 1000.5, 1000, 7.5, 0.125]);
});

test("points that are zero or no number count as unknown, and scale no score to nothing", async () => {
  const header = "Student,ID,Section,DFA basics (1),B (2),C (3),D (4)";
  const possible = "Points Possible,,,0.00,#DIV/0!,1.00E+01,１０";
  const { columns, file } = await fill(`${header}\n${possible}\nZoë,4101,,,,,\n`);
  expect(columns.map(({ points }) => points)).toEqual([null, null, 10, 10]);
  expect(file.toString()).toContain("4101,,29.00,");
});

test("Canvas's row of points is found in any language, and wide digits are a grade", async () => {
  const text = String(fixture("canvas-export.csv"))
    .replace("Points Possible", "Mogelijke punten")
    .replace("8.50", "８.５０");
  const { columns, notices } = await fill(text);
  expect(columns.map(({ points }) => points)).toEqual([10, 20]);
  expect(told(notices)).not.toHaveProperty("not-in-course");
  expect(told(notices).replaced[0]).toBe(`${ZOE.name}: DFA Basics (8.50 becomes 7.25)`);
});

test("a file that cannot be filled in says why", async () => {
  await expect(fill(fixture("moodle-export-participants.csv"))).rejects.toThrow(/no column/);
  await expect(fill("Colour,Shape\nred,round\n")).rejects.toThrow(/who the students are/);
  const matches = [{ column: 1, assignmentId: "a0", points: 10 }];
  await expect(fill(fixture("canvas-export.csv"), { matches })).rejects.toThrow(/no longer/);
});

test("titles are matched by whole words, and never by a guess between two", () => {
  const titles = ["Homework 1: NFAs", "Homework 12", "Quiz A", "Quiz B", "Régex"];
  const assignments = titles.map((title) => ({ id: title, title, outOf: 1 }));
  const columns = ["Assignment: Homework 1", "Quiz", "Aufgabe: regex", "Homework 1.2"].map(
    (title, index) => ({ index, title, points: null }),
  );
  expect(suggestMatches(columns, assignments).map((one) => [one.column, one.assignmentId])).toEqual(
    [
      [0, "Homework 1: NFAs"],
      [2, "Régex"],
    ],
  );
});
