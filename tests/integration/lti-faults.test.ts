import { expect, onTestFinished, test, vi } from "vitest";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { db } from "@/lib/server/base/db";
import { settings } from "@/lib/server/base/settings";
import { setOverride } from "@/lib/server/grades/gradebook/overrides";
import { CONVERSION } from "@/tests/support/course";
import { columnAddress } from "@/tests/support/lms/claims";
import { linkTo, registeredLms, tiedCourse } from "@/tests/support/lms/launch";
import { statecraft } from "@/tests/support/site";

const [STUDENTS, ASSIGNMENTS, KILLED_AT] = [500, 4, 700];

/** A grade for each student in each column. A student's id here is their id in the LMS too. */
async function gradedClass(lms) {
  const course = await tiedCourse(lms);
  const { instructor, courseId, tieId, context } = course;
  const ids = Array.from({ length: STUDENTS }, (_, n) => `student-${n}`);
  await db().member.createMany({
    data: ids.map((id) => ({ id, courseId, name: id, role: "student" })),
  });
  await db().ltiMember.createMany({ data: ids.map((id) => ({ tieId, sub: id, memberId: id })) });
  const cells = [];
  for (let n = 0; n < ASSIGNMENTS; n++) {
    const { id } = await saveAssignment(instructor, courseId, null, {
      title: `${n}`,
      published: true,
    });
    const { id: itemId } = await createProblem(instructor, courseId, id, CONVERSION);
    const link = linkTo(lms, context, id);
    await db().ltiColumn.create({
      data: { tieId, assignmentId: id, url: columnAddress(lms, link) },
    });
    cells.push(...ids.map((memberId, row) => ({ link, memberId, itemId, points: (row + n) % 5 })));
  }
  await db().override.createMany({
    data: cells.map(({ memberId, itemId, points }) => ({ memberId, itemId, points, reason: "" })),
  });
  return { ...course, cells };
}

test("2,000 grades arrive through throttling and a killed worker, none lost or out of order", async () => {
  const lms = await registeredLms("moodle");
  onTestFinished(lms.stop);
  const { instructor, courseId, tieId, cells } = await gradedClass(lms);
  const { databaseUrl, secret } = settings();
  function startWorker() {
    const worker = statecraft(["worker"], { DATABASE_URL: databaseUrl, STATECRAFT_SECRET: secret });
    onTestFinished(() => worker.stop());
    return worker;
  }

  const first = startWorker();
  const throttles = new Map([
    [300, { status: 429, headers: { "retry-after": "1" } }],
    [1500, { status: 403, html: "403 Forbidden (Rate Limit Exceeded)" }],
  ]);
  let calls = 0;
  lms.intercept = async (url, usual) => {
    if (!url.pathname.endsWith("/scores")) return undefined;
    const call = ++calls;
    const reply = throttles.get(call - (call % 10)) ?? usual();
    // The LMS has this score, and the worker never hears so.
    if (call === KILLED_AT) await first.stop("SIGKILL");
    return reply;
  };
  await first.ended;

  // Among these are the scores that were on their way.
  for (const { link, userId } of lms.posts.slice(-20)) {
    const cell = cells.find((one) => one.link === link && one.memberId === userId);
    const { memberId, itemId } = cell;
    cell.points += 5;
    await setOverride(
      instructor,
      courseId,
      { memberId, itemId },
      { points: cell.points, reason: "Raised" },
    );
  }
  // The dead worker's turn runs out.
  await db().ltiCourse.update({ where: { id: tieId }, data: { pausedUntil: new Date() } });
  startWorker();
  startWorker();
  const lost = () =>
    cells.filter(({ link, memberId, points }) => link.grades.get(memberId)?.share !== points / 10);
  await vi.waitFor(() => expect(lost().length).toBe(0), { timeout: 240_000, interval: 250 });

  expect(lms.stale).toEqual([]);
  const highest = new Map();
  for (const { link, userId, scoreGiven } of lms.posts) {
    expect(scoreGiven).toBeGreaterThanOrEqual(highest.get(`${link.id} ${userId}`) ?? 0);
    highest.set(`${link.id} ${userId}`, scoreGiven);
  }
  expect(highest.size).toBe(2000);
  expect(calls - lms.posts.length).toBe(20);
}, 300_000);
