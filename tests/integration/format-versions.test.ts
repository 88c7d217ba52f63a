import { expect, test } from "vitest";
import { db, dbPool } from "@/lib/server/base/db";
import { getDraft } from "@/lib/server/work/exercise/drafts";
import { gradeJob } from "@/lib/server/work/grading/grade-job";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { newCourse, RIGHT } from "@/tests/support/course";

const NEWER = "saved by a newer version of Statecraft";

async function submitted() {
  const course = await newCourse();
  const input = { answer: RIGHT, receivedAt: new Date() };
  return { ...course, id: (await submit(course.student, course.itemId, input)).report.id };
}

test.each([
  ["Submission", "id = $1"],
  ["Revision", `id = (SELECT "revisionId" FROM "Submission" WHERE id = $1)`],
])("with a newer %s, an answer waits and gets no mark", async (table, where) => {
  const { student, id } = await submitted();
  await db().result.deleteMany({ where: { submissionId: id } });
  await dbPool().query(`UPDATE "${table}" SET "formatVersion" = 2 WHERE ${where}`, [id]);
  await expect(gradeJob({ id, lane: "quick" })).rejects.toThrow(NEWER);
  await expect(getSubmission(student, id)).rejects.toThrow(NEWER);
  expect(await db().result.count({ where: { submissionId: id } })).toBe(0);
});

test("a newer result and a newer draft are refused", async () => {
  const { student, itemId, id } = await submitted();
  await db().result.updateMany({ where: { submissionId: id }, data: { formatVersion: 2 } });
  await expect(getSubmission(student, id)).rejects.toThrow(NEWER);
  const draft = { answer: "{}", lineage: [], savedAt: new Date(), formatVersion: 2 };
  await db().draft.createMany({ data: { memberId: student.memberId, itemId, ...draft } });
  await expect(getDraft(student, itemId)).rejects.toThrow(NEWER);
});

test("a formatVersion inside an answer is only data", async () => {
  const { id } = await submitted();
  const answer = { formatVersion: 9 };
  expect(await db().submission.update({ where: { id }, data: { answer } })).toMatchObject({
    answer,
  });
});
