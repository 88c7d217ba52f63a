import { expect, test } from "vitest";
import { saveAccommodation } from "@/lib/server/assignments/accommodations";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { saveDeadlineRules } from "@/lib/server/assignments/deadline-rules";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, newCourse, RIGHT } from "@/tests/support/course";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";

// The clocks go back between the two deadlines.
const EARLIER = {
  title: "Earlier",
  published: true,
  dueAt: "2025-11-01T20:00",
  latePercentPerDay: 10,
};

test("late days are shown first, charged alike everywhere, and given back by an extension", async () => {
  const course = await newCourse({ assignment: { ...EARLIER, dueAt: "2025-11-08T20:00" } });
  const { instructor, student, courseId } = course;
  const { memberId } = student;
  await saveDeadlineRules(instructor, courseId, { lateDays: 2 });
  const earlier = await saveAssignment(instructor, courseId, null, EARLIER);
  const earlierItem = await createProblem(instructor, courseId, earlier.id, CONVERSION);

  async function send(itemId, time, warning) {
    const receivedAt = new Date(time);
    expect((await getItem(student, itemId, receivedAt)).standing).toMatchObject(warning);
    const { report } = await submit(student, itemId, { answer: RIGHT, receivedAt });
    expect(report.latePercent).toBe(warning.latePercent);
    return report.id;
  }
  await send(earlierItem.id, "2025-11-02T19:30-05:00", {
    latePercent: 0,
    lateDays: { now: 1, left: 2 },
  });
  const id = await send(course.itemId, "2025-11-11T12:00-05:00", {
    latePercent: 20,
    lateDays: { now: 1, left: 1 },
  });

  async function expectPoints(points) {
    expect((await gradeEverywhere(course)).points).toBe(points);
    expect((await getSubmission(instructor, id)).points).toBe(points);
    expect((await listSubmissions(instructor, courseId)).rows[0].points).toBe(points);
  }
  await expectPoints(8);
  await saveExtension(instructor, courseId, earlier.id, { memberId, dueAt: "2025-11-03T20:00" });
  await expectPoints(9);
  await saveAccommodation(instructor, courseId, memberId, { extraDays: 1 });
  await expectPoints(10);
  await course.changeAssignment({ allowsLateDays: false });
  await expectPoints(8);
});
