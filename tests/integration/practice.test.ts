import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { addProblems } from "@/lib/server/assignments/add-problems";
import { getPractice, gradePractice, listPractice } from "@/lib/server/work/practice/practice";
import { saveSiteOptions } from "@/lib/server/accounts/site-options";
import { stopClock } from "@/tests/support/clock";
import { newAccount, newCourse, ONE_SLIP } from "@/tests/support/course";

const choice = { slug: "ends-with-01", seed: 0 };
const tryIt = (visitor = "visitor") => gradePractice(visitor, choice, { answer: ONE_SLIP });
const isListed = async () => JSON.stringify(await listPractice()).includes('"ends-with-01"');

test("practice is graded, rate-limited and not stored", async () => {
  stopClock();
  for (let count = 0; count < 120; count++)
    expect((await tryIt("busy")).feedback.witness).toBe("011");
  await expect(tryIt("busy")).rejects.toMatchObject({ code: "rate-limited" });
  expect(await db().submission.count()).toBe(0);
});

test("a problem is withheld while anybody can still earn marks for it", async () => {
  const { instructor, student, courseId, assignmentId, changeAssignment } = await newCourse();
  await addProblems(instructor, courseId, assignmentId, {
    problems: [`library:${choice.slug}`],
    points: 5,
  });
  expect(await isListed()).toBe(false);
  await expect(tryIt()).rejects.toMatchObject({ code: "not-found" });
  for (const slug of ["table-ends-with-01", "repair-ends-with-01"]) {
    await expect(getPractice({ slug, seed: 0 }), slug).rejects.toMatchObject({ code: "not-found" });
  }
  expect((await getPractice({ slug: "decimals", seed: 0 })).kind).toBe("construct");

  await changeAssignment({ closesAt: "2020-01-01T00:00" });
  expect(await isListed()).toBe(true);
  await db().extension.create({
    data: { assignmentId, memberId: student.memberId, closesAt: new Date("2999-01-01") },
  });
  expect(await isListed()).toBe(false);
  await changeAssignment({ isPractice: true });
  expect(await isListed()).toBe(true);
});

test("an administrator can turn practice off", async () => {
  await saveSiteOptions(await newAccount({ isAdministrator: true }), {
    practiceOn: false,
    playgroundOn: true,
  });
  for (const call of [listPractice, tryIt, () => getPractice(choice)]) {
    await expect(call()).rejects.toMatchObject({ code: "not-found" });
  }
});
