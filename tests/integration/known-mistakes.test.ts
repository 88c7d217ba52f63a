import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { addKnownMistake } from "@/lib/server/grades/insight/add-known-mistake";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { applyRegrade, previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";

const comment = "After 01, a further 1 starts afresh.";

async function setUp() {
  const { instructor, courseId, itemId } = await newCourse();
  const target = { courseId, itemId };
  async function answer(sent) {
    const student = await enrol(courseId);
    const { report } = await submit(student, itemId, { answer: sent, receivedAt: new Date() });
    return { student, ...report };
  }
  const learn = ({ id }, word = {}, actor = instructor) =>
    addKnownMistake(actor, target, { submissionId: id, comment, ...word });
  return { instructor, target, answer, learn, ...target };
}

test("later students get the instructor's words and score, and earlier results stay", async () => {
  const { instructor, courseId, itemId, answer, learn } = await setUp();
  const early = await answer(ONE_SLIP);
  await learn(early, { percent: 35 });

  expect(await answer(ONE_SLIP)).toMatchObject({ score: 0.35, feedback: { comment } });
  const kept = await getSubmission(early.student, early.id);
  expect([kept.score, kept.feedback.comment]).toEqual([early.score, undefined]);
  expect(JSON.stringify(await getItem(await enrol(courseId), itemId))).not.toContain("afresh");
  const { groups } = await getInsight(instructor, courseId, itemId);
  expect(groups).toMatchObject([{ known: { comment, score: 0.35 } }]);
  expect(await db().auditEntry.count({ where: { action: "item.revise", subjectId: itemId } })).toBe(
    1,
  );

  await learn(early, { comment: "Other words." });
  expect(await answer(ONE_SLIP)).toMatchObject({
    score: early.score,
    feedback: { comment: "Other words." },
  });
});

test("it is refused for a right answer, an assistant, another exercise and a running regrade", async () => {
  const { instructor, target, courseId, answer, learn } = await setUp();
  const wrong = await answer(ONE_SLIP);
  const revisions = await db().revision.count({ where: { problem: { courseId } } });
  await expect(learn(await answer(RIGHT))).rejects.toMatchObject({ code: "invalid" });
  await expect(learn(wrong, { percent: 100 })).rejects.toMatchObject({ code: "invalid" });
  await expect(learn(wrong, {}, await enrol(courseId, "ta"))).rejects.toMatchObject({
    code: "forbidden",
  });
  await expect(learn(await (await setUp()).answer(ONE_SLIP))).rejects.toMatchObject({
    code: "not-found",
  });
  expect(await db().revision.count({ where: { problem: { courseId } } })).toBe(revisions);

  const regrades = () => db().regrade.findMany({ where: { itemId: target.itemId } });
  await previewRegrade(instructor, target);
  await learn(wrong);
  expect(await regrades()).toEqual([]);
  await previewRegrade(instructor, target);
  await applyRegrade(instructor, target, (await regrades())[0].id, false);
  await expect(learn(wrong, { percent: 5 })).rejects.toMatchObject({ code: "conflict" });
  expect(await db().revision.count({ where: { problem: { courseId } } })).toBe(revisions + 1);
});
