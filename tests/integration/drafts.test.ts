import { expect, test } from "vitest";
import { getDraft, saveDraft } from "@/lib/server/work/exercise/drafts";
import { enrol, newCourse } from "@/tests/support/course";

const draft = (writer, sequence, regex) => ({ answer: { regex }, lineage: [{ writer, sequence }] });

test("a draft keeps anything, for its author alone", async () => {
  const { student, courseId, itemId } = await newCourse();
  await saveDraft(student, itemId, draft("tab", 1, "\0\ud800"));
  expect(await getDraft(student, itemId)).toEqual(draft("tab", 1, "\0\ud800"));
  expect(await getDraft(await enrol(courseId), itemId)).toBeNull();
});

test("neither a late save nor another tab replaces a draft unseen", async () => {
  const { student, itemId } = await newCourse();
  const newest = draft("tab", 2, "ab");
  expect(await saveDraft(student, itemId, newest)).toEqual({ rival: null });
  expect(await saveDraft(student, itemId, draft("tab", 1, "a"))).toEqual({ rival: newest });
  expect(await saveDraft(student, itemId, draft("other", 9, "x"))).toEqual({ rival: newest });
});
