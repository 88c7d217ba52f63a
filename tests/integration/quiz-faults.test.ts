import { expect, onTestFinished, test, vi } from "vitest";
import { db, dbPool } from "@/lib/server/base/db";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { startQuiz } from "@/lib/server/work/quizzes/sittings";
import { newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { enrolCrowd, renamed, unsettled } from "@/tests/support/crowd";
import { serveOwnDatabase } from "@/tests/support/site";

const STUDENTS = 500;
const PATIENTLY = { timeout: 90_000, interval: 250 };
const QUIZ = { isQuiz: true, closesAt: "2999-01-01T00:00", timeLimitMinutes: 30 };

async function serve() {
  const site = await serveOwnDatabase();
  onTestFinished(() => site.stop("SIGKILL"));
  return site;
}

test("500 quizzes that end in one second are each handed in once, though the server is killed", async () => {
  const { courseId, assignmentId, itemId } = await newCourse({ assignment: QUIZ });
  const students = await enrolCrowd(courseId, STUDENTS);
  const startedAt = new Date(Date.now() - 31 * 60_000);
  const isRight = (index) => index % 2 === 0;
  await Promise.all(
    students.map(async (student, index) => {
      await startQuiz(student, courseId, assignmentId, null, startedAt);
      const answer = renamed(isRight(index) ? RIGHT : ONE_SLIP, index);
      await saveDraft(
        student,
        itemId,
        { answer, lineage: [{ writer: "tab", sequence: 1 }] },
        startedAt,
      );
    }),
  );
  const count = () => db().submission.count({ where: { itemId } });
  const waiting = () => db().draft.count({ where: { itemId, awaitsHandIn: true } });

  // These locks stop the server at the worst moment: a draft is stored, and not yet ticked off.
  const holder = await dbPool().connect();
  const BLOCKED =
    "FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))";
  try {
    const some = students.filter((_, index) => index % 50 === 0).map(({ memberId }) => memberId);
    await holder.query("BEGIN");
    await holder.query(`SELECT FROM "Draft" WHERE "memberId" = ANY($1) FOR UPDATE`, [some]);
    const first = await serve();
    const blocked = async () => (await holder.query(`SELECT pid ${BLOCKED}`)).rowCount;
    await vi.waitFor(async () => expect(await blocked()).toBeGreaterThanOrEqual(4), PATIENTLY);
    await first.stop("SIGKILL");
    await holder.query(`SELECT pg_terminate_backend(pid, 5000) ${BLOCKED}`);
  } finally {
    holder.release(true);
  }
  expect(await count()).toBeLessThan(STUDENTS);
  expect((await count()) + (await waiting())).toBeGreaterThan(STUDENTS);

  await Promise.all([serve(), serve()]);
  await vi.waitFor(async () => expect(await waiting()).toBe(0), PATIENTLY);
  const ids = (await db().submission.findMany({ where: { itemId } })).map(({ id }) => id);
  await vi.waitFor(async () => expect(await unsettled(ids)).toEqual([]), PATIENTLY);
  const stored = await db().submission.findMany({ where: { itemId }, include: { results: true } });
  expect(stored).toHaveLength(STUDENTS);
  expect(new Map(stored.map(({ memberId, results }) => [memberId, results[0].correct]))).toEqual(
    new Map(students.map(({ memberId }, index) => [memberId, isRight(index)])),
  );
}, 240_000);
