import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { respondTo } from "@/lib/server/work/marking/respond";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, ONE_SLIP } from "@/tests/support/course";

async function setUp() {
  const { instructor, student, courseId, itemId } = await newCourse();
  const ids: string[] = [];
  for (const who of [student, await enrol(courseId, "student")]) {
    ids.push((await submit(who, itemId, { answer: ONE_SLIP, receivedAt: new Date() })).report.id);
  }
  const colleague = await enrol(courseId, "ta");
  return {
    ids,
    markFirst: () => markSubmission(colleague, courseId, ids[0], { percent: 90, replaces: null }),
    markGroup: (input) =>
      respondTo(instructor, courseId, { submissionIds: ids, replaces: [], ...input }),
    seen: async () => (await getInsight(instructor, courseId, itemId)).groups[0].staffMarks,
    scores: () => Promise.all(ids.map(async (id) => (await getSubmission(instructor, id)).score)),
  };
}

test("a group mark replaces only marks that were seen, and records each earlier score", async () => {
  const { ids, markFirst, markGroup, seen, scores } = await setUp();
  const replaces = await seen();
  await markFirst();
  const before = await scores();
  await expect(markGroup({ percent: 40, comment: "Close", replaces })).rejects.toThrow(
    "Somebody has marked 1 of these 2 answers",
  );
  expect(await scores()).toEqual(before);
  expect(await db().comment.count({ where: { submissionId: { in: ids } } })).toBe(0);

  await markGroup({ percent: 40, replaces: await seen() });
  expect(await scores()).toEqual([0.4, 0.4]);
  for (const [index, subjectId] of ids.entries()) {
    const entry = await db().auditEntry.findFirst({
      where: { subjectId },
      orderBy: { id: "desc" },
    });
    expect(entry.details).toMatchObject({ from: before[index], to: 0.4 });
  }
});

test("of marks given at the same moment, exactly one is stored", async () => {
  const { ids, markFirst, markGroup } = await setUp();
  const outcomes = await Promise.allSettled([
    markGroup({ percent: 10 }),
    markGroup({ percent: 20, submissionIds: ids.toReversed() }),
    markFirst(),
  ]);
  const refused = outcomes.filter((one) => one.status === "rejected");
  expect(refused.map(({ reason }) => reason.code)).toEqual(["conflict", "conflict"]);
  expect(await db().result.count({ where: { submissionId: ids[0], graderVersion: null } })).toBe(1);
});
