import { expect, test } from "vitest";
import { getAssignmentSettings } from "@/lib/server/assignments/assignment-settings";
import { db } from "@/lib/server/base/db";
import { newCourse } from "@/tests/support/course";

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
