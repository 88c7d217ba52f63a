import { expect, test } from "vitest";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getSolution } from "@/lib/server/work/exercise/get-solution";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { getMarkingGuide } from "@/lib/server/work/marking/marking-guide";
import { submit } from "@/lib/server/work/submissions/submit";
import { newCourse } from "@/tests/support/course";
import { PROOF } from "@/tests/support/proof";

async function handedIn(assignment = {}) {
  const course = await newCourse({ problem: PROOF, assignment });
  const input = { answer: { text: "Swap them." }, receivedAt: new Date() };
  const { report } = await submit(course.student, course.itemId, input);
  return {
    ...course,
    report,
    mark: (points, actor = course.instructor) =>
      markSubmission(actor, course.courseId, report.id, points),
    seen: () => getSubmission(course.student, report.id),
  };
}

test("the rubric's rows give the mark, and the student sees no more of the rubric than those", async () => {
  const { student, instructor, courseId, itemId, report, mark, seen } = await handedIn({
    feedbackLevel: "verdict",
  });
  expect(report).toMatchObject({ status: "pending", awaitsStaff: true, score: null });
  expect(await getMarkingGuide(instructor, courseId, report.id)).toEqual(PROOF.spec);

  await mark({ earned: [3, 0.5] });
  expect(await seen()).toMatchObject({ score: 0.875, correct: false });
  expect((await seen()).feedback.rubric).toEqual([
    { title: "The construction", points: 3, earned: 3 },
    { title: "Why it works", points: 1, earned: 0.5 },
  ]);
  const shown = JSON.stringify([await seen(), await getItem(student, itemId)]);
  expect(shown).not.toMatch(/dead state|exactly one run|complete DFA/);
  await expect(getSolution(student, itemId)).rejects.toMatchObject({ code: "forbidden" });
  await expect(getMarkingGuide(student, courseId, report.id)).rejects.toThrow();
  await expect(mark({ earned: [3, 1] }, student)).rejects.toThrow();

  await mark({ earned: [3, 1] });
  expect(await seen()).toMatchObject({ score: 1, correct: true });
});

test("points that do not fit the rubric are refused, and a plain percentage still works", async () => {
  const { mark, seen } = await handedIn();
  for (const earned of [[3], [3, 1, 0], [3.5, 0], [-1, 1], [3, null]]) {
    await expect(mark({ earned })).rejects.toMatchObject({ code: "invalid" });
  }
  expect((await seen()).score).toBeNull();
  await mark({ percent: 40 });
  expect((await seen()).score).toBe(0.4);
});

test("an exam keeps the rows' points back with the mark", async () => {
  const { mark, seen } = await handedIn({ feedbackLevel: "receipt", closesAt: "2099-01-01T12:00" });
  await mark({ earned: [3, 1] });
  const { score, feedback } = await seen();
  expect([score, feedback]).toEqual([null, {}]);
});
