import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { ensureDemo } from "@/lib/server/site/demo/ensure-demo";
import { SAMPLE_ANSWERS } from "@/lib/server/site/demo/sample-answers";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { gradeInThread } from "@/lib/server/work/grading/grade-answer";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { listDisputes } from "@/lib/server/work/disputes/inbox";
import { openProblems } from "@/lib/server/work/practice/open-problems";

test("a start that fails at its last step leaves nothing, and two at once make one demo", async () => {
  await db().$executeRaw`ALTER TABLE "Result" ADD CONSTRAINT broken CHECK (false)`;
  await expect(ensureDemo()).rejects.toThrow(/broken/);
  expect([await db().course.count(), await db().member.count()]).toEqual([0, 0]);
  await db().$executeRaw`ALTER TABLE "Result" DROP CONSTRAINT broken`;

  await Promise.all([ensureDemo(), ensureDemo()]);
  expect([await db().account.count(), await db().member.count()]).toEqual([2, 26]);
  const ofAccounts = { member: { accountId: { not: null } } };
  expect(await db().submission.count({ where: ofAccounts })).toBe(0);
  expect(await db().submission.count({ where: { receivedAt: { gt: new Date() } } })).toBe(0);
  expect((await openProblems()).map(({ slug }) => slug)).toContain("ends-with-01");
});

test("the sample work has the grader's marks, and gives each page something to show", async () => {
  await ensureDemo();
  const include = { revision: true, results: true };
  const distinct = await db().submission.findMany({ distinct: "answerHash", include });
  const letters = Object.values(SAMPLE_ANSWERS).flatMap(Object.keys);
  expect(distinct).toHaveLength(letters.length);
  for (const { revision, answer, notation, results } of distinct) {
    const task = { kind: revision.kind, spec: revision.spec, answer, notation };
    expect(results).toMatchObject([JSON.parse(JSON.stringify(await gradeInThread(task)))]);
  }
  const verdicts = distinct.map(({ results }) => results[0].correct);
  const count = (verdict) => verdicts.filter((other) => other === verdict).length;
  expect([true, false, null].map(count)).toEqual([12, 18, 5]);

  const instructor = await db().account.findUnique({ where: { email: "instructor@example.edu" } });
  const { rows } = await getGradebook(instructor, "demo");
  const gradesOf = (name) =>
    rows.find(({ student }) => student.name === name).marks.map(({ grade }) => grade);
  expect(gradesOf("Ada Okafor")).toMatchObject([
    { points: 10 },
    { points: 20 },
    { points: 10, provisional: true },
    { points: 20 },
    { points: 10 },
    { points: 20 },
  ]);
  expect(gradesOf("Hiro Tanaka")).toMatchObject([
    { points: 10 },
    { points: 16 },
    { status: "none" },
    { status: "none" },
    { status: "none" },
    { points: 20 },
  ]);
  expect(await db().sitting.count()).toBe(20);
  expect((await listDisputes(instructor, "demo")).rows).toMatchObject([
    { student: "Farid Haddad" },
  ]);

  const insight = await getInsight(instructor, "demo", "demo-ends-with-01");
  expect(insight.groups.map(({ students }) => students.length)).toEqual([5, 5, 3]);
  for (const slug of Object.keys(SAMPLE_ANSWERS)) {
    expect((await getInsight(instructor, "demo", `demo-${slug}`)).keyInDoubt, slug).toBe(false);
  }
});
