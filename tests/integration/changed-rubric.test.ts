import { expect, test } from "vitest";
import { db } from "@/lib/server/base/db";
import { Prisma } from "@/lib/server/generated/client";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { applyRegrade, renameRows, undoRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { getMarkingGuide } from "@/lib/server/work/marking/marking-guide";
import { getStaffNotes } from "@/lib/server/work/marking/staff-notes";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";
import { pileOf } from "@/tests/support/marking";
import { PROOF } from "@/tests/support/proof";

const [BUILD, WHY] = PROOF.spec.rubric.map(({ title }) => title);

/** Ada has 6 of 8 points, Bo has 5 after a saved comment, and Cy has a bare 50%. */
async function markedPile() {
  const pile = await pileOf(["Ada", "Bo", "Cy"]);
  const { instructor, courseId, target, students, ids } = pile;
  const comment = await pile.save({ text: "Incomplete", row: BUILD, points: -1.5 });
  await pile.mark(0, { earned: [3, 0], comment: "Why?" });
  // As the first release stored it.
  await db().result.updateMany({
    where: { submissionId: ids[0] },
    data: { working: Prisma.DbNull },
  });
  await pile.mark(1, { earned: [3, 1], commentIds: [comment.id] });
  await pile.mark(2, { percent: 50 });
  const shown = (grade) => grade.points ?? grade.status;
  return {
    ...pile,
    grades: () => Promise.all(students.map((one) => gradeEverywhere(pile, one).then(shown))),
    previewed: async (field = "after") =>
      (await getRegrade(instructor, target)).latest.changes.map((change) => shown(change[field])),
    queue: async () =>
      (await listSubmissions(instructor, courseId, { toMark: true })).rows.map(({ id }) => id),
  };
}

test("each row keeps its share under new weights, as the preview says, and Undo goes back", async () => {
  const { instructor, target, preview, previewed, grades, comments, mark } = await markedPile();
  const id = await preview({ [WHY]: 6, [BUILD]: 2 });
  expect(await previewed()).toEqual([2, 7]);
  expect(await grades()).toEqual([6, 5, 4]);
  await applyRegrade(instructor, target, id, false);
  expect(await grades()).toEqual([2, 7, 4]);
  expect(await comments()).toMatchObject([{ points: -1 }]);
  const stale = { earned: [1, 1], rubric: PROOF.spec.rubric };
  await expect(mark(0, stale)).rejects.toThrow("The rubric has changed");
  await undoRegrade(instructor, target, id);
  expect(await grades()).toEqual([6, 5, 4]);
});

test("what lacks a new row is queued again with its other rows, and is never a zero", async () => {
  const pile = await markedPile();
  const { instructor, courseId, target, ids, grades, queue } = pile;
  const id = await pile.preview({ [BUILD]: 3, Clarity: 1 });
  expect(await pile.previewed()).toEqual(["pending", "pending"]);
  await applyRegrade(instructor, target, id, false);
  expect(await grades()).toEqual(["pending", "pending", 4]);
  expect(await queue()).toEqual(ids.slice(0, 2));
  const { mark } = await getStaffNotes(instructor, courseId, ids[0]);
  expect(mark.text).toBe("Why?");
  expect(mark.working.rows).toContainEqual({ title: BUILD, share: 1 });
  await pile.mark(0, { earned: [3, 1], replaces: mark.id });
  expect(await grades()).toEqual([8, "pending", 4]);

  await undoRegrade(instructor, target, id);
  expect(await grades()).toEqual(["pending", 5, 4]);
  expect(await queue()).toEqual([ids[0]]);
});

test("a row that is only renamed keeps its points and its saved comments", async () => {
  const { instructor, target, preview, previewed, grades, comments } = await markedPile();
  const id = await preview({ "The DFA": 3, [WHY]: 1 });
  await renameRows(instructor, target, id, [BUILD]);
  expect(await previewed()).toEqual([]);
  await applyRegrade(instructor, target, id, false);
  expect(await grades()).toEqual([6, 5, 4]);
  expect(await comments()).toMatchObject([{ row: "The DFA", uses: 1 }]);
  await undoRegrade(instructor, target, id);
  expect(await grades()).toEqual([6, 5, 4]);
  expect(await comments()).toMatchObject([{ row: BUILD }]);
});

test("under never lower a mark only rises, and new marks follow the new rubric", async () => {
  const { instructor, courseId, target, ids, preview, previewed, grades } = await markedPile();
  const id = await preview({ [WHY]: 6, [BUILD]: 2 });
  expect(await previewed("afterNeverLower")).toEqual([6, 7]);
  await applyRegrade(instructor, target, id, true);
  expect(await grades()).toEqual([6, 7, 4]);
  expect((await getMarkingGuide(instructor, courseId, ids[0])).rubric[0].points).toBe(6);
});
