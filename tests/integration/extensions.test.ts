import { afterEach, expect, test, vi } from "vitest";
import { deleteAssignment } from "@/lib/server/assignments/delete-assignment";
import { excuseAssignment, removeExcuse } from "@/lib/server/grades/gradebook/excuses";
import { setItemAttempts } from "@/lib/server/assignments/assignment-items";
import { saveDeadlineRules } from "@/lib/server/assignments/deadline-rules";
import {
  changeExtension,
  removeExtension,
  saveExtension,
} from "@/lib/server/assignments/extensions";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";
import { listExtensions } from "@/lib/server/assignments/list-extensions";
import { db } from "@/lib/server/base/db";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getSolution } from "@/lib/server/work/exercise/get-solution";
import { moveWork } from "@/lib/server/courses/people/move-work";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";

const TERMS = {
  dueAt: "2025-10-30T20:00",
  closesAt: "2025-11-01T20:00",
  latePercentPerDay: 10,
  maxAttempts: 1,
};
const LATE = new Date("2025-10-31T21:00-04:00");

async function setUp(assignment = TERMS) {
  const course = await newCourse({ assignment });
  const { instructor, student, courseId, assignmentId, itemId } = course;
  const { memberId } = student;
  return {
    ...course,
    target: { memberId, assignmentId },
    extend: (input) => saveExtension(instructor, courseId, assignmentId, { memberId, ...input }),
    withdraw: () => removeExtension(instructor, courseId, assignmentId, { memberId }),
    listed: async () => (await listExtensions(instructor, courseId, assignmentId)).extensions,
    send: async (answer, receivedAt = LATE, who = student) =>
      (await submit(who, itemId, { answer, receivedAt })).report,
  };
}

afterEach(() => vi.unstubAllEnvs());

test("an extension granted afterwards removes the penalty everywhere, until it is withdrawn", async () => {
  const course = await setUp();
  const { student, courseId } = course;
  const { id } = await course.send(RIGHT);
  expect((await gradeEverywhere(course)).points).toBe(8);
  await course.extend({ dueAt: "2025-10-31T21:00" });
  expect((await gradeEverywhere(course)).points).toBe(10);
  expect(await getSubmission(student, id)).toMatchObject({ latePercent: 0, points: 10 });
  expect(await listAssignments(student, courseId)).toMatchObject([
    { extended: true, dueAt: LATE.toISOString() },
  ]);
  await course.withdraw();
  expect((await gradeEverywhere(course)).points).toBe(8);
  expect(await listAssignments(student, courseId)).toMatchObject([{ extended: false }]);
});

test("a section's extension reopens it for that section alone, and attempts add up", async () => {
  const course = await setUp();
  const inLab = await enrol(course.courseId, "student", { section: "Lab 1" });
  const afterClosing = new Date("2025-11-03T12:00Z");
  await course.extend({
    memberId: null,
    section: "Lab 1",
    closesAt: "2025-11-04T20:00",
    extraAttempts: 1,
  });
  await course.extend({ memberId: inLab.memberId, extraAttempts: 1 });
  await expect(course.send(RIGHT, afterClosing)).rejects.toMatchObject({ code: "closed" });
  for (const answer of [ONE_SLIP, RIGHT, ONE_SLIP]) await course.send(answer, afterClosing, inLab);
  await expect(course.send(RIGHT, afterClosing, inLab)).rejects.toMatchObject({
    code: "no-attempts-left",
  });
  expect((await gradeEverywhere(course, inLab)).points).toBe(6);
});

test("a second extension adds to the first, also at once, and only a change takes back", async () => {
  const course = await setUp();
  const { instructor, student, courseId, assignmentId } = course;
  await course.extend({ dueAt: "2025-11-05T20:00" });
  await Promise.all([course.extend({ extraAttempts: 1 }), course.extend({ extraAttempts: 2 })]);
  await course.extend({ dueAt: "2025-11-03T20:00" });
  expect(await course.listed()).toMatchObject([
    { fields: { dueAt: "2025-11-05T20:00", extraAttempts: 3 } },
  ]);
  await changeExtension(instructor, courseId, assignmentId, {
    memberId: student.memberId,
    extraAttempts: 1,
  });
  expect(await course.listed()).toMatchObject([{ fields: { dueAt: "", extraAttempts: 1 } }]);
});

test("a student in two sections has the extension of either, which a TA may be allowed to give", async () => {
  const course = await setUp();
  const { instructor, courseId, assignmentId } = course;
  const inBoth = await enrol(courseId, "student", { section: "Lab 1 and Lab 2" });
  const ta = await enrol(courseId, "ta");
  const give = () =>
    saveExtension(ta, courseId, assignmentId, { section: "Lab 2", dueAt: "2025-11-01T10:00" });
  await expect(give()).rejects.toMatchObject({ code: "forbidden" });
  await saveDeadlineRules(instructor, courseId, { tasMayExtend: true });
  await give();
  await course.send(RIGHT, LATE, inBoth);
  expect((await gradeEverywhere(course, inBoth)).points).toBe(10);
});

test("an item's own cap holds where the assignment has none, and can be extended", async () => {
  const course = await setUp({});
  await setItemAttempts(course.instructor, course.courseId, course.itemId, { maxAttempts: 1 });
  await course.send(ONE_SLIP);
  await expect(course.send(RIGHT)).rejects.toMatchObject({ code: "no-attempts-left" });
  await course.extend({ extraAttempts: 1 });
  expect((await course.send(RIGHT)).correct).toBe(true);
});

test("its times are on the course's clock whatever the server's zone, and saving twice moves nothing", async () => {
  const course = await setUp();
  let fields = { dueAt: "2025-11-02T01:30" };
  for (const zone of ["Asia/Tokyo", "America/New_York", "Pacific/Honolulu"]) {
    vi.stubEnv("TZ", zone);
    await course.changeAssignment({});
    await course.extend({ dueAt: fields.dueAt });
    const [listed, ...others] = await course.listed();
    expect([listed.terms.dueAt, others]).toEqual([new Date("2025-11-02T01:30-05:00"), []]);
    const { dueAt } = await db().assignment.findUnique({ where: { id: course.assignmentId } });
    expect(dueAt).toEqual(new Date("2025-10-30T20:00-04:00"));
    fields = listed.fields;
  }
});

test("one that would change nothing is refused with its cause", async () => {
  const course = await setUp();
  const refused = (input, cell) =>
    expect(course.extend(input), JSON.stringify(input)).rejects.toMatchObject({
      code: "invalid",
      details: cell ? { problems: [{ cell }] } : {},
    });
  await refused({});
  await refused({ dueAt: "2025-10-29T20:00" }, "dueAt");
  await refused({ dueAt: "2025-11-31T20:00" }, "dueAt");
  await refused({ dueAt: "2025-11-09T20:00", closesAt: "2025-11-08T20:00" }, "closesAt");
  await refused({ extraAttempts: -1 }, "extraAttempts");
  await refused({ memberId: null, extraAttempts: 1 }, "holder");
  await refused({ memberId: null, section: "Nowhere", extraAttempts: 1 }, "holder");
  await course.changeAssignment({ dueAt: null, maxAttempts: null });
  await refused({ dueAt: "2025-11-09T20:00" }, "dueAt");
  await refused({ extraAttempts: 1 }, "extraAttempts");
  expect(await course.listed()).toEqual([]);
});

test("an extension and an excuse leave each other alone, also at once and through a merge", async () => {
  const course = await setUp();
  const { instructor, courseId, target } = course;
  await course.send(RIGHT);
  const excuse = (whom = target) => excuseAssignment(instructor, courseId, whom, { reason: "Ill" });
  await Promise.all([course.extend({ dueAt: "2025-11-01T10:00" }), excuse()]);
  expect(await gradeEverywhere(course)).toEqual({ status: "excused" });
  await removeExcuse(instructor, courseId, target);
  expect((await gradeEverywhere(course)).points).toBe(10);

  const { memberId } = await enrol(courseId);
  await excuse({ ...target, memberId });
  await db().$transaction((transaction) => moveWork(transaction, memberId, target.memberId));
  await course.withdraw();
  expect([await gradeEverywhere(course), await course.listed()]).toEqual([
    { status: "excused" },
    [],
  ]);
});

test("solutions open by their setting, and never before an exam's marks", async () => {
  const course = await setUp({ ...TERMS, solutionsOpen: "afterClosing" });
  const { student, itemId } = course;
  const afterClosing = new Date("2025-11-03");
  await expect(getSolution(student, itemId, LATE)).rejects.toMatchObject({ code: "forbidden" });
  expect((await getSolution(student, itemId, afterClosing)).answer).toBeDefined();
  await course.extend({
    memberId: (await enrol(course.courseId)).memberId,
    dueAt: "2025-11-09T20:00",
  });
  expect((await getItem(student, itemId, afterClosing)).standing.solutionOpen).toBe(false);
  for (const [changes, cell] of [
    [{ closesAt: null }, "closesAt"],
    [{ feedbackLevel: "receipt", solutionsOpen: "whenFinished" }, "solutionsOpen"],
  ]) {
    await expect(course.changeAssignment(changes)).rejects.toMatchObject({
      details: { problems: [{ cell }] },
    });
  }
});

test("an assignment can be deleted only while it has no work", async () => {
  const [used, unused] = [await setUp(), await setUp()];
  const remove = ({ instructor, courseId, assignmentId }) =>
    deleteAssignment(instructor, courseId, assignmentId);
  await used.send(RIGHT);
  await expect(remove(used)).rejects.toMatchObject({ code: "conflict" });
  await unused.extend({ extraAttempts: 1 });
  await remove(unused);
  expect(await listAssignments(unused.instructor, unused.courseId)).toEqual([]);
  expect(await db().problem.count({ where: { courseId: unused.courseId } })).toBe(1);
});
