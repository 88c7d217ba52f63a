import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { ensureDemo } from "@/lib/server/site/demo/ensure-demo";
import { logTo } from "@/lib/server/base/log";
import { enqueueMail } from "@/lib/server/accounts/mail-job";
import { saveFailures } from "@/lib/server/site/status/failures";
import { getSiteStatus } from "@/lib/server/site/status/site-status";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newAccount, newCourse, RIGHT } from "@/tests/support/course";

const minutesAgo = (minutes) => new Date(Date.now() - minutes * 60_000);

test("the status counts what waits, and how long grading took", async () => {
  const administrator = await newAccount({ isAdministrator: true });
  await ensureDemo();
  const { instructor, courseId, itemId } = await newCourse();
  await expect(getSiteStatus(instructor)).rejects.toThrow("Only an administrator");
  expect(await getSiteStatus(administrator)).toMatchObject({
    ungraded: { count: 0, oldestSeconds: 0 },
    queues: [],
    gradingTimes: [{ graded: 0, medianMs: null }, {}, {}],
  });

  for (const [minutes, ms] of [
    [5, 10],
    [5, 20],
    [5, 900],
    [300, 5000],
    [10, null],
  ]) {
    const receivedAt = minutesAgo(minutes);
    const { report } = await submit(await enrol(courseId), itemId, { answer: RIGHT, receivedAt });
    const where = { submissionId: report.id };
    if (ms === null) await db().result.deleteMany({ where });
    else await db().result.updateMany({ where, data: { createdAt: new Date(+receivedAt + ms) } });
  }
  await enqueueMail(
    db(),
    ["a", "b", "c"].map((resetFor) => ({ resetFor })),
  );
  await db().$executeRaw`
    UPDATE graphile_worker._private_jobs SET attempts = max_attempts WHERE key = 'mail:a'`;

  const { ungraded, queues, gradingTimes } = await getSiteStatus(administrator);
  expect(ungraded.count).toBe(1);
  expect(ungraded.oldestSeconds).toBeGreaterThan(590);
  expect(queues.find(({ task }) => task === "mail")).toMatchObject({
    due: 2,
    givenUp: 1,
    running: 0,
  });
  expect(gradingTimes).toMatchObject([
    { hours: 1, graded: 3, medianMs: 20, p95Ms: 900, longestMs: 900 },
    { hours: 24, graded: 4, longestMs: 5000 },
    { hours: 168, graded: 4 },
  ]);
});

test("failures add up in the database, also those from while it refused them", async () => {
  const log = logTo({ write() {} });
  const err = Object.assign(new Error("about ada@example.edu"), { code: "ECONNREFUSED" });
  log.error({ err }, "A request failed");
  await saveFailures();
  await db().$executeRaw`ALTER TABLE "Failure" RENAME TO "Away"`;
  log.error({ err }, "A request failed");
  log.info("All is well");
  await saveFailures();
  await db().$executeRaw`ALTER TABLE "Away" RENAME TO "Failure"`;
  const { failures } = await getSiteStatus(await newAccount({ isAdministrator: true }));
  expect(failures).toMatchObject([{ summary: "A request failed (ECONNREFUSED)", count: 2 }]);
});
