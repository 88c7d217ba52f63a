import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { getAssignmentSettings } from "@/lib/server/assignments/assignment-settings";
import { db } from "@/lib/server/db";
import { getGradebook } from "@/lib/server/gradebook/get-gradebook";
import { gradebookCsv } from "@/lib/server/gradebook/gradebook-csv";
import { submit } from "@/lib/server/submissions/submit";
import { enrol, newCourse, RIGHT } from "@/tests/support/course";

test("the CSV has a row for each current student, and text stays text", async () => {
  const { instructor, student, courseId, itemId } = await newCourse({
    assignment: { title: "=HW" },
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
  for (const who of [student, instructor])
    await submit(who, itemId, { answer: RIGHT, receivedAt: new Date() });

  expect(parse(gradebookCsv(await getGradebook(instructor, courseId)), { bom: true })).toEqual([
    ["Name", "Email", "Login", "Student ID", "LMS ID", "Section", "'=HW (10)", "Total"],
    ["'=1+1", odd.email, "", "007", "", 'A, "late"', "", ""],
    [student.name, student.email, "", "", "", "", "10", "10"],
    ["Zoë", excused.email, "", "", "", "", "excused", "excused"],
  ]);
});

test("a deadline is on the course's clock, saving twice does not move it, and each save is audited", async () => {
  const { instructor, courseId, assignmentId, changeAssignment } = await newCourse({
    assignment: { dueAt: "2026-11-01T01:30" },
  });
  await changeAssignment(await getAssignmentSettings(instructor, courseId, assignmentId));
  const { dueAt } = await db().assignment.findUnique({ where: { id: assignmentId } });
  expect(dueAt).toEqual(new Date("2026-11-01T01:30-05:00"));
  expect(await db().auditEntry.count({ where: { subjectId: assignmentId } })).toBe(2);
  await expect(changeAssignment({ dueAt: "2026-02-30T10:00" })).rejects.toMatchObject({
    details: { problems: [{ cell: "dueAt" }] },
  });
});
