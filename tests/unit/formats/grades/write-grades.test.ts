import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { noticesOf, writeGrades } from "@/lib/formats/grades/write-grades";
import * as importers from "@/tests/support/importers";
import { fixture, gradesOf, MINH, NOBODY, SEAN, told, ZOE } from "./samples";

const imported = async (grades, lms) => importers[`${lms}Import`](await writeGrades(grades, lms));
const rowsIn = async (grades, format) => parse(await writeGrades(grades, format), { bom: true });

const LMSS = [
  ["canvas", "lmsId"],
  ["moodle", "email"],
  ["blackboard", "login"],
  ["brightspace", "studentId"],
];

describe.each(LMSS)("%s", (lms, key) => {
  test("the checker takes the example of a good file, and refuses the plain CSV", async () => {
    const check = importers[`${lms}Import`];
    expect(Object.values(check(fixture(`${lms}-import.csv`))[ZOE[key]])[0]).toBe(8.5);
    const plain = await writeGrades(gradesOf({ A: 10 }, [ZOE, 1]), "csv");
    expect(() => check(plain)).toThrow(/would refuse/);
  });

  test("only a real zero is a zero, and each blank has its reason", async () => {
    const grades = gradesOf(
      { A: 10, B: 20 },
      [ZOE, 8.5, { points: 12, provisional: true }],
      [SEAN, 0, "pending"],
      [MINH, "none", "excused"],
      [{ ...NOBODY, name: "No Keys" }, 10, 20],
    );
    expect(await imported(grades, lms)).toEqual({
      [ZOE[key]]: { A: 8.5, B: null },
      [SEAN[key]]: { A: 0, B: null },
      [MINH[key]]: { A: null, B: lms === "canvas" ? "excused" : null },
    });
    expect(told(noticesOf(grades, lms))).toEqual({
      "no-identifier": [expect.stringMatching(/^No Keys: no \w/)],
      pending: [`${ZOE.name}: B`, `${SEAN.name}: B`],
      missing: [`${MINH.name}: A`],
      excused: lms === "canvas" ? undefined : [`${MINH.name}: B`],
    });
  });

  test("an excused problem does not count against a student", async () => {
    const grades = gradesOf({ A: 30 }, [ZOE, { points: 15, outOf: 20 }]);
    expect(await imported(grades, lms)).toEqual({ [ZOE[key]]: { A: 22.5 } });
    expect(told(noticesOf(grades, lms))).toEqual({ "partly-excused": [`${ZOE.name}: A`] });
  });

  test("no title or name loses a score or becomes a formula", async () => {
    const titles = ["Final Grade", "Quiz", "Quiz", "Quiz (1)", "ID", "a |7", "<b>", "=1", 'x,"\n;'];
    const scores = titles.map((_, at) => at);
    const grades = gradesOf(
      titles.map((title) => [title, 10]),
      [{ ...ZOE, name: "=1+1 @SUM(A1)", section: "+1" }, ...scores],
      [{ ...SEAN, name: "Points Possible" }, ...scores],
      [{ ...NOBODY, name: "Odd", login: "=A1", email: "=A1@x.org", studentId: "-A1(" }, ...scores],
    );
    expect(Object.values(await imported(grades, lms)).map(Object.values)).toEqual([scores, scores]);
    expect((await rowsIn(grades, lms)).flat().filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  });
});

test("Canvas gets points possible, no thousands, and no ID but its own", async () => {
  const joined = { ...NOBODY, name: "Jo", email: "jo@example.edu", lmsId: "12ab", section: "B" };
  expect(await rowsIn(gradesOf({ A: 2000 }, [joined, 1234.5]), "canvas")).toEqual([
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "A"],
    ["Points Possible", "", "", "", "", "2000.00"],
    ["Jo", "", "", "jo@example.edu", "B", "1234.50"],
  ]);
});

test("Moodle gets the key that most students have, and scores within its range", async () => {
  const grades = gradesOf({ A: 10, B: 400 }, [ZOE, 12, 399.99], [{ ...SEAN, email: null }, 1, 100]);
  expect(await rowsIn(grades, "moodle")).toEqual([
    ["ID number", "A", "B"],
    ["00123456", "10.00", "99.99"],
    ["00123457", "1.00", "25.00"],
  ]);
  expect(told(noticesOf(grades, "moodle"))).toEqual({
    capped: [`${ZOE.name}: A`],
    "out-of-100": ["B"],
  });
});

test("Brightspace gets no names, and Blackboard gets them in two parts", async () => {
  const grades = gradesOf({ A: 10 }, [SEAN, 1], [{ ...MINH, studentId: null }, 2]);
  expect(await rowsIn(grades, "brightspace")).toEqual([
    ["Username", "A Points Grade", "End-of-Line Indicator"],
    ["#sobrien", "1.00", "#"],
    ["#mnguyen", "2.00", "#"],
  ]);
  expect((await rowsIn(grades, "blackboard")).slice(1)).toEqual([
    ["O'Brien, Jr.", "Seán", "sobrien", "1.00"],
    ["Nguyễn", "Minh Anh", "mnguyen", "2.00"],
  ]);
});

test("in CSV and XLSX text stays text, and the four sorts of cell differ", async () => {
  const grades = gradesOf(
    { "=A": 10, B: 10, C: 10, D: 10 },
    [{ ...NOBODY, name: "=1+1", studentId: "007" }, 0, "none", "pending", "excused"],
    [{ ...NOBODY, name: "<&>" }, { points: 4, outOf: 5 }, { points: 3, provisional: true }, 1, 1],
  );
  const notes = "=A: out of 5, since the rest is excused. B: some work is not graded yet.";
  const workbook = await writeGrades(grades, "xlsx");
  const rows = await readSheet(workbook);
  expect(rows[0].slice(6)).toEqual("=A (10),B (10),C (10),D (10),Total,Out of,Notes".split(","));
  expect(rows.slice(1)).toEqual([
    ["=1+1", null, null, "007", null, null, 0, null, "not graded yet", "excused", 0, 30, null],
    ["<&>", null, null, null, null, null, 4, 3, 1, 1, 9, 35, notes],
  ]);
  expect(strFromU8(unzipSync(workbook)["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
  const asCsv = (cell) => String(cell ?? "").replace(/^=/, "'=");
  expect(await rowsIn(grades, "csv")).toEqual(rows.map((row) => row.map(asCsv)));
});
