import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { getClassProgress } from "@/lib/server/grades/gradebook/class-progress";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { setDropped } from "@/lib/server/courses/people/members";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { getMarkingQueue, nextToMark } from "@/lib/server/work/marking/marking-queue";
import { respondTo } from "@/lib/server/work/marking/respond";
import { getStaffNotes, removeComment } from "@/lib/server/work/marking/staff-notes";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol, newCourse, RIGHT } from "@/tests/support/course";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";
import { PROOF } from "@/tests/support/proof";

async function setUp(assignment = {}) {
  const course = await newCourse({ problem: PROOF, assignment });
  const { instructor, courseId } = course;
  let minute = 0;
  return {
    ...course,
    async send(who, answer = { text: `Proof ${minute}` }, itemId = course.itemId) {
      const receivedAt = new Date(Date.UTC(2025, 0, 2, 0, ++minute));
      return (await submit(who, itemId, { answer, receivedAt })).report.id;
    },
    queue: async () =>
      (await listSubmissions(instructor, courseId, { toMark: true })).rows.map(({ id }) => id),
    next: (id) => nextToMark(instructor, courseId, id),
    mark: (id, input = { percent: 100 }) => markSubmission(instructor, courseId, id, input),
  };
}

test("the queue goes problem by problem, comes back to what was skipped, and ends", async () => {
  const course = await setUp();
  const { instructor, student, courseId, assignmentId } = course;
  const { id: itemId } = await createProblem(instructor, courseId, assignmentId, CONVERSION);
  const large = await course.send(student, RIGHT, itemId);
  await db().result.updateMany({
    where: { submissionId: large },
    data: { outcome: "limit", score: null, correct: null },
  });
  const [classmate, dropped] = [await enrol(courseId), await enrol(courseId)];
  const [first, second] = [await course.send(student), await course.send(classmate)];
  for (const who of [instructor, dropped]) await course.send(who);
  await setDropped(instructor, courseId, dropped.memberId, true);
  const whole = (await getClassProgress(instructor, courseId)).on(assignmentId);
  expect(whole).toEqual({ students: 2, submitted: 2, toMark: 3, firstToMark: first });
  const part = (await getClassProgress(instructor, courseId, assignmentId)).on(itemId);
  expect(part).toEqual({ students: 2, submitted: 1, toMark: 1, firstToMark: large });

  expect(await course.queue()).toEqual([first, second, large]);
  expect(await getMarkingQueue(instructor, courseId)).toMatchObject([
    { problem: "Complements", count: 2, firstId: first },
    { problem: "Ends with 01", count: 1, firstId: large },
  ]);
  for (const [id, nextId, others] of [
    [second, large, 2],
    [large, first, 1],
    [first, null, 0],
  ]) {
    await course.mark(id);
    expect(await course.next(id)).toEqual({ nextId, others });
  }
  expect(await course.queue()).toEqual([]);
});

test("where the last attempt counts only that one waits, and its mark gets the late penalty", async () => {
  const course = await setUp({ dueAt: "2025-01-01T12:00", latePercentPerDay: 25 });
  const ids = [await course.send(course.student), await course.send(course.student)];
  expect(await course.queue()).toEqual(ids);
  await course.changeAssignment({ countedAttempt: "last" });
  expect(await course.queue()).toEqual([ids[1]]);
  const { rows } = await listSubmissions(course.instructor, course.courseId);
  expect(rows.filter(({ replaced }) => replaced).map(({ id }) => id)).toEqual([ids[0]]);
  expect(await gradeEverywhere(course)).toEqual({ status: "pending" });
  await course.mark(ids[1]);
  expect((await getInsight(course.instructor, course.courseId, course.itemId)).solved).toBe(1);
  expect(await gradeEverywhere(course)).toEqual({
    status: "graded",
    points: 6,
    provisional: false,
  });
});

test("of two markers at once, the second is told, and may replace the mark after seeing it", async () => {
  const course = await setUp();
  const id = await course.send(course.student);
  const outcomes = await Promise.allSettled(
    [10, 20].map((percent) => course.mark(id, { percent, replaces: null })),
  );
  expect(outcomes.map(({ reason }) => reason?.code ?? "saved").sort()).toEqual([
    "conflict",
    "saved",
  ]);
  const { mark } = await getStaffNotes(course.instructor, course.courseId, id);
  await course.mark(id, { percent: 50, replaces: mark.id });
  expect((await gradeEverywhere(course)).points).toBe(4);
});

test("a comment stays apart from a mark's own, and can be taken back", async () => {
  const course = await setUp();
  const { instructor, student, courseId } = course;
  const id = await course.send(student);
  await respondTo(instructor, courseId, { submissionIds: [id], comment: "See me." });
  expect(await course.queue()).toEqual([id]);
  await course.mark(id, { percent: 50, comment: "Half of it." });
  const { mark, comments } = await getStaffNotes(instructor, courseId, id);
  expect([mark.text, comments[0].author]).toEqual(["Half of it.", "Sample Instructor"]);
  expect((await getSubmission(student, id)).comment).toBe("Half of it.\n\nSee me.");
  await removeComment(instructor, courseId, id, comments[0].id);
  expect((await getSubmission(student, id)).comment).toBe("Half of it.");
});
