import { randomUUID } from "node:crypto";
import { rm } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/server/base/db";
import { adoptSettings, settings } from "@/lib/server/base/settings";
import { startWorker } from "@/lib/server/site/worker";
import { runningServer } from "@/lib/server/site/runtime/postgres-cluster";
import { storedSecret } from "@/lib/server/site/runtime/stored-secret";
import { submit } from "@/lib/server/work/submissions/submit";
import { newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { enrolCrowd, renamed, sendAnswer, unsettled } from "@/tests/support/crowd";
import { joinDatabase, SECRET } from "@/tests/support/join-database";
import { startSite, statecraft, temporaryFolder } from "@/tests/support/site";

const PATIENTLY = { timeout: 90_000, interval: 100 };
const MOST_ANSWERS = 3000;

/** Keeps each student sending new answers, and each answer again under its key until it is stored. */
function keepSending(students, deliver) {
  const sent = [];
  const refusals = [];
  let going = true;
  async function work(student) {
    while (going && sent.length < MOST_ANSWERS) {
      const [key, correct] = [randomUUID(), sent.length % 2 === 0];
      const entry = { student, key, correct, answer: renamed(correct ? RIGHT : ONE_SLIP, key) };
      const giveUpAt = Date.now() + PATIENTLY.timeout;
      while (!(entry.id = await deliver(entry, refusals)) && Date.now() < giveUpAt)
        await sleep(100);
      sent.push(entry);
    }
  }
  const working = Promise.all(students.map(work));
  onTestFinished(() => void (going = false));
  return {
    refusals,
    /** Resolves once answers are being acknowledged. */
    async flowing() {
      const before = sent.length;
      await vi.waitFor(() => expect(sent.length).toBeGreaterThan(before + 24), PATIENTLY);
    },
    async stop() {
      going = false;
      await working;
      return sent;
    },
  };
}

async function expectEachGradedOnce(sent, itemId) {
  const ids = sent.map(({ id }) => id);
  await vi.waitFor(async () => expect(await unsettled(ids)).toEqual([]), {
    ...PATIENTLY,
    interval: 500,
  });
  const stored = await db().submission.findMany({ where: { itemId }, include: { results: true } });
  expect(new Map(stored.map(({ id, results }) => [id, results.map((one) => one.correct)]))).toEqual(
    new Map(sent.map(({ id, correct }) => [id, [correct]])),
  );
}

// Side by side they would share this process's database, so the one on the file's own comes first.
test("a grading thread that dies in the middle of load loses nothing", async () => {
  // A fast machine would reach the limit before the thread is killed.
  adoptSettings({ ...settings(), submissionsPerMinute: 0 });
  const { courseId, itemId } = await newCourse();
  const statuses = new Set();
  const load = keepSending(await enrolCrowd(courseId, 12), async ({ student, answer, key }) => {
    // Long enough ago for the worker to take over at once.
    const receivedAt = new Date(Date.now() - 60_000);
    const { report } = await submit(student, itemId, { answer, receivedAt, idempotencyKey: key });
    statuses.add(report.status);
    return report.id;
  });
  const quickLane = () => globalThis[Symbol.for("statecraft.grading-pool")].get("quick");
  while (!statuses.has("pending")) {
    await load.flowing();
    await vi.waitUntil(() => quickLane().queueSize > 0, { ...PATIENTLY, interval: 1 });
    await Promise.all(quickLane().threads.map((thread) => thread.terminate()));
  }
  await load.flowing();
  const sent = await load.stop();

  const worker = await startWorker();
  await expectEachGradedOnce(sent, itemId).finally(() => worker.stop());
});

test("the worker, the server and Postgres are each killed in the middle of load", async () => {
  const folder = await temporaryFolder();
  const environment = {
    STATECRAFT_DATA: folder,
    STATECRAFT_SECRET: SECRET,
    STATECRAFT_SUBMISSIONS_PER_MINUTE: "0",
  };
  let site = await startSite(environment, "--no-demo");
  const worker = statecraft(["worker"], environment);
  // Not through openEmbeddedPostgres, which would start Postgres again in the site's stead.
  const password = await storedSecret(folder, "database-password");
  const { port } = await runningServer(folder);
  const leave = await joinDatabase(`postgres://statecraft:${password}@127.0.0.1:${port}/postgres`);
  onTestFinished(async () => {
    await Promise.all([leave(), worker.stop()]);
    await site.stop();
    await rm(folder, { recursive: true });
  });
  await worker.running();

  const { courseId, itemId } = await newCourse();
  const { url } = site;
  const deliver = async ({ student, answer, key }, refusals) => {
    const { verdict, status, headers } = await sendAnswer(url, student, itemId, answer, key);
    if (!verdict) refusals.push(status === 503 && headers["retry-after"] ? "try again" : status);
    return verdict?.id;
  };
  const load = keepSending(await enrolCrowd(courseId, 12), deliver);

  await load.flowing();
  await site.stop("SIGKILL");
  site = await startSite({ ...environment, PORT: site.port }, "--no-demo");
  await load.flowing();
  await worker.stop("SIGKILL");
  await load.flowing();
  process.kill((await runningServer(folder)).pid, "SIGKILL");
  await vi.waitUntil(() => site.output.stderr.includes("started again"), PATIENTLY);
  await load.flowing();
  const sent = await load.stop();

  expect(load.refusals).toContain(0);
  expect(load.refusals.filter((one) => one !== 0 && one !== "try again")).toEqual([]);
  for (const entry of sent.filter((_, i) => i % 10 === 0)) {
    expect(await deliver(entry, [])).toBe(entry.id);
  }
  await expectEachGradedOnce(sent, itemId);
});
