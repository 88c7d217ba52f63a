import { expect, test } from "vitest";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { gradeJob } from "@/lib/server/work/grading/grade-job";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "@/tests/support/course";

const letters = [..."abcdefgh"];
const ALL = `A -> ${letters.map((s) => `${s}A`).join(" | ")} | ε`;
/** Its palindromes add no word, but there are too many of them to compare. */
const EXPLOSIVE = `S -> A | P\n${ALL}\nP -> ${letters.map((s) => `${s}P${s}`).join(" | ")} | ε`;

test("an explosive grammar goes to staff, and others get their verdicts meanwhile", async () => {
  const spec = { alphabet: letters, key: { grammar: ALL } };
  const problem = { title: "All words", statement: "Any word.", kind: "context-free", spec };
  const { student, courseId, itemId } = await newCourse({ problem });
  const other = await enrol(courseId);
  const send = async (who, grammar) =>
    (await submit(who, itemId, { answer: { grammar }, receivedAt: new Date() })).report;

  const [hard, quick] = await Promise.all([send(student, EXPLOSIVE), send(other, "S -> a")]);
  expect(quick).toMatchObject({ status: "graded", correct: false });
  await gradeJob({ id: hard.id, lane: "slow" });
  const [attempt] = (await getItem(student, itemId)).standing.attempts;
  expect(attempt).toMatchObject({ id: hard.id, status: "limit" });
});
