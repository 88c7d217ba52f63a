import { expect, test, vi } from "vitest";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { db } from "@/lib/server/base/db";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getSolution } from "@/lib/server/work/exercise/get-solution";
import { startWorker } from "@/lib/server/site/worker";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { regradeJob, requeueRegrades } from "@/lib/server/grades/regrade/regrade-job";
import {
  applyRegrade,
  discardRegrade,
  previewRegrade,
  undoRegrade,
} from "@/lib/server/grades/regrade/regrade-steps";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { respondTo } from "@/lib/server/work/marking/respond";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "@/tests/support/course";
import { whileWaitingFor } from "@/tests/support/locks";

const [WRONG_KEY, RIGHT_KEY] = ["(0+1)*1", "(0+1)*01"];
const describing = (regex) => ({
  preset: "describe",
  answer: "regex",
  alphabet: ["0", "1"],
  key: { regex },
  cap: 0,
});

async function setUp(spec = describing(WRONG_KEY), assignment = {}) {
  const problem = {
    title: "Ends with 01",
    statement: "Words that end with 01.",
    kind: "construct",
    spec,
    points: 10,
  };
  const course = await newCourse({ problem, assignment });
  const { instructor, courseId, itemId } = course;
  const target = { courseId, itemId };
  const latest = async () => (await getRegrade(instructor, target)).latest;
  const work = async () => regradeJob({ id: (await latest()).id });
  return {
    ...course,
    target,
    latest,
    work,
    async answer(name, regex, receivedAt = new Date()) {
      const student = await enrol(courseId, "student", { name });
      return {
        student,
        ...(await submit(student, itemId, { answer: { regex }, receivedAt })).report,
      };
    },
    async mend(mended = describing(RIGHT_KEY)) {
      const { problemId, newestRevision } = await getRegrade(instructor, target);
      await reviseProblem(instructor, courseId, problemId, {
        ...problem,
        spec: mended,
        basedOn: newestRevision,
      });
    },
    async regrade(neverLower = false) {
      await previewRegrade(instructor, target);
      await work();
      await applyRegrade(instructor, target, (await latest()).id, neverLower);
    },
    async points() {
      const { rows } = await getGradebook(instructor, courseId);
      return Object.fromEntries(
        rows
          .filter(({ total }) => total.grade.status === "graded")
          .map(({ student, total }) => [student.name, total.grade.points]),
      );
    },
  };
}

test("a preview runs on the queue and changes nothing; applying does what it showed", async () => {
  const course = await setUp(undefined, { dueAt: "2025-01-01T12:00", latePercentPerDay: 10 });
  const { instructor, target } = course;
  const right = await course.answer("Right", RIGHT_KEY, new Date("2025-01-01T13:00-05:00"));
  await course.answer("Lucky", WRONG_KEY, new Date("2024-12-31"));
  await course.mend();
  await previewRegrade(instructor, target);
  expect(await course.latest()).toMatchObject({ graded: 0, left: 2 });
  const worker = await startWorker();
  await vi
    .waitFor(async () => expect((await course.latest()).left).toBe(0), {
      timeout: 60_000,
      interval: 200,
    })
    .finally(() => worker.stop());

  const { id, changes } = await course.latest();
  expect(
    changes.map(({ name, before, after, afterNeverLower }) => [
      name,
      before.points,
      after.points,
      afterNeverLower.points,
    ]),
  ).toEqual([
    ["Lucky", 10, 0, 10],
    ["Right", 0, 9, 9],
  ]);
  expect(await course.points()).toEqual({ Lucky: 10, Right: 0 });
  await applyRegrade(instructor, target, id, false);
  expect(await course.points()).toEqual({ Lucky: 0, Right: 9 });
  expect(await getSubmission(right.student, right.id)).toMatchObject({
    correct: true,
    score: 1,
    revision: 2,
  });
  await expect(applyRegrade(instructor, target, id, false)).rejects.toMatchObject({
    code: "conflict",
  });

  await course.regrade();
  expect(await course.points()).toEqual({ Lucky: 0, Right: 9 });
});

test("under never lower, a kept verdict still agrees with its score and names its revision", async () => {
  const course = await setUp();
  const lucky = await course.answer("Lucky", WRONG_KEY);
  await course.answer("Right", RIGHT_KEY);
  await course.mend();
  await course.regrade(true);
  expect(await course.points()).toEqual({ Lucky: 10, Right: 10 });
  expect(await getSubmission(lucky.student, lucky.id)).toMatchObject({
    correct: true,
    score: 1,
    revision: 1,
  });
});

test("overrides and marks by staff survive, and a comment holds no mark in place", async () => {
  const course = await setUp();
  const { instructor, courseId, itemId } = course;
  const [overridden, marked, commented] = [
    await course.answer("Overridden", RIGHT_KEY),
    await course.answer("Marked", RIGHT_KEY),
    await course.answer("Commented", RIGHT_KEY),
  ];
  await db().override.create({
    data: { memberId: overridden.student.memberId, itemId, points: 3, reason: "Agreed" },
  });
  await respondTo(instructor, courseId, { submissionIds: [marked.id], percent: 50 });
  await respondTo(instructor, courseId, {
    submissionIds: [commented.id],
    comment: "We are looking into it.",
  });
  await course.mend();
  await course.regrade();
  expect(await course.points()).toEqual({ Overridden: 3, Marked: 5, Commented: 10 });
  expect((await getItem(commented.student, itemId)).standing.attempts[0].comment).toBe(
    "We are looking into it.",
  );
});

test("what arrives during the preview is caught up, and undo restores everything", async () => {
  const course = await setUp();
  const { instructor, target } = course;
  await course.answer("Before", RIGHT_KEY);
  await course.mend();
  await previewRegrade(instructor, target);
  await course.work();
  await course.answer("During", RIGHT_KEY);
  const { id } = await course.latest();
  await applyRegrade(instructor, target, id, false);
  await Promise.all([course.work(), course.work()]);
  await course.answer("After", RIGHT_KEY);
  expect(await course.points()).toEqual({ Before: 10, During: 10, After: 10 });

  await undoRegrade(instructor, target, id);
  await course.work();
  expect(await course.points()).toEqual({ Before: 0, During: 0, After: 0 });
  expect(await getRegrade(instructor, target)).toMatchObject({ revision: 1, latest: { left: 0 } });
  await course.regrade();
  expect(await course.points()).toEqual({ Before: 10, During: 10, After: 10 });
});

test("a first answer on its way while the key is mended is marked by the mended key", async () => {
  const { student, itemId, mend } = await setUp();
  const receivedAt = new Date();
  const send = () => submit(student, itemId, { answer: { regex: RIGHT_KEY }, receivedAt });
  const { report } = await whileWaitingFor("Member", student.memberId, send, () => mend());
  expect(report).toMatchObject({ correct: true, number: 1, receivedAt: receivedAt.toISOString() });
});

test("the sweep starts a regrade again only when its worker has gone", async () => {
  const course = await setUp();
  await previewRegrade(course.instructor, course.target);
  const key = `regrade:${(await course.latest()).id}`;
  async function startsAgainAfter(seconds) {
    await db().$executeRaw`
      UPDATE graphile_worker._private_jobs
      SET locked_by = 'other', locked_at = now() - make_interval(secs => ${seconds}::int)
      WHERE key = ${key}`;
    await requeueRegrades();
    const [job] = await db()
      .$queryRaw`SELECT locked_by FROM graphile_worker.jobs WHERE key = ${key}`;
    return job.locked_by === null;
  }
  expect([await startsAgainAfter(0), await startsAgainAfter(600)]).toEqual([false, true]);
});

test("a discarded preview leaves no trace in the results", async () => {
  const course = await setUp();
  const { id } = await course.answer("Right", RIGHT_KEY);
  await previewRegrade(course.instructor, course.target);
  await course.work();
  await discardRegrade(course.instructor, course.target);
  expect(await db().result.count({ where: { submissionId: id } })).toBe(1);
});

test("a variant stays the student's own, and is never graded as another", async () => {
  const spec = { preset: "convert", alphabet: ["0", "1"], variants: { states: 3 } };
  const course = await setUp(spec);
  const { student, instructor, itemId } = course;
  await course.changeAssignment({ solutionsOpen: "afterAttempt" });
  const { fingerprint } = await getItem(student, itemId);
  const nothing = { alphabet: [], states: ["q"], start: ["q"], accept: [], transitions: [] };
  await submit(student, itemId, { answer: { machine: nothing }, receivedAt: new Date() });
  await submit(student, itemId, {
    answer: (await getSolution(student, itemId)).answer,
    receivedAt: new Date(),
  });

  await course.mend({ ...spec, cap: 0.5 });
  await course.regrade();
  expect((await getItem(student, itemId)).fingerprint).toBe(fingerprint);
  expect((await course.latest()).otherVariants).toBe(0);
  await course.mend({ ...spec, variants: { states: 4 } });
  await course.regrade();
  expect((await getRegrade(instructor, course.target)).latest.otherVariants).toBe(2);
  expect(await course.points()).toEqual({ [student.name]: 10 });
});

test("wrong answers are grouped by language, and many alike put the key in doubt", async () => {
  const course = await setUp();
  const { instructor, courseId, itemId } = course;
  const alike = [RIGHT_KEY, "(1+0)*01", "(0*1*)*01", "1*0(0+11*0)*1", "01+(0+1)*01"];
  for (const [index, regex] of [...alike, "0*", WRONG_KEY].entries())
    await course.answer(`Student ${index}`, regex);

  const insight = await getInsight(instructor, courseId, itemId);
  expect(insight).toMatchObject({ students: 8, tried: 7, solved: 1, keyInDoubt: true });
  expect(
    insight.groups.map(({ students, example }) => [students.length, example.feedback.witness]),
  ).toEqual([
    [5, "1"],
    [1, ""],
  ]);
  expect(insight.scores.map(({ count }) => count)).toEqual([6, 0, 0, 0, 0, 1]);
  expect(insight.attempts.map(({ count }) => count)).toEqual([1, 7, 0, 0, 0, 0]);
  await respondTo(instructor, courseId, {
    submissionIds: insight.groups[0].submissionIds,
    percent: 70,
  });
  expect(Object.values(await course.points())).toEqual([7, 7, 7, 7, 7, 0, 10]);
});

test("an answer that the grader fails on goes to staff, and does not stall the regrade", async () => {
  const course = await setUp();
  const { id } = await course.answer("Ada", RIGHT_KEY);
  await course.mend();
  await db().submission.update({ where: { id }, data: { notation: { dialect: "unknown" } } });
  await previewRegrade(course.instructor, course.target);
  await course.work();
  expect(
    await db().result.findMany({ where: { submissionId: id, regradeId: { not: null } } }),
  ).toMatchObject([{ outcome: "limit", score: null }]);
});
