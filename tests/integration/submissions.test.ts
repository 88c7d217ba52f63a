import { describe, expect, test } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";
import { saveCourse } from "@/lib/server/courses/course-settings";
import { db } from "@/lib/server/base/db";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getSolution } from "@/lib/server/work/exercise/get-solution";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { stopClock } from "@/tests/support/clock";
import { CONVERSION, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";

async function send({ student, itemId }, answer, more = {}) {
  return (await submit(student, itemId, { answer, receivedAt: new Date(), ...more })).report;
}

const stored = ({ itemId }) => db().submission.count({ where: { itemId } });
const withMachine = (changes) => ({ machine: { ...RIGHT.machine, ...changes } });
const withMove = (...move) => withMachine({ transitions: [...RIGHT.machine.transitions, move] });
const distinct = (n) => withMachine({ states: [...RIGHT.machine.states, `spare${n}`] });

test("a slip gets its witness and part of the marks, and mending it gets them all", async () => {
  const course = await newCourse();
  const wrong = await send(course, ONE_SLIP);
  expect(wrong).toMatchObject({
    status: "graded",
    correct: false,
    feedback: { witness: "011", shouldAccept: false },
  });
  expect(wrong.score).toBeGreaterThan(0.3);
  expect(wrong.score).toBeLessThanOrEqual(0.8);
  expect(await send(course, RIGHT)).toMatchObject({
    correct: true,
    score: 1,
    points: 10,
    number: 2,
  });
  expect(await getSubmission(course.student, wrong.id)).toMatchObject({
    ...wrong,
    answer: ONE_SLIP,
  });
});

describe("a bad answer is named, not stored, and costs no attempt", () => {
  test.each([
    ["two moves", withMove("B", "0", "F"), { code: "two-moves", state: "B", symbol: "0" }],
    ["an ε-move", withMove("E", "", "F"), { code: "epsilon-move", state: "E" }],
    ["no start", withMachine({ start: [] }), { code: "no-start" }],
    [
      "a foreign symbol",
      withMove("F", "2", "F"),
      { code: "foreign-symbol", state: "F", symbol: "2" },
    ],
    ["a NUL", distinct("\0"), { message: expect.stringContaining("NUL") }],
    ["no machine", { machine: "{" }, { message: expect.any(String) }],
  ])("%s", async (_name, answer, problem) => {
    const course = await newCourse({ assignment: { maxAttempts: 1 } });
    await expect(send(course, answer)).rejects.toMatchObject({
      code: "invalid",
      details: { problems: expect.arrayContaining([expect.objectContaining(problem)]) },
    });
    expect(await stored(course)).toBe(0);
    expect((await send(course, RIGHT)).correct).toBe(true);
  });
});

describe("attempts", () => {
  test("of many at once, only one takes the last", async () => {
    const course = await newCourse({ assignment: { maxAttempts: 1 } });
    const outcomes = await Promise.allSettled(
      [1, 2, 3, 4, 5, 6].map((n) => send(course, distinct(n))),
    );
    expect(outcomes.map(({ reason }) => reason?.code ?? "taken").sort()).toEqual([
      ...Array(5).fill("no-attempts-left"),
      "taken",
    ]);
    expect(await stored(course)).toBe(1);
  });

  test("the same answer again takes none, even with its states moved about", async () => {
    const course = await newCourse({ assignment: { maxAttempts: 1 } });
    const { id } = await send(course, RIGHT);
    const moved = withMachine({ layout: { states: [{ name: "B", x: 1, y: 2 }] } });
    expect((await send(course, moved)).id).toBe(id);
  });

  test("the same expression in another dialect is another answer", async () => {
    const key = { regex: "0+1" };
    const spec = { preset: "describe", answer: "regex", alphabet: ["0", "1"], key };
    const course = await newCourse({ problem: { ...CONVERSION, statement: "One symbol.", spec } });
    async function sendIn(dialect) {
      const notation = { ...DEFAULT_NOTATION, dialect };
      const settings = { title: "Sample course", timeZone: "UTC", notation };
      await saveCourse(course.instructor, course.courseId, settings);
      return (await send(course, key)).correct;
    }
    expect([await sendIn("posix"), await sendIn("textbook")]).toEqual([false, true]);
  });

  test("a retry with its key gets the first submission, also after others and after closing", async () => {
    const course = await newCourse();
    const key = { idempotencyKey: "k" };
    const [first, twin] = await Promise.all([
      send(course, ONE_SLIP, key),
      send(course, ONE_SLIP, key),
    ]);
    await send(course, RIGHT);
    await course.changeAssignment({ closesAt: "2020-01-01T00:00" });
    expect([twin.id, (await send(course, ONE_SLIP, key)).id]).toEqual([first.id, first.id]);
    await expect(send(course, distinct(1), key)).rejects.toMatchObject({ code: "conflict" });
    expect(await stored(course)).toBe(2);
  });

  test("an answer to a page that is out of date takes none", async () => {
    const course = await newCourse();
    await expect(send(course, RIGHT, { fingerprint: "old" })).rejects.toMatchObject({
      code: "conflict",
    });
    const { fingerprint } = await getItem(course.student, course.itemId);
    expect((await send(course, RIGHT, { fingerprint })).number).toBe(1);
  });

  test("an account may submit 30 times a minute", async () => {
    const course = await newCourse();
    stopClock();
    for (let count = 0; count < 30; count++) await send(course, RIGHT);
    await expect(send(course, RIGHT)).rejects.toMatchObject({
      code: "rate-limited",
      details: { retryAfterSeconds: expect.any(Number) },
    });
  });
});

describe("deadlines", () => {
  const assignment = {
    dueAt: "2025-11-01T20:00",
    closesAt: "2025-11-05T20:00",
    latePercentPerDay: 10,
  };

  test("the receipt time decides, the warning equals the charge, and moving the deadline lifts it", async () => {
    const course = await newCourse({ assignment });
    const receivedAt = new Date("2025-11-02T19:30-05:00");
    expect((await getItem(course.student, course.itemId, receivedAt)).standing.latePercent).toBe(
      10,
    );
    expect(await send(course, RIGHT, { receivedAt })).toMatchObject({ latePercent: 10, points: 9 });
    await course.changeAssignment({ dueAt: "2025-11-03T20:00" });
    const { rows } = await getGradebook(course.instructor, course.courseId);
    expect(rows[0].total.grade.points).toBe(10);
  });

  test("the closing moment itself is in time", async () => {
    const course = await newCourse({ assignment });
    const closesAt = new Date("2025-11-05T20:00-05:00");
    await expect(
      send(course, RIGHT, { receivedAt: new Date(+closesAt + 1) }),
    ).rejects.toMatchObject({ code: "closed" });
    expect((await send(course, RIGHT, { receivedAt: closesAt })).status).toBe("graded");
  });
});

describe("nothing above the feedback level is sent", () => {
  const WITNESS = ["scoring", "shouldAccept", "summary", "witness"];

  test.each([
    ["receipt", []],
    ["verdict", ["scoring"]],
    ["witness", WITNESS],
    ["diagnosis", [...WITNESS, "diagnosis"]],
    ["repair", [...WITNESS, "diagnosis", "repair"]],
  ])("%s", async (feedbackLevel, fields) => {
    const course = await newCourse({ assignment: { feedbackLevel, closesAt: "2999-01-01T00:00" } });
    const { student, itemId } = course;
    const report = await send(course, ONE_SLIP);
    const { standing } = await getItem(student, itemId);
    for (const { feedback } of [
      report,
      await getSubmission(student, report.id),
      ...standing.attempts,
    ]) {
      expect(Object.keys(feedback).sort()).toEqual(fields.toSorted());
    }
    await expect(getSolution(student, itemId)).rejects.toMatchObject({ code: "forbidden" });
  });

  test("an exam hides marks everywhere until it closes", async () => {
    const course = await newCourse({
      assignment: { feedbackLevel: "receipt", closesAt: "2999-01-01T00:00" },
    });
    const { student, itemId, courseId } = course;
    expect(await send(course, RIGHT)).toMatchObject({ correct: null, score: null, points: null });
    expect((await getItem(student, itemId)).standing.grade).toEqual({ status: "pending" });
    expect((await listAssignments(student, courseId))[0].grade).toEqual({ status: "pending" });
    const afterwards = await getItem(student, itemId, new Date("3000-01-01"));
    expect(afterwards.standing.grade.points).toBe(10);
  });
});
