import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { moveStudents } from "@/lib/server/assignments/groups/staff-groups";
import { setMarksReleased } from "@/lib/server/assignments/release-marks";
import { db } from "@/lib/server/base/db";
import { excuseAssignment } from "@/lib/server/grades/gradebook/excuses";
import { removeOverride, setOverride } from "@/lib/server/grades/gradebook/overrides";
import { queueRounds } from "@/lib/server/lms/grades/grade-queue";
import { gradeRound } from "@/lib/server/lms/grades/round";
import { sendAgain, sendingStatus } from "@/lib/server/lms/grades/sending-status";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { launch, registeredLms, somebody, tiedCourse } from "@/tests/support/lms/launch";

const [MINUTE, DAY] = [60_000, 86_400_000];
let canvas, moodle;
beforeAll(async () => {
  [canvas, moodle] = [await registeredLms("canvas"), await registeredLms("moodle")];
});
afterEach(() => {
  vi.useRealTimers();
  for (const lms of [canvas, moodle]) delete lms.intercept;
});
afterAll(() => [canvas, moodle].forEach((lms) => lms.stop()));

const wait = (ms) => vi.setSystemTime(Date.now() + ms);

/** What a worker does until it has nothing left, so a round runs only if the watch queues it. */
async function work(tieId) {
  for (let rounds = 0; ; rounds++) {
    await db().ltiCourse.update({ where: { id: tieId }, data: { pausedUntil: new Date(0) } });
    await queueRounds();
    const taken = await db().$executeRaw`
      DELETE FROM graphile_worker._private_jobs WHERE key = ${`lms-grades:${tieId}`}`;
    if (taken === 0) return rounds;
    await gradeRound({ tieId });
  }
}

async function launchedCourse(lms, options) {
  const course = await tiedCourse(lms, options);
  const { instructor, courseId, itemId, tieId, link } = course;
  const person = somebody();
  const { account } = await launch(lms, { ...course, person });
  const { id: memberId } = await db().member.findFirst({ where: { accountId: account.id } });
  await work(tieId);
  return {
    ...{ ...course, person, memberId },
    send: async (answer, receivedAt = new Date()) =>
      (await submit(account, itemId, { answer, receivedAt })).report.id,
    override: (points) =>
      setOverride(instructor, courseId, { memberId, itemId }, { points, reason: "Why" }),
    /** The points in the LMS, once the worker has done what it would. */
    inLms: () =>
      work(tieId).then(() =>
        link.grades.has(person.sub) ? link.grades.get(person.sub).share * 10 : undefined,
      ),
    line: async () => (await sendingStatus(instructor, courseId))[0].lines[0],
  };
}

test.each(["canvas", "moodle"])(
  "each change of a grade reaches %s by itself, once",
  async (manner) => {
    const lms = { canvas, moodle }[manner];
    const assignment = { dueAt: "2026-03-01T07:00", latePercentPerDay: 50 };
    const course = await launchedCourse(lms, { assignment });
    const { instructor, courseId, assignmentId, itemId, memberId, send, override, inLms } = course;
    expect(await inLms()).toBeUndefined();
    const receivedAt = new Date("2026-03-01T13:00:00Z");
    const submission = await send(RIGHT, receivedAt);
    expect(await inLms()).toBe(5);
    await send(ONE_SLIP);
    await saveExtension(instructor, courseId, assignmentId, {
      memberId,
      dueAt: "2026-03-02T07:00",
    });
    expect(await inLms()).toBe(10);
    await markSubmission(instructor, courseId, submission, { percent: 80, comment: "" });
    expect(await inLms()).toBe(8);
    await override(0);
    expect(await inLms()).toBe(0);
    await removeOverride(instructor, courseId, { memberId, itemId });
    expect(await inLms()).toBe(8);
    expect(await work(course.tieId)).toBe(0);

    await excuseAssignment(instructor, courseId, { memberId, assignmentId }, { reason: "Ill" });
    expect(await inLms()).toBe(8);
    expect(await course.line()).toMatchObject({ state: "withdrawn", score: { points: 8 } });
    expect(lms.posts.filter(({ link }) => link === course.link)).toHaveLength(5);
    expect(lms.stale).toEqual([]);
    expect(course.link.grades.get(course.person.sub)).toMatchObject({
      attempts: 1,
      submittedAt: receivedAt.toISOString(),
    });
  },
);

test("hidden marks stay here, until the clock or the instructor releases them", async () => {
  const closesAt = new Date(Date.now() + DAY).toISOString().slice(0, 16);
  const exam = await launchedCourse(canvas, {
    assignment: { feedbackLevel: "receipt", closesAt },
    course: { timeZone: "UTC" },
  });
  const held = await launchedCourse(canvas, { assignment: { marksRelease: "byHand" } });
  for (const { send, override, inLms, line } of [exam, held]) {
    await send(RIGHT);
    await override(7);
    expect([await inLms(), (await line()).state]).toEqual([undefined, "hidden"]);
  }
  await setMarksReleased(held.instructor, held.courseId, held.assignmentId, true);
  expect(await held.inLms()).toBe(7);
  vi.setSystemTime(Date.parse(`${closesAt}Z`) - 1000);
  expect(await exam.inLms()).toBeUndefined();
  wait(2000);
  expect(await exam.inLms()).toBe(7);
});

test("work that is not marked sends nothing, and a change that leaves no trace is found in time", async () => {
  const { send, inLms, line } = await launchedCourse(moodle);
  const where = { submissionId: await send(RIGHT) };
  await db().result.updateMany({ where, data: { outcome: "limit", score: null } });
  expect([await inLms(), (await line()).state]).toEqual([undefined, "unmarked"]);
  wait(2 * MINUTE);
  await inLms();
  await db().result.updateMany({ where, data: { outcome: "graded", score: 0.5 } });
  wait(15 * MINUTE);
  expect(await inLms()).toBe(5);
});

test("a refusal is shown, retried for days and given up, and staff can send again", async () => {
  const { instructor, courseId, assignmentId, tieId, link, ...course } =
    await launchedCourse(canvas);
  link.unpublished = true;
  await course.override(4);
  for (const days of [0, 3, 3]) {
    wait(days * DAY);
    expect(await course.inLms()).toBeUndefined();
    expect(await course.line()).toMatchObject({
      state: "waiting",
      error: "The LMS answered 422: “This assignment is still unpublished”.",
    });
  }
  wait(2 * DAY);
  await course.inLms();
  link.unpublished = false;
  wait(DAY);
  expect([await course.inLms(), (await course.line()).state]).toEqual([undefined, "failed"]);
  await sendAgain(instructor, courseId, { tieId });
  expect([await course.inLms(), (await course.line()).state]).toEqual([4, "sent"]);
  link.grades.clear();
  await sendAgain(instructor, courseId, { tieId, assignmentId });
  expect(await course.inLms()).toBe(4);
});

test("a post whose reply is lost counts as made, so a grade that goes back is sent again", async () => {
  const { override, inLms } = await launchedCourse(moodle);
  await override(4);
  await inLms();
  moodle.intercept = async (_, usual) => (await usual()) && { status: 504 };
  await override(9);
  expect(await inLms()).toBe(9);
  delete moodle.intercept;
  await override(4);
  expect(await inLms()).toBe(4);
});

test("the LMS is asked for a column and a student that no launch has named", async () => {
  const course = await tiedCourse(moodle);
  const { instructor, courseId, itemId, tieId, context, link } = course;
  await launch(moodle, { context, person: somebody() });
  const absent = await enrol(courseId, "student", { login: "absent" });
  moodle.people = [somebody({ login: "absent" })];
  for (const student of [absent, course.student]) {
    await submit(student, itemId, { answer: RIGHT, receivedAt: new Date() });
  }
  await work(tieId);
  expect([...link.grades]).toMatchObject([[moodle.people[0].sub, { share: 1 }]]);
  const [{ lines }] = await sendingStatus(instructor, courseId);
  expect(lines.map(({ state }) => state).sort()).toEqual(["sent", "unknown-student"]);
});

test("a partner's hand-in reaches the LMS for the whole group", async () => {
  const course = await launchedCourse(canvas, { assignment: { groupSize: 2 } });
  const { instructor, courseId, assignmentId, itemId, memberId, inLms } = course;
  const partner = await enrol(courseId);
  const memberIds = [memberId, partner.memberId];
  await moveStudents(instructor, { courseId, assignmentId }, { group: "A", memberIds });
  expect(await inLms()).toBeUndefined();
  await submit(partner, itemId, { answer: RIGHT, receivedAt: new Date() });
  expect(await inLms()).toBe(10);
});

test("a partner's answer that came too late for a student does not date their grade", async () => {
  const assignment = { groupSize: 2, closesAt: "2026-03-01T07:00" };
  const course = await launchedCourse(canvas, { assignment });
  const { instructor, courseId, assignmentId, itemId, memberId, link, person } = course;
  const partner = await enrol(courseId);
  const memberIds = [memberId, partner.memberId];
  await moveStudents(instructor, { courseId, assignmentId }, { group: "A", memberIds });
  const extension = { memberId: partner.memberId, closesAt: "2026-03-03T07:00" };
  await saveExtension(instructor, courseId, assignmentId, extension);
  const inTime = new Date("2026-02-28T12:00:00Z");
  await course.send(ONE_SLIP, inTime);
  await submit(partner, itemId, { answer: RIGHT, receivedAt: new Date("2026-03-02T12:00:00Z") });
  expect(await course.inLms()).toBeLessThan(10);
  expect(link.grades.get(person.sub).submittedAt).toBe(inTime.toISOString());
});

test("a late answer that earns less than an earlier one does not make the grade look late", async () => {
  const assignment = { dueAt: "2026-03-01T07:00", latePercentPerDay: 50 };
  const { instructor, courseId, link, person, send, inLms } = await launchedCourse(canvas, {
    assignment,
  });
  const inTime = new Date("2026-02-28T12:00:00Z");
  await markSubmission(instructor, courseId, await send(ONE_SLIP, inTime), { percent: 80 });
  await send(RIGHT, new Date("2026-03-01T13:00:00Z"));
  expect(await inLms()).toBe(8);
  expect(link.grades.get(person.sub).submittedAt).toBe(inTime.toISOString());
});
