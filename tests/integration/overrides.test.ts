import { expect, test } from "vitest";
import { excuseAssignment, removeExcuse } from "@/lib/server/grades/gradebook/excuses";
import { removeExtension, saveExtension } from "@/lib/server/assignments/extensions";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";
import { setArchived } from "@/lib/server/courses/course-settings";
import { db } from "@/lib/server/base/db";
import { getAuditTrail } from "@/lib/server/grades/gradebook/audit-trail";
import { removeOverride, setOverride } from "@/lib/server/grades/gradebook/overrides";
import { getStudentRecord } from "@/lib/server/grades/gradebook/student-record";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { respondTo } from "@/lib/server/work/marking/respond";
import { getStaffNotes } from "@/lib/server/work/marking/staff-notes";
import { submit } from "@/lib/server/work/submissions/submit";
import { tell } from "@/lib/ui/screens/grades/gradebook/audit-wording";
import { CONVERSION, enrol, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";

async function setUp(assignment = {}) {
  const course = await newCourse({ assignment });
  const { instructor, student, courseId, assignmentId, itemId } = course;
  const cell = { memberId: student.memberId, itemId };
  return {
    ...course,
    target: { memberId: student.memberId, assignmentId },
    override: (points, reason = "Agreed") =>
      setOverride(instructor, courseId, cell, { points, reason }),
    restore: () => removeOverride(instructor, courseId, cell),
    standing: async () => (await getItem(student, itemId)).standing,
    send: async (answer, who = student) =>
      (await submit(who, itemId, { answer, receivedAt: new Date() })).report,
  };
}

test("nothing, zero and excused differ everywhere, and an override stands until it is removed", async () => {
  const course = await setUp();
  expect(await gradeEverywhere(course)).toEqual({ status: "none" });
  await course.override(0, "Copied");
  const { id } = await course.send(RIGHT);
  const notes = () => getStaffNotes(course.instructor, course.courseId, id);
  expect((await notes()).setAside).toBe(true);
  expect(await gradeEverywhere(course)).toMatchObject({ status: "graded", points: 0 });
  expect((await course.standing()).staffReason).toBe("Copied");
  await course.override(null);
  expect(await gradeEverywhere(course)).toEqual({ status: "excused" });
  await course.restore();
  expect((await gradeEverywhere(course)).points).toBe(10);
  expect((await course.standing()).staffReason).toBeNull();
  expect((await notes()).setAside).toBe(false);
});

test("an override needs a reason, sensible points and a course that is not archived", async () => {
  const course = await setUp();
  for (const input of [[5, " "], [5, "a\0"], [-1], [NaN], [1.234], [undefined]]) {
    await expect(course.override(...input)).rejects.toMatchObject({ code: "invalid" });
  }
  await Promise.all([course.override(10.07), course.override(10.07)]);
  await setArchived(course.instructor, course.courseId, true);
  await expect(course.restore()).rejects.toMatchObject({ code: "closed" });
  expect((await gradeEverywhere(course)).points).toBe(10.07);
});

test("an exam keeps an override back with the other marks", async () => {
  const course = await setUp({ feedbackLevel: "receipt", closesAt: "2999-01-01T00:00" });
  await course.override(7, "Seven for the idea");
  expect(await course.standing()).toMatchObject({
    grade: { status: "pending" },
    staffReason: null,
  });
  expect((await listAssignments(course.student, course.courseId))[0].items[0].overridden).toBe(
    false,
  );
});

test("an excuse covers problems added later, and the overrides beneath it come back", async () => {
  const course = await setUp();
  const { instructor, courseId, assignmentId, target } = course;
  const record = () => getStudentRecord(instructor, courseId, target.memberId);
  await course.override(7);
  await excuseAssignment(instructor, courseId, target, { reason: "Ill" });
  await createProblem(instructor, courseId, assignmentId, CONVERSION);
  expect(await record()).toMatchObject({ grade: { status: "excused" }, outOf: 0 });
  expect((await course.standing()).staffReason).toBe("Ill");
  await removeExcuse(instructor, courseId, target);
  expect(await record()).toMatchObject({ grade: { points: 7 }, outOf: 20 });
});

test("staff trying out a student's machine change nothing", async () => {
  const course = await setUp({ maxAttempts: 2 });
  await course.send(ONE_SLIP);
  const before = await course.standing();
  for (const answer of [ONE_SLIP, RIGHT]) await course.send(answer, course.instructor);
  expect(await course.standing()).toEqual(before);
  expect(await gradeEverywhere(course)).toEqual(before.grade);
  expect((await listSubmissions(course.instructor, course.courseId)).rows).toHaveLength(1);
});

test("the history tells each change in plain words, by topic, by student and by page", async () => {
  const course = await setUp({ dueAt: "2030-01-10T20:00" });
  const { instructor, courseId, assignmentId, target } = course;
  const classmate = await enrol(courseId, "student", { section: "B" });
  const [own, theirs] = [await course.send(RIGHT), await course.send(RIGHT, classmate)];
  await course.changeAssignment({ latePercentPerDay: 5 });
  await saveExtension(instructor, courseId, assignmentId, {
    section: "B",
    dueAt: "2030-01-12T09:00",
  });
  await removeExtension(instructor, courseId, assignmentId, { section: "B" });
  await course.override(0);
  await course.override(null, "Ill");
  await course.restore();
  await markSubmission(instructor, courseId, own.id, { percent: 50 });
  await markSubmission(instructor, courseId, theirs.id, { percent: 60 });
  await respondTo(instructor, courseId, { submissionIds: [own.id, theirs.id], comment: "Tidy" });
  const told = async (query) =>
    (await getAuditTrail(instructor, courseId, query)).entries.map((entry) => {
      const { sentence, notes } = tell(entry, "America/New_York");
      return [sentence.replace("Sample Instructor ", ""), ...notes].join(" ");
    });

  expect(await told({ student: target.memberId })).toEqual([
    "commented on 2 answers to “Ends with 01” in “Homework”. Comment: “Tidy”",
    "marked Sample student’s attempt 1 at “Ends with 01” 50%, in place of 100%.",
    "removed Sample student’s excuse from “Ends with 01”.",
    "excused Sample student from “Ends with 01”. Reason: “Ill”",
    "set Sample student’s points for “Ends with 01” to 0. Reason: “Agreed”",
  ]);
  expect((await told({ topic: "deadlines" })).slice(0, 3)).toEqual([
    "removed the extension of section “B” on “Homework”.",
    "gave section “B” an extension on “Homework”. Due: Sat 12 Jan 2030, 09:00 EST",
    "saved the settings of “Homework”. Late penalty a day: 5% (was 0%)",
  ]);
  const unknown = { courseId, action: "other.change", subjectId: "", details: {} };
  await db().auditEntry.createMany({ data: Array(50).fill(unknown) });
  expect(await told({})).toEqual(Array(50).fill("The site made a change (other.change)."));
  expect((await told({ page: 2 })).at(-1)).toMatch(/^created the course/);
});
