import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { AssignmentItems } from "@/app/courses/[course]/assignments/[assignment]/assignment-items";
import { setItemPoints } from "@/lib/server/assignments/assignment-items";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { getAssignment } from "@/lib/server/grades/gradebook/list-assignments";
import { newCourse } from "@/tests/support/course";
import { regexProblem } from "@/tests/support/groups";

test("staff are warned while a quiz draws from problems of unequal points", async () => {
  const quiz = { isQuiz: true, closesAt: "2025-10-06T12:00", timeLimitMinutes: 30, drawCount: 1 };
  const {
    instructor: actor,
    courseId,
    assignmentId,
    itemId,
  } = await newCourse({ assignment: quiz });
  await createProblem(actor, courseId, assignmentId, { ...regexProblem(), points: 4 });
  async function page() {
    const assignment = await getAssignment(actor, courseId, assignmentId);
    return renderToStaticMarkup(
      await AssignmentItems({ actor, courseId, assignment, arranges: false }),
    );
  }
  expect(await page()).toContain("totals will differ");
  await setItemPoints(actor, courseId, itemId, { points: 4 });
  expect(await page()).not.toContain("totals will differ");
});
