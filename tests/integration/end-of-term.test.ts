import { expect, test } from "vitest";
import { listItems } from "@/lib/server/assignments/assignment-items";
import { deleteCourse } from "@/lib/server/assignments/delete-course";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { db } from "@/lib/server/base/db";
import { setArchived } from "@/lib/server/courses/course-settings";
import { exportGrades } from "@/lib/server/grades/exports/export-grades";
import { excuseAssignment } from "@/lib/server/grades/gradebook/excuses";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { getGradebookPage } from "@/lib/server/grades/gradebook/gradebook-page";
import { setOverride } from "@/lib/server/grades/gradebook/overrides";
import { deleteProblem } from "@/lib/server/problems/delete-problem";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { startQuiz } from "@/lib/server/work/quizzes/sittings";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, RIGHT } from "@/tests/support/course";
import { plantPage } from "@/tests/support/pictures";

const CLOSED = { dueAt: "2020-01-10T12:00", closesAt: "2020-01-20T12:00", latePercentPerDay: 10 };
const DRAFT = { answer: RIGHT, lineage: [{ writer: "tab", sequence: 1 }] };
const on = (day) => ({ answer: RIGHT, receivedAt: new Date(`2020-01-${day}T16:00Z`) });

test("missing work is zero only on request, and only once it has closed for that student", async () => {
  const { instructor, courseId, assignmentId, itemId } = await newCourse({ assignment: CLOSED });
  const [done, extended, excused] = await Promise.all(
    ["Done", "Extended", "Ill"].map((name) => enrol(courseId, "student", { name })),
  );
  await submit(done, itemId, on(10));
  const more = { memberId: extended.memberId, closesAt: "2999-01-01T12:00" };
  await saveExtension(instructor, courseId, assignmentId, more);
  const target = { memberId: excused.memberId, assignmentId };
  await excuseAssignment(instructor, courseId, target, { reason: "Ill" });

  const marks = async (missing) =>
    (await getGradebook(instructor, courseId, missing)).rows.map(
      ({ total: { grade } }) => grade.points ?? grade.status,
    );
  expect(await marks()).toEqual([10, "none", "excused", "none"]);
  expect(await marks("zero")).toEqual([10, "none", "excused", 0]);
  const { bytes } = await exportGrades(instructor, courseId, "moodle", "zero");
  expect(bytes.toString().trimEnd()).toMatch(/,0\.00$/);
});

test("a quiz's draft that is still to be handed in is not a zero", async () => {
  const assignment = { isQuiz: true, closesAt: "2998-01-01T12:00" };
  const { instructor, student, courseId, assignmentId, itemId } = await newCourse({ assignment });
  await startQuiz(student, courseId, assignmentId);
  const afterwards = async () =>
    (await getGradebook(instructor, courseId, "zero", new Date("2999-01-01"))).rows[0].total.grade;
  expect(await afterwards()).toMatchObject({ points: 0 });
  await saveDraft(student, itemId, DRAFT);
  expect(await afterwards()).toEqual({ status: "none" });
});

test("the gradebook sorts by surname, flags late work, and averages over all its pages", async () => {
  const { instructor, courseId, itemId } = await newCourse({ assignment: CLOSED });
  const names = ["Zoe Adams", "Baker, Yan", "Al Cole Jr."];
  const [zoe, yan, al] = await Promise.all(
    names.map((name) => enrol(courseId, "student", { name })),
  );
  await submit(zoe, itemId, on(11));
  await submit(yan, itemId, on(10));
  await submit(yan, itemId, { ...on(12), answer: { machine: { ...RIGHT.machine, accept: [] } } });
  await setOverride(
    instructor,
    courseId,
    { memberId: al.memberId, itemId },
    { points: 2, reason: "Oral" },
  );
  const others = Array.from({ length: 50 }, (_, at) => ({
    courseId,
    role: "student",
    name: `Z${at}`,
  }));
  await db().member.createMany({ data: others });

  const { rows } = await getGradebookPage(instructor, courseId);
  expect(rows.slice(0, 3).map(({ student, marks }) => [student.name, marks[0].late])).toEqual([
    [names[0], true],
    [names[1], undefined],
    [names[2], undefined],
  ]);
  const average = { points: (9 + 10 + 2) / 3, students: 3 };
  const second = await getGradebookPage(instructor, courseId, { page: 2 });
  expect(await second.averages()).toEqual([average, average]);
  const none = await getGradebookPage(instructor, courseId, { search: "Z49" });
  expect(await none.averages()).toEqual([null, null]);
});

test("a course without work goes with all that it holds, and its people keep their accounts", async () => {
  const { instructor, student, courseId, assignmentId, itemId } = await newCourse();
  const other = await newCourse();
  await submit(instructor, itemId, { ...on(10), receivedAt: new Date(), idempotencyKey: "try" });
  await saveDraft(instructor, itemId, DRAFT);
  await plantPage({ courseId, name: "picture" });
  const members = { create: { memberId: student.memberId } };
  await db().group.create({ data: { assignmentId, name: "A", joinCode: "a", seed: 1, members } });
  const urls = { authUrl: "", tokenUrl: "", keysUrl: "" };
  const platform = { create: { name: "LMS", issuer: courseId, clientId: "1", ...urls } };
  await db().ltiCourse.create({
    data: {
      platform,
      contextId: "1",
      course: { connect: { id: courseId } },
      members: { create: { sub: "1", memberId: student.memberId } },
      columns: { create: { url: "1", assignmentId } },
    },
  });
  await setArchived(instructor, courseId, true);
  await expect(deleteCourse(student, courseId)).rejects.toMatchObject({ code: "forbidden" });

  await deleteCourse(instructor, courseId);
  expect(await db().course.count({ where: { id: courseId } })).toBe(0);
  expect(await db().account.count({ where: { id: student.id } })).toBe(1);
  expect(await listItems(other.instructor, other.courseId, other.assignmentId)).toHaveLength(1);
  const entry = await db().auditEntry.findFirst({ where: { subjectId: courseId } });
  expect(entry).toMatchObject({ action: "course.delete", actorId: instructor.id });
});

test.each([
  ["a submission", ({ student, itemId }) => submit(student, itemId, on(10))],
  ["a draft", ({ student, itemId }) => saveDraft(student, itemId, DRAFT)],
  [
    "an override",
    ({ instructor, courseId, student: { memberId }, itemId }) =>
      setOverride(instructor, courseId, { memberId, itemId }, { points: 1, reason: "Oral" }),
  ],
])("%s keeps its course and its problem", async (_, work) => {
  const course = await newCourse();
  const { instructor, courseId, assignmentId } = course;
  const [{ problemId }] = await listItems(instructor, courseId, assignmentId);
  await work(course);
  const kept = { code: "conflict" };
  await expect(deleteCourse(instructor, courseId)).rejects.toMatchObject(kept);
  await expect(deleteProblem(instructor, courseId, problemId)).rejects.toMatchObject(kept);
});

test("a problem without work is deleted from its assignments too", async () => {
  const { instructor, courseId, assignmentId } = await newCourse();
  const [{ problemId }] = await listItems(instructor, courseId, assignmentId);
  await deleteProblem(instructor, courseId, problemId);
  expect(await listItems(instructor, courseId, assignmentId)).toEqual([]);
  expect(await db().problem.count({ where: { courseId } })).toBe(0);
});
