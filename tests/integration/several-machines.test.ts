import { readdir, rm } from "node:fs/promises";
import { afterAll, beforeAll, expect, inject, test, vi } from "vitest";
import { db } from "@/lib/server/base/db";
import { accessItem } from "@/lib/server/work/items/item-access";
import { enqueueGrading } from "@/lib/server/work/grading/grading-queue";
import { storeSubmission } from "@/lib/server/work/submissions/store-submission";
import { newCourse, RIGHT } from "@/tests/support/course";
import { enrolCrowd, renamed, send, sendAnswer, unsettled } from "@/tests/support/crowd";
import { emptyDatabase } from "@/tests/support/empty-database";
import { joinDatabase, SECRET } from "@/tests/support/join-database";
import { startSite, statecraft, temporaryFolder } from "@/tests/support/site";

const PER_MINUTE = 12;
const PATIENTLY = { timeout: 90_000, interval: 100 };
let folder, sites, workers;

beforeAll(async () => {
  folder = await temporaryFolder();
  const settings = {
    DATABASE_URL: await emptyDatabase(inject("postgresUrl")),
    STATECRAFT_DATA: folder,
    STATECRAFT_SECRET: SECRET,
    STATECRAFT_SUBMISSIONS_PER_MINUTE: String(PER_MINUTE),
  };
  workers = [statecraft(["worker"], settings), statecraft(["worker"], settings)];
  const working = workers.map((worker) => worker.running());
  sites = await Promise.all([startSite(settings), startSite(settings)]);
  await Promise.all(working);
  await joinDatabase(settings.DATABASE_URL);
});

afterAll(async () => {
  await Promise.all([...sites, ...workers].map((process) => process.stop()));
  await rm(folder, { recursive: true });
});

/** All at once, to each server in turn. */
async function sendToBoth(count, assignment, offer) {
  const { courseId, itemId } = await newCourse({ assignment });
  const [student] = await enrolCrowd(courseId, 1);
  const replies = await Promise.all(
    Array.from({ length: count }, (_, i) =>
      sendAnswer(sites[i % 2].url, student, itemId, ...offer(i)),
    ),
  );
  return {
    student,
    replies,
    withStatus: (code) => replies.filter(({ status }) => status === code).length,
    stored: await db().submission.count({ where: { itemId } }),
  };
}

test("started together on an empty database, they migrate once and keep nothing of their own", async () => {
  const migrations = await db()
    .$queryRaw`SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1`;
  const released = (await readdir("prisma/migrations")).filter((name) => /^\d/.test(name));
  expect(migrations.map(({ name }) => name)).toEqual(released.sort());
  expect(sites[0].student).toEqual(sites[1].student);
  expect(await readdir(folder)).toEqual([]);
});

test("a cap on attempts holds across servers", async () => {
  const { withStatus, stored } = await sendToBoth(10, { maxAttempts: 3 }, (i) => [
    renamed(RIGHT, i),
  ]);
  expect([withStatus(201), withStatus(403), stored]).toEqual([3, 7, 3]);
});

test("the rate limit holds across servers", async () => {
  const { withStatus, stored } = await sendToBoth(20, {}, (i) => [renamed(RIGHT, i)]);
  expect([withStatus(201), withStatus(429), stored]).toEqual([
    PER_MINUTE,
    20 - PER_MINUTE,
    PER_MINUTE,
  ]);
});

test("one key makes one submission, which either server shows", async () => {
  const { student, replies, stored } = await sendToBoth(8, {}, () => [RIGHT, "one key"]);
  const ids = [...new Set(replies.map(({ verdict }) => verdict.id))];
  expect([ids.length, stored]).toEqual([1, 1]);
  for (const { url } of sites) {
    const { text } = await send(`${url}/api/v1/submissions/${ids[0]}`, student);
    expect(JSON.parse(text())).toMatchObject({ status: "graded", correct: true });
  }
});

test("the workers share a backlog, and finish it when one is killed at work", async () => {
  await Promise.all(sites.map((site) => site.stop()));
  const { student, itemId } = await newCourse();
  const receivedAt = new Date(Date.now() - 60_000);
  const access = await accessItem(student, itemId, receivedAt);
  const ids = [];
  for (let i = 0; i < 80; i++) {
    const entry = { answer: renamed(RIGHT, i), variantId: null, receivedAt };
    ids.push((await storeSubmission(access, entry)).submission.id);
  }
  await enqueueGrading(ids, "quick");
  await vi.waitUntil(async () => (await unsettled(ids)).length < ids.length, {
    ...PATIENTLY,
    interval: 5,
  });
  await workers[0].stop("SIGKILL");
  await vi.waitFor(async () => expect(await unsettled(ids)).toEqual([]), {
    ...PATIENTLY,
    interval: 500,
  });
  expect(await db().result.count({ where: { submissionId: { in: ids }, correct: true } })).toBe(80);
});
