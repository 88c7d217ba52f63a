import { expect, test } from "vitest";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { openItem } from "@/lib/server/work/exercise/open-item";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";

async function homework(assignment) {
  const course = await newCourse({ assignment });
  const { instructor, student, courseId, assignmentId, itemId } = course;
  const second = await createProblem(instructor, courseId, assignmentId, CONVERSION);
  return {
    ...course,
    second,
    send: async (answer) =>
      (await submit(student, itemId, { answer, receivedAt: new Date() })).report,
    states: async (actor = student) =>
      (await openItem(actor, second.id)).steps.map(({ state }) => state),
  };
}

test.each([
  ["best", "correct"],
  ["last", "submitted"],
])("progress goes by the %s attempt, and is the student's own", async (countedAttempt, state) => {
  const { send, states, courseId } = await homework({ countedAttempt });
  expect(await states()).toEqual(["open", "open"]);
  await send(RIGHT);
  expect(await states()).toEqual(["correct", "open"]);
  await send(ONE_SLIP);
  expect(await states()).toEqual([state, "open"]);
  expect(await states(await enrol(courseId))).toEqual(["open", "open"]);
});

test("while marks are hidden, nothing tells what is correct or who marked it", async () => {
  const { send, states, student, instructor, courseId, itemId } = await homework({
    feedbackLevel: "receipt",
    dueAt: "2099-01-15T20:00",
    closesAt: "2099-01-15T20:00",
  });
  const { id } = await send(RIGHT);
  await markSubmission(instructor, courseId, id, { percent: 100, comment: "" });
  expect(await states()).toEqual(["submitted", "open"]);
  const { item } = await openItem(student, itemId);
  expect(item.standing.attempts[0]).not.toHaveProperty("markedByStaff");
});

test("the page comes with the newest answer to its own problem", async () => {
  const { send, student, itemId, second } = await homework();
  await send(RIGHT);
  const { id } = await send(ONE_SLIP);
  expect((await openItem(student, itemId)).lastAnswer).toEqual({ id, answer: ONE_SLIP });
  expect((await openItem(student, second.id)).lastAnswer).toBeUndefined();
});
