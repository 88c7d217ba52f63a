import { expect, test } from "vitest";
import { copyCourse } from "@/lib/server/assignments/copy-course";
import { setMarksReleased } from "@/lib/server/assignments/release-marks";
import { db } from "@/lib/server/base/db";
import { getAuditTrail } from "@/lib/server/grades/gradebook/audit-trail";
import { holdAnswer, takeNextAnswer } from "@/lib/server/work/marking/claims";
import { setNamesHidden } from "@/lib/server/work/marking/hidden-names";
import { getSearchChoices } from "@/lib/server/work/marking/find-submissions";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { getMarkingProgress } from "@/lib/server/work/marking/marking-progress";
import { getStaffNotes } from "@/lib/server/work/marking/staff-notes";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { tell } from "@/lib/ui/screens/grades/gradebook/audit-wording";
import { enrol } from "@/tests/support/course";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";
import { pileOf } from "@/tests/support/marking";

const NO_DEAD_STATE = { text: "No dead state", row: "The construction", points: -1 };

test("four markers at once are each handed other answers, until all are marked", async () => {
  const { courseId, itemId, ids, mark } = await pileOf([..."ABCDEFGHIJ"]);
  const markers = await Promise.all([1, 2, 3, 4].map(() => enrol(courseId, "ta")));
  const handed = [];
  await Promise.all(
    markers.map(async (marker) => {
      let id = await takeNextAnswer(marker, courseId, { item: itemId });
      for (; id; id = await takeNextAnswer(marker, courseId, { after: id })) {
        handed.push(id);
        await mark(ids.indexOf(id), { earned: [3, 0], replaces: null }, marker);
      }
    }),
  );
  expect(handed.toSorted()).toEqual(ids.toSorted());
});

test("an answer is free again once it is skipped or its claim lapses", async () => {
  const { instructor, courseId, ids } = await pileOf(["A", "B"]);
  const ta = await enrol(courseId, "ta");
  expect(await takeNextAnswer(ta, courseId, {})).toBe(ids[0]);
  expect((await holdAnswer(instructor, courseId, ids[0])).colleague).toBe("Sample ta");
  expect(await takeNextAnswer(ta, courseId, { after: ids[0] })).toBe(ids[1]);
  expect((await holdAnswer(instructor, courseId, ids[0])).colleague).toBeNull();
  expect(await takeNextAnswer(instructor, courseId, { after: ids[0] })).toBeNull();
  await db().markingClaim.updateMany({ data: { expiresAt: new Date(0) } });
  expect(await takeNextAnswer(instructor, courseId, { after: ids[0] })).toBe(ids[1]);
});

test("changing a saved comment changes every answer that has it, and no other", async () => {
  const pile = await pileOf(["Ada", "Bo", "Cy"]);
  const { instructor, courseId, students, ids, mark, save } = pile;
  const ta = await enrol(courseId, "ta");
  const points = () =>
    Promise.all(students.map(async (s) => (await gradeEverywhere(pile, s)).points));
  const comment = await save(NO_DEAD_STATE);
  await mark(0, { earned: [3, 1], commentIds: [comment.id], comment: "Close." }, ta);
  await mark(1, { earned: [1, 1], commentIds: [comment.id] }, ta);
  await mark(2, { earned: [3, 1], commentIds: [comment.id] });
  await mark(2, { earned: [3, 1] });
  expect(await points()).toEqual([6, 2, 8]);

  const changed = await save({ ...NO_DEAD_STATE, text: "Complete it", points: -2 }, comment);
  expect(changed.uses).toBe(2);
  expect(await points()).toEqual([4, 2, 8]);
  expect((await getSubmission(students[0], ids[0])).comment).toBe(
    "Complete it (The construction, −2)\n\nClose.",
  );
  const [{ problems }] = await getMarkingProgress(ta, courseId);
  expect(problems[0].markers).toMatchObject([
    { name: "Sample Instructor", marked: 1, mean: 1 },
    { name: "Sample ta", marked: 2, mean: 0.375 },
  ]);
  const { entries } = await getAuditTrail(instructor, courseId, { student: students[0].memberId });
  expect(tell(entries[0], "UTC")).toMatchObject({
    sentence: expect.stringMatching(/^Sample Instructor marked Ada.* 50%, in place of 75%/),
    notes: expect.arrayContaining(["Reason: “A saved comment changed”"]),
  });
  const copy = await copyCourse(instructor, courseId, { title: "Next year" });
  const where = { item: { assignment: { courseId: copy.id } } };
  expect(await db().savedComment.findMany({ where })).toMatchObject([{ text: "Complete it" }]);

  await expect(save(NO_DEAD_STATE, comment)).rejects.toMatchObject({ code: "conflict" });
  await save(null, changed);
  expect(await points()).toEqual([8, 4, 8]);
  await expect(mark(0, { earned: [3, 1], commentIds: [comment.id] })).rejects.toThrow("deleted");
});

test("marks that are given while their comment changes all get its new points", async () => {
  const { instructor, ids, mark, save } = await pileOf([..."ABCDEF"]);
  const comment = await save(NO_DEAD_STATE);
  const give = (index) => mark(index, { earned: [3, 1], commentIds: [comment.id] });
  const change = () => save({ ...NO_DEAD_STATE, points: -3 }, comment);
  await Promise.all([...[0, 1, 2].map(give), change(), ...[3, 4, 5].map(give)]);
  for (const id of ids) expect((await getSubmission(instructor, id)).score).toBe(0.25);
});

test("held marks keep their rows and saved comments back until they are released", async () => {
  const pile = await pileOf(["Ada"], { marksRelease: "byHand" });
  const { instructor, courseId, assignmentId, itemId, students, ids } = pile;
  await pile.mark(0, { earned: [3, 1], commentIds: [(await pile.save(NO_DEAD_STATE)).id] });
  const seen = async () =>
    JSON.stringify([await getSubmission(students[0], ids[0]), await getItem(students[0], itemId)]);
  // Not in a time, such as 10:30:20.753.
  expect(await seen()).not.toMatch(/No dead state|earned|(?<!\d)0\.75/);
  await setMarksReleased(instructor, courseId, assignmentId, true);
  expect(await seen()).toMatch(/0\.75.*earned.*No dead state/);
});

test("a student in two sections is found under each", async () => {
  const { instructor, courseId, students, ids } = await pileOf(["Ada", "Bo"]);
  await db().member.update({ where: { id: students[0].memberId }, data: { section: "B and C" } });
  const found = async (section) =>
    (await listSubmissions(instructor, courseId, { section })).rows.map(({ id }) => id);
  expect([await found("B"), await found("C"), await found("A")]).toEqual([
    [ids[1], ids[0]],
    [ids[0]],
    [],
  ]);
  expect((await getSearchChoices(instructor, courseId)).sections).toEqual(["B", "B and C", "C"]);
});

test("submissions are searched and filtered, but never by a hidden name", async () => {
  const pile = await pileOf(["Ada Quill", "Bo 100%", "Cy"]);
  const { instructor, courseId, assignmentId, itemId, students, ids } = pile;
  const ta = await enrol(courseId, "ta");
  const comment = await pile.save(NO_DEAD_STATE);
  await pile.mark(0, { earned: [3, 1] }, ta);
  await pile.mark(1, { earned: [3, 1], commentIds: [comment.id] });
  const rows = async (filter) => (await listSubmissions(ta, courseId, filter)).rows;
  for (const [filter, found] of [
    [{ text: "quill ADA" }, [0]],
    [{ text: "%" }, [1]],
    [{ text: "no2" }, [2]],
    [{ text: "\0" }, []],
    [{ state: "waiting" }, [2]],
    [{ state: "marked", section: "A" }, [0]],
    [{ state: "partial", itemId }, [1]],
    [{ markerId: ta.id }, [0]],
    [{ savedCommentId: comment.id }, [1]],
  ]) {
    expect((await rows(filter)).map(({ id }) => ids.indexOf(id))).toEqual(found);
  }

  await setNamesHidden(instructor, courseId, assignmentId, true);
  expect(await rows({ text: "Quill" })).toEqual([]);
  const names = (await rows({})).map(({ student }) => student);
  expect(new Set(names).size).toBe(3);
  for (const name of names) expect(name).toMatch(/^Student \d{6}$/);
  const again = { answer: { text: "Better" }, receivedAt: new Date() };
  const { id } = (await submit(students[0], itemId, again)).report;
  expect(await getStaffNotes(ta, courseId, ids[0])).toMatchObject({
    name: names.at(-1),
    later: { id, number: 2 },
  });
});
