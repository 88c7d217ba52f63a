import { expect, test } from "vitest";
import { saveAccommodation } from "@/lib/server/assignments/accommodations";
import { addTimeFor, addTimeForAll } from "@/lib/server/assignments/add-time";
import { copyCourse } from "@/lib/server/assignments/copy-course";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { setMarksReleased } from "@/lib/server/assignments/release-marks";
import { db } from "@/lib/server/base/db";
import { moveWork } from "@/lib/server/courses/people/move-work";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { getAssignment } from "@/lib/server/grades/gradebook/list-assignments";
import { getDraft, saveDraft } from "@/lib/server/work/exercise/drafts";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { openItem } from "@/lib/server/work/exercise/open-item";
import { gradeJob } from "@/lib/server/work/grading/grade-job";
import { collectDrafts } from "@/lib/server/work/quizzes/collect-drafts";
import { finishQuiz, startQuiz } from "@/lib/server/work/quizzes/sittings";
import { watchQuiz } from "@/lib/server/work/quizzes/watch-quiz";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";

const time = (clock) => new Date(`2025-10-06T${clock}-04:00`);
const QUIZ = {
  isQuiz: true,
  opensAt: "2025-10-06T10:00",
  closesAt: "2025-10-06T12:00",
  timeLimitMinutes: 30,
};
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code });

async function setUp(settings = {}) {
  const course = await newCourse({ assignment: { ...QUIZ, ...settings } });
  const { student, courseId, assignmentId, itemId } = course;
  let sequence = 0;
  return {
    ...course,
    start: (clock, who = student, code = null) =>
      startQuiz(who, courseId, assignmentId, code, time(clock)),
    draft: (answer, clock, who = student) =>
      saveDraft(
        who,
        itemId,
        { answer, lineage: [{ writer: "tab", sequence: ++sequence }] },
        time(clock),
      ),
    send: (answer, clock, who = student) =>
      submit(who, itemId, { answer, receivedAt: time(clock) }),
    seen: (clock, who = student) => getAssignment(who, courseId, assignmentId, time(clock)),
    /** Whether each of the student's submissions is right, once the worker has looked at that time. */
    async handedIn(clock, { memberId } = student) {
      await collectDrafts(time(clock));
      const query = { where: { memberId }, include: { results: true }, orderBy: { number: "asc" } };
      for (const { id } of await db().submission.findMany(query))
        await gradeJob({ id, lane: "quick" });
      return (await db().submission.findMany(query)).map(({ results }) => results[0].correct);
    },
  };
}

test("no problem is reached before the start, which needs the window and the code", async () => {
  const quiz = await setUp({ accessCode: "Blue Heron" });
  const { student, itemId } = quiz;
  await refused(quiz.start("09:59", student, "Blue Heron"), "closed");
  await refused(quiz.start("12:01", student, "Blue Heron"), "closed");
  for (const code of [null, "Heron"]) await refused(quiz.start("10:00", student, code), "invalid");
  await refused(getItem(student, itemId, time("10:01")), "not-found");
  await refused(getDraft(student, itemId), "not-found");
  await refused(quiz.send(RIGHT, "10:01"), "not-found");
  const before = await quiz.seen("10:01");
  expect(before).toMatchObject({ items: [], outOf: 10, quiz: { needsCode: true, problems: 1 } });
  expect(JSON.stringify(before)).not.toContain("Heron");

  expect(await quiz.start("10:05", student, " blueheron")).toEqual({ itemId });
  await quiz.start("10:20");
  const { standing } = await getItem(student, itemId, time("10:25"));
  expect(standing.quiz).toEqual({ msLeft: 10 * 60_000 });
  await quiz.send(ONE_SLIP, "10:35:00.000");
  await refused(quiz.send(RIGHT, "10:35:00.001"), "closed");
});

test("a right draft earns its marks, however long after the end the worker looks", async () => {
  const quiz = await setUp();
  await quiz.start("10:00");
  await quiz.send(ONE_SLIP, "10:10");
  await quiz.draft(RIGHT, "10:29");
  expect(await quiz.handedIn("10:30")).toEqual([false]);
  await refused(quiz.draft(ONE_SLIP, "10:30:01"), "closed");
  await Promise.all([collectDrafts(time("23:00")), collectDrafts(time("23:00"))]);
  expect(await quiz.handedIn("23:01")).toEqual([false, true]);
  expect((await gradeEverywhere(quiz)).points).toBe(10);
});

test("a draft stays if it is malformed, old, a repeat or past the last attempt", async () => {
  const quiz = await setUp({ maxAttempts: 2, timeLimitMinutes: null });
  const cases = [
    [[], { machine: { ...RIGHT.machine, start: [] } }, "10:20", []],
    [[], { regex: "\0" }, "10:20", []],
    [[ONE_SLIP], RIGHT, "10:05", [false]],
    [[RIGHT], RIGHT, "10:20", [true]],
    [[RIGHT, ONE_SLIP], RIGHT, "10:20", [true, false]],
    [[], RIGHT, "11:59", [true]],
  ];
  for (const [sent, draft, savedAt, expected] of cases) {
    const who = await enrol(quiz.courseId);
    await quiz.start("10:00", who);
    for (const answer of sent) await quiz.send(answer, "10:10", who);
    await quiz.draft(draft, savedAt, who);
    expect(await quiz.handedIn("12:01", who)).toEqual(expected);
  }
  expect(await db().draft.count({ where: { itemId: quiz.itemId, awaitsHandIn: true } })).toBe(0);
});

test("staff watch, and add time for all or for one, also after the end", async () => {
  const quiz = await setUp();
  const { instructor, student, courseId, assignmentId } = quiz;
  const early = await enrol(courseId, "student", { name: "Early" });
  await enrol(courseId, "student", { name: "Absent" });
  const states = async (clock) =>
    (await watchQuiz(instructor, courseId, assignmentId, time(clock))).sitters.map(
      (one) => one.state,
    );
  for (const who of [student, early]) await quiz.start("10:00", who);
  await quiz.draft(RIGHT, "10:05", early);
  await finishQuiz(early, courseId, assignmentId, time("10:06"));
  expect(await db().submission.count({ where: { memberId: early.memberId } })).toBe(1);

  await quiz.draft(ONE_SLIP, "10:20");
  await addTimeForAll(instructor, courseId, assignmentId, { minutes: 10 });
  await refused(addTimeForAll(instructor, courseId, assignmentId, { minutes: -11 }), "invalid");
  expect(await states("10:35")).toEqual(["notStarted", "finished", "working"]);
  expect(await quiz.handedIn("10:35")).toEqual([]);
  expect(await quiz.handedIn("10:41")).toEqual([false]);

  const target = { assignmentId, memberId: student.memberId };
  await addTimeFor(instructor, courseId, target, { minutes: 5 }, time("13:00"));
  expect((await quiz.seen("13:00")).closesAt).toBe(time("13:05").toISOString());
  await quiz.draft(RIGHT, "13:04");
  expect(await quiz.handedIn("13:06")).toEqual([false, true]);
});

test("marks wait for an accommodation and for a make-up, unless the instructor says", async () => {
  const quiz = await setUp();
  const { instructor, student, courseId, assignmentId, itemId } = quiz;
  const [slow, ill] = [await enrol(courseId), await enrol(courseId)];
  await saveAccommodation(instructor, courseId, slow.memberId, { timeFactor: 2 });
  await quiz.start("10:00");
  expect((await quiz.send(RIGHT, "10:10")).report).toMatchObject({ correct: null, points: null });
  async function shown(clock) {
    const { standing } = await getItem(student, itemId, time(clock));
    expect((await quiz.seen(clock)).grade).toEqual(standing.grade);
    return standing.attempts[0].points;
  }
  expect([await shown("11:00"), await shown("12:30"), await shown("12:31")]).toEqual([
    null,
    null,
    10,
  ]);
  expect(await quiz.seen("10:00", ill)).toMatchObject({
    accommodated: false,
    quiz: { limitMinutes: 30 },
  });

  const makeUp = {
    memberId: ill.memberId,
    opensAt: "2025-10-06T17:00",
    closesAt: "2025-10-06T18:00",
  };
  await saveExtension(instructor, courseId, assignmentId, makeUp);
  await refused(quiz.start("10:00", ill), "closed");
  expect(await shown("13:00")).toBeNull();
  await setMarksReleased(instructor, courseId, assignmentId, true);
  await quiz.changeAssignment({ title: "Renamed" });
  expect(await shown("13:00")).toBe(10);
  await quiz.start("17:00", ill);
  expect((await quiz.send(RIGHT, "17:10", ill)).report.correct).toBeNull();

  await addTimeForAll(instructor, courseId, assignmentId, { minutes: 1 });
  const copy = await copyCourse(instructor, courseId, { title: "Next", firstDay: "2026-10-05" });
  expect(await db().assignment.findFirst({ where: { courseId: copy.id } })).toMatchObject({
    ...{ isQuiz: true, timeLimitMinutes: 30, marksRelease: "afterEverybody" },
    ...{ marksReleased: false, addedMinutes: 0 },
  });
});

test("a student reaches, and is graded on, only the problems drawn for them", async () => {
  const quiz = await setUp({ drawCount: 2 });
  const { instructor, student, courseId, assignmentId } = quiz;
  const all = [quiz.itemId];
  while (all.length < 5)
    all.push((await createProblem(instructor, courseId, assignmentId, CONVERSION)).id);
  const starts = await Promise.all([quiz.start("10:00"), quiz.start("10:00")]);
  const drawn = (await quiz.seen("10:01")).items.map(({ id }) => id);
  expect([drawn.length, ...starts]).toEqual([2, { itemId: drawn[0] }, { itemId: drawn[0] }]);
  for (const id of all) {
    const sending = submit(student, id, { answer: RIGHT, receivedAt: time("10:02") });
    await (drawn.includes(id) ? sending : refused(sending, "not-found"));
  }
  const next = async (id) => (await getItem(student, id)).nextId;
  expect([await next(drawn[0]), await next(drawn[1])]).toEqual([drawn[1], null]);
  expect((await openItem(student, drawn[0])).steps.map(({ id }) => id)).toEqual(drawn);

  const heir = await enrol(courseId, "student", { name: "Heir" });
  await saveAccommodation(instructor, courseId, student.memberId, { timeFactor: 1.5 });
  await db().$transaction((transaction) => moveWork(transaction, student.memberId, heir.memberId));
  expect((await quiz.seen("10:03", heir)).closesAt).toBe(time("10:45").toISOString());
  expect(await getGradebook(instructor, courseId)).toMatchObject({
    assignments: [{ outOf: 20 }],
    rows: [
      { total: { outOf: 20, grade: { points: 20 } } },
      { total: { outOf: 20, grade: { status: "none" } } },
    ],
  });
});
