import { buffer } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { authorOf, paperworkAmong } from "@/lib/cli/hand-ins/lms-names";
import { compare, readMachine } from "@/lib/index";
import { db } from "@/lib/server/base/db";
import { exportGrades, previewExports } from "@/lib/server/grades/exports/export-grades";
import {
  exportSubmissions,
  submissionCounts,
} from "@/lib/server/grades/exports/export-submissions";
import { fillInGrades } from "@/lib/server/grades/exports/fill-in-grades";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";

const hand = (who, itemId, answer) => submit(who, itemId, { answer, receivedAt: new Date() });

test("the CSV has a row for each current student, and text stays text", async () => {
  const { instructor, student, courseId, itemId } = await newCourse({
    assignment: { title: "=HW" },
    course: { title: 'Théorie"; x=1' },
  });
  const odd = await enrol(courseId, "student", {
    name: "=1+1",
    studentId: "007",
    section: 'A, "late"',
  });
  const excused = await enrol(courseId, "student", { name: "Zoë" });
  await enrol(courseId, "student", { droppedAt: new Date() });
  await db().override.create({
    data: { memberId: excused.memberId, itemId, points: null, reason: "Ill" },
  });
  for (const who of [student, instructor]) await hand(who, itemId, RIGHT);

  const { name, bytes } = await exportGrades(instructor, courseId, "csv");
  expect(name).toBe("theorie-x-1-grades.csv");
  expect(parse(bytes, { bom: true }).map((row) => row.slice(0, 8))).toEqual([
    ["Name", "Email", "Login", "Student ID", "LMS ID", "Section", "'=HW (10)", "Total"],
    ["'=1+1", odd.email, "", "007", "", 'A, "late"', "", ""],
    [student.name, student.email, "", "", "", "", "10", "10"],
    ["Zoë", excused.email, "", "", "", "", "excused", "excused"],
  ]);
  await expect(exportGrades(instructor, courseId, "pdf")).rejects.toThrow(/Use one of csv, xlsx/);
});

test("only the course's own staff can export", async () => {
  const [{ student, instructor, courseId }, other] = [await newCourse(), await newCourse()];
  const upload = { read: () => expect.unreachable() };
  for (const [who, code] of [
    [student, "forbidden"],
    [other.instructor, "not-found"],
  ]) {
    for (const service of [previewExports, exportSubmissions, submissionCounts]) {
      await expect(service(who, courseId)).rejects.toMatchObject({ code });
    }
    await expect(exportGrades(who, courseId, "csv")).rejects.toMatchObject({ code });
    await expect(fillInGrades(who, courseId, upload)).rejects.toMatchObject({ code });
  }
  await expect(exportSubmissions(instructor, courseId, other.assignmentId)).rejects.toMatchObject({
    code: "not-found",
  });
});

test("the ZIP holds each attempt of each student under a safe name, with an index", async () => {
  const { instructor, courseId, assignmentId, itemId } = await newCourse({
    assignment: { title: "../HW: 1", dueAt: "2020-01-01T12:00" },
  });
  const regex = await createProblem(instructor, courseId, assignmentId, {
    title: "CON",
    kind: "construct",
    spec: { preset: "describe", answer: "regex", alphabet: ["0"], key: { regex: "0*" } },
    points: 1,
  });
  const zoe = await enrol(courseId, "student", { id: "m1", name: "=Zoë/..\\李" });
  const namesake = await enrol(courseId, "student", { id: "m2", name: "ZOË 李" });
  await hand(zoe, itemId, ONE_SLIP);
  for (const who of [zoe, namesake, instructor]) await hand(who, itemId, RIGHT);
  await hand(zoe, regex.id, { regex: "ε + 00*" });
  await db().member.update({ where: { id: "m2" }, data: { droppedAt: new Date() } });

  const { name, pieces } = await exportSubmissions(instructor, courseId, assignmentId);
  const files = unzipSync(await buffer(pieces));
  const paths = Object.keys(files);
  expect([name, ...paths]).toEqual([
    "hw-1-submissions.zip",
    "01-hw-1/01-ends-with-01/zoë-李_attempt-1.jff",
    "01-hw-1/01-ends-with-01/zoë-李_attempt-2.jff",
    "01-hw-1/01-ends-with-01/zoë-李-2_attempt-1.jff",
    "01-hw-1/02-con/zoë-李_attempt-1.txt",
    "index.csv",
  ]);
  expect(compare(readMachine(files[paths[0]]), ONE_SLIP.machine)).toEqual({ equal: true });
  expect(strFromU8(files[paths[3]])).toBe("ε + 00*\n");
  expect(authorOf(paths[2])).toEqual({ student: "zoë-李-2" });
  expect(paths.filter(paperworkAmong(paths))).toEqual(["index.csv"]);

  const index = parse(Buffer.from(files["index.csv"]), { bom: true, columns: true });
  expect(index.map(({ File }) => File)).toEqual(paths.slice(0, -1));
  expect(index.slice(1, 3)).toMatchObject([
    { Name: "'=Zoë/..\\李", Attempt: "2", Status: "graded", Score: "1", Dropped: "" },
    { Email: namesake.email, Dropped: "yes", "Days late": expect.stringMatching(/^\d{4}$/) },
  ]);
  expect(await submissionCounts(instructor, courseId)).toEqual([
    { id: assignmentId, title: "../HW: 1", submissions: 4 },
  ]);
});
