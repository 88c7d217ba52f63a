import pg from "pg";
import { expect, test, vi } from "vitest";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { db } from "@/lib/server/base/db";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { getGradebookPage } from "@/lib/server/grades/gradebook/gradebook-page";
import { setOverride } from "@/lib/server/grades/gradebook/overrides";
import { streamAttempts } from "@/lib/server/grades/gradebook/stream-attempts";
import { classWork } from "@/lib/server/work/items/class-work";
import { staffItem } from "@/lib/server/work/items/staff-item";
import { seededRandom } from "@/lib/exercises/variants/random";
import { enrol, newCourse } from "@/tests/support/course";

const addStudents = (courseId, count) =>
  db().member.createManyAndReturn({
    data: Array.from({ length: count }, (_, n) => ({
      courseId,
      role: "student",
      name: `Student ${n + 1}`,
      section: "AB"[n % 2],
    })),
  });

test("the gradebook is searched, filtered, sorted and paged", async () => {
  const { instructor, courseId, assignmentId, itemId } = await newCourse();
  const [first, second, third] = await addStudents(courseId, 60);
  await enrol(courseId, "student", { name: "Zoë Ångström", studentId: "00731" });
  for (const [{ id }, points] of [
    [first, 0],
    [second, 9],
    [third, null],
  ]) {
    await setOverride(instructor, courseId, { memberId: id, itemId }, { points, reason: "Agreed" });
  }
  const page = (query) => getGradebookPage(instructor, courseId, query);
  const names = async (query) => (await page(query)).rows.map(({ student }) => student.name);

  expect(await page({ page: 9 })).toMatchObject({
    page: 2,
    pages: 2,
    enrolled: 62,
    sections: ["A", "B"],
  });
  expect(new Set([...(await names({})), ...(await names({ page: 2 }))]).size).toBe(62);
  for (const search of ["angstrom, ZOE", "00731"])
    expect(await names({ search })).toEqual(["Zoë Ångström"]);
  expect((await names({ section: "B" })).slice(0, 2)).toEqual(["Student 2", "Student 4"]);
  const bySurname = ["Sample student", "Zoë Ångström"];
  expect((await names({ order: "descending" })).slice(0, 2)).toEqual(bySurname);
  for (const query of [
    { sort: "total" },
    { sort: assignmentId },
    { assignment: assignmentId, sort: itemId },
  ]) {
    expect((await names({ ...query, order: "descending" })).slice(0, 2)).toEqual([
      "Student 2",
      "Student 1",
    ]);
    expect((await names(query))[0]).toBe("Student 3");
  }
});

/** Up to three attempts at each item: ungraded, over a limit, regraded or marked, and often late. */
async function fillAtRandom(members, items) {
  const random = seededRandom(1);
  const submissions = members.flatMap((member) =>
    items.flatMap(({ id: itemId, revisionId }) =>
      Array.from({ length: random.below(4) }, (_, n) => ({
        ...{ itemId, revisionId, memberId: member.id, number: n + 1 },
        ...{ answer: {}, notation: {}, answerHash: "" },
        receivedAt: new Date(
          Date.parse("2025-11-01T20:00-04:00") + (n - 1) * 9e7 + random.below(2),
        ),
      })),
    ),
  );
  const graded = (more) => ({
    graderVersion: 1,
    outcome: "graded",
    score: random.below(11) / 10,
    ...more,
  });
  const limit = { graderVersion: 1, outcome: "limit" };
  const data = (await db().submission.createManyAndReturn({ data: submissions })).flatMap(
    ({ id, revisionId }) =>
      random
        .pick([
          [],
          [limit],
          [graded()],
          [graded(), graded({ inForce: false })],
          [limit, graded({ graderVersion: null }), graded({ graderVersion: null })],
        ])
        .map((result) => ({ ...result, submissionId: id, revisionId, feedback: {} })),
  );
  await db().result.createMany({ data });
}

test("streamed grades equal those from whole rows, and more students take no more queries", async () => {
  const terms = { published: true, dueAt: "2025-11-01T20:00", latePercentPerDay: 15 };
  const { instructor, courseId, itemId } = await newCourse({ assignment: terms });
  const last = await saveAssignment(instructor, courseId, null, {
    ...terms,
    title: "Last",
    countedAttempt: "last",
  });
  const item = await db().item.findUnique({ where: { id: itemId } });
  const other = await db().item.create({
    data: { assignmentId: last.id, revisionId: item.revisionId, points: 7 },
  });
  const countQueries = async () => {
    const spy = vi.spyOn(pg.Client.prototype, "query");
    await getGradebook(instructor, courseId);
    const { length } = spy.mock.calls;
    spy.mockRestore();
    return length;
  };
  const forOne = await countQueries();
  await fillAtRandom(await addStudents(courseId, 80), [item, other]);
  expect(forOne).toBeGreaterThan(0);
  expect(await countQueries()).toBe(forOne);

  const { rows } = await getGradebook(instructor, courseId);
  for (const [column, { id }] of [item, other].entries()) {
    const work = await classWork(await staffItem(instructor, courseId, id, "review"));
    expect(new Map(rows.map(({ student, marks }) => [student.id, marks[column].grade]))).toEqual(
      new Map(work.map((one) => [one.id, one.gradeWith(one.attempts)])),
    );
  }

  const failing = () => {
    throw new Error("A fault");
  };
  await expect(
    streamAttempts(
      rows.map(({ student }) => student.id),
      [itemId],
      failing,
    ),
  ).rejects.toThrow();
  expect((await getGradebook(instructor, courseId)).rows).toEqual(rows);
});
