// The hand-written statements must give what Prisma gives, whatever columns the schema gains.
import { expect, test } from "vitest";
import { ACTOR_FIELDS, actorForSession } from "@/lib/server/accounts/actor";
import { db } from "@/lib/server/base/db";
import { accessItem } from "@/lib/server/work/items/item-access";
import { workOn } from "@/lib/server/work/items/own-work";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { assignmentsOf } from "@/lib/server/assignments/course-assignments";
import { placeIn } from "@/lib/server/courses/place";
import { settings } from "@/lib/server/base/settings";
import { respondTo } from "@/lib/server/work/marking/respond";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { joinDatabase } from "@/tests/support/join-database";

const byId = (rows) => rows.toSorted((a, b) => (a.id < b.id ? -1 : 1));

async function expectAccessAsPrisma({ student, itemId }) {
  const access = await accessItem(student, itemId, new Date());
  const { revision, assignment, ...item } = await db().item.findUnique({
    where: { id: itemId },
    include: { revision: true, assignment: { include: { course: true, extensions: true } } },
  });
  const { course, extensions, ...terms } = assignment;
  const member = await db().member.findUnique({ where: { id: student.memberId } });
  expect([access.item, access.revision, access.course, access.member]).toStrictEqual([
    item,
    revision,
    course,
    member,
  ]);
  expect({ ...access.assignment, extensions: byId(access.assignment.extensions) }).toStrictEqual({
    ...terms,
    extensions: byId(extensions),
  });
  expect(await placeIn(student, course.id, "attend")).toStrictEqual({ ...member, course });
  const items = await db().item.findMany({
    where: { assignmentId: terms.id },
    include: { revision: { select: { title: true, kind: true } } },
    orderBy: { position: "asc" },
  });
  const [listed] = await assignmentsOf(course.id, { withDrafts: false });
  expect({ ...listed, extensions: byId(listed.extensions) }).toStrictEqual({
    ...terms,
    extensions: byId(extensions),
    items: items.map((one) => ({ ...one, revision: { ...one.revision, task: "NFA to DFA" } })),
  });
  return access;
}

test("an item's rows, with every optional column empty and then filled", async () => {
  const course = await newCourse();
  const { instructor, student, courseId, assignmentId, itemId } = course;
  expect((await expectAccessAsPrisma(course)).nextId).toBeNull();

  const [opensAt, dueAt, closesAt] = [
    "2020-02-29T23:59:59.999Z",
    "2025-11-02T06:30:00.120Z",
    "2999-01-01T00:00:00.000Z",
  ].map((text) => new Date(text));
  const next = await createProblem(instructor, courseId, assignmentId, CONVERSION);
  await db().assignment.update({
    where: { id: assignmentId },
    data: { opensAt, dueAt, closesAt, maxAttempts: 2 },
  });
  await db().extension.createMany({
    data: [
      { assignmentId, memberId: student.memberId, dueAt, closesAt, excuse: "Ill" },
      { assignmentId, section: "Zoë's", extraAttempts: 1 },
    ],
  });
  await db().member.update({
    where: { id: student.memberId },
    data: { login: "null", studentId: "007", lmsId: "1e3", section: "Zoë's" },
  });
  await db().item.update({ where: { id: itemId }, data: { points: 0.1 + 0.2 } });
  await db().course.update({ where: { id: courseId }, data: { archivedAt: dueAt, joinCode: "1" } });
  expect((await expectAccessAsPrisma(course)).nextId).toBe(next.id);
});

test("a member's account and work", async () => {
  const { instructor, student, courseId, itemId } = await newCourse();
  const where = { memberId: student.memberId, itemId };
  for (const answer of [ONE_SLIP, RIGHT]) {
    const { report } = await submit(student, itemId, { answer, receivedAt: new Date() });
    if (report.correct) continue;
    const response = { submissionIds: [report.id], percent: 33.3, comment: "Nearly." };
    await respondTo(instructor, courseId, response);
  }
  const override = await db().override.create({ data: { ...where, reason: "Ill" } });

  const work = await workOn(await accessItem(student, itemId, new Date()));
  expect(work.override).toStrictEqual(override);
  expect(work.attempts.map((one) => ({ ...one, results: byId(one.results) }))).toStrictEqual(
    await db().submission.findMany({
      where,
      orderBy: { number: "asc" },
      select: {
        id: true,
        number: true,
        receivedAt: true,
        variantId: true,
        results: { orderBy: { id: "asc" } },
        comments: { select: { text: true } },
      },
    }),
  );
  expect(await actorForSession(student.id, student.sessionVersion)).toStrictEqual(
    await db().account.findUnique({ where: { id: student.id }, select: ACTOR_FIELDS }),
  );
});

test.each(["TimeZone=Asia/Kolkata", "DateStyle=German"])(
  "no time moves when DATABASE_URL has the option %s",
  async (option) => {
    const url = new URL(settings().databaseUrl);
    url.searchParams.set("options", `-c ${option}`);
    await joinDatabase(url.href);
    const course = await newCourse({ assignment: { dueAt: "2025-11-01T20:00" } });
    const { terms } = await expectAccessAsPrisma(course);
    const { dueAt } = await db().assignment.findUnique({ where: { id: course.assignmentId } });
    expect([terms.dueAt, dueAt]).toEqual(Array(2).fill(new Date("2025-11-02T00:00Z")));
  },
);
