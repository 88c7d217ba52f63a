import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/server/base/db";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { accessItem } from "@/lib/server/work/items/item-access";
import { gradeJob } from "@/lib/server/work/grading/grade-job";
import { enqueueGrading } from "@/lib/server/work/grading/grading-queue";
import { startWorker } from "@/lib/server/site/worker";
import { settings } from "@/lib/server/base/settings";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { storeSubmission } from "@/lib/server/work/submissions/store-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { newCourse, RIGHT } from "@/tests/support/course";
import { whileWaitingFor } from "@/tests/support/locks";
import { statecraft } from "@/tests/support/site";

/** Leaves things as a crash between storing and grading would. */
async function storeUngraded({ student, itemId }) {
  const receivedAt = new Date(Date.now() - 60_000);
  const access = await accessItem(student, itemId, receivedAt);
  const { submission } = await storeSubmission(access, {
    answer: RIGHT,
    variantId: null,
    receivedAt,
  });
  return submission.id;
}

const standing = async ({ student, itemId }) => (await getItem(student, itemId)).standing;
const grade = (id) => gradeJob({ id, lane: "quick" });

test("the worker grades what a crash left, with no job, a spent one or a stuck one", async () => {
  const courses = [await newCourse(), await newCourse(), await newCourse()];
  const [, spent, stuck] = await Promise.all(courses.map(storeUngraded));
  await enqueueGrading([spent, stuck], "slow");
  await db().$executeRaw`
    UPDATE graphile_worker._private_jobs SET attempts = max_attempts
    WHERE key = 'grade:' || ${spent}::text`;
  await db().$executeRaw`
    UPDATE graphile_worker._private_jobs SET locked_at = now() - interval '10 minutes', locked_by = 'killed'
    WHERE key = 'grade:' || ${stuck}::text`;
  expect((await standing(courses[0])).grade).toEqual({ status: "pending" });

  const worker = await startWorker();
  try {
    for (const course of courses) {
      await vi.waitFor(async () => expect((await standing(course)).grade.points).toBe(10), {
        timeout: 60_000,
        interval: 250,
      });
    }
  } finally {
    await worker.stop();
  }
});

test("a job that a stop waited for leaves the queue", async () => {
  const id = await storeUngraded(await newCourse());
  let starting, stopping;
  await whileWaitingFor(
    "Submission",
    id,
    () => (starting = startWorker()),
    async () => void (stopping = (await starting).stop()),
  );
  await stopping;
  expect(
    await db().$queryRaw`SELECT id FROM graphile_worker.jobs WHERE key = 'grade:' || ${id}::text`,
  ).toEqual([]);
});

test("the worker outlives a connection that breaks as a job ends", async () => {
  await db().$executeRaw`
    CREATE FUNCTION hang_up() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(9); END'`;
  await db().$executeRaw`
    CREATE TRIGGER hang_up BEFORE DELETE ON graphile_worker._private_jobs
    EXECUTE FUNCTION hang_up()`;
  await storeUngraded(await newCourse());
  const { databaseUrl, secret } = settings();
  const worker = statecraft(["worker"], { DATABASE_URL: databaseUrl, STATECRAFT_SECRET: secret });
  onTestFinished(async () => {
    await worker.stop();
    await db().$executeRaw`DROP FUNCTION hang_up CASCADE`;
  });
  await vi.waitUntil(() => worker.output.stderr.includes("57P01"), { timeout: 60_000 });
  expect(await worker.stop()).toMatchObject({ code: 0 });
});

test("behind an ungraded answer, a hard one goes to the queue and a quick one does not", async () => {
  const course = await newCourse();
  const send = async (answer) =>
    (await submit(course.student, course.itemId, { answer, receivedAt: new Date() })).report;
  const states = Array.from({ length: 1500 }, (_, i) => `q${i}`);
  const transitions = states.flatMap((state, i) => [
    [state, "0", states[(i + 1) % states.length]],
    [state, "1", states[(2 * i) % states.length]],
  ]);
  const machine = { alphabet: ["0", "1"], states, start: ["q0"], accept: ["q7"], transitions };
  await storeUngraded(course);
  const hard = await send({ machine });
  expect([hard.status, (await send(RIGHT)).status]).toEqual(["pending", "graded"]);
  await gradeJob({ id: hard.id, lane: "slow" });
  expect((await standing(course)).attempts[1]).toMatchObject({ id: hard.id, correct: false });
});

test("grading twice leaves one result", async () => {
  const id = await storeUngraded(await newCourse());
  await Promise.all([grade(id), grade(id)]);
  await grade(id);
  expect(await db().result.count({ where: { submissionId: id } })).toBe(1);
});

test("a broken key is never a zero: the attempt comes back, and staff mark it", async () => {
  const course = await newCourse({ assignment: { maxAttempts: 1 } });
  const { instructor, courseId, itemId } = course;
  const id = await storeUngraded(course);
  const { revision } = await accessItem(instructor, itemId, new Date());
  const setSpec = (spec) => db().revision.update({ where: { id: revision.id }, data: { spec } });
  await setSpec({});
  await grade(id);
  await setSpec(revision.spec);
  expect(await standing(course)).toMatchObject({ attemptsLeft: 1, grade: { status: "pending" } });

  const queue = async () => (await listSubmissions(instructor, courseId, { toMark: true })).rows;
  expect(await queue()).toMatchObject([{ id, status: "limit" }]);
  await markSubmission(instructor, courseId, id, { percent: 70, comment: "Nearly." });
  expect(await queue()).toEqual([]);
  expect(await standing(course)).toMatchObject({
    grade: { points: 7 },
    attempts: [{ comment: "Nearly." }],
  });
  expect(await db().auditEntry.count({ where: { subjectId: id, action: "submission.mark" } })).toBe(
    1,
  );
});
