import { readdirSync } from "node:fs";
import pg from "pg";
import { expect, test, vi } from "vitest";
import { db } from "@/lib/server/base/db";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { addMember } from "@/lib/server/courses/people/members";
import { importRoster } from "@/lib/server/courses/roster/import-roster";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newAccount, newCourse, RIGHT } from "@/tests/support/course";
import { bySso, emptyCourse, joined, listed, newAddress, placeOf } from "@/tests/support/people";
import { classCsv, gradebookFile, gradebookPath, workbook } from "@/tests/support/sheets";

const send = ({ instructor, courseId }, content, options = {}) =>
  importRoster(instructor, courseId, async () => Buffer.from(content), options);

const studentsOf = ({ courseId }) =>
  db().member.findMany({ where: { courseId, role: "student" }, orderBy: { studentId: "asc" } });

test("the files of all four systems fill in the same three places", async () => {
  const course = await emptyCourse();
  const files = readdirSync(gradebookPath("")).filter((file) =>
    /-export(?!-participants)/.test(file),
  );
  for (const file of files.sort()) {
    await send(course, gradebookFile(file));
    expect(await send(course, gradebookFile(file)), file).toMatchObject({ unchanged: 3 });
  }
  expect(await studentsOf(course)).toMatchObject([
    {
      name: "Zoë Ångström",
      email: "zangstrom@example.edu",
      login: "zangstrom",
      studentId: "00123456",
      lmsId: "4101",
      section: "CS 301-01",
      accountId: null,
    },
    { name: "Seán O'Brien, Jr." },
    { name: "Minh Anh Nguyễn" },
  ]);
});

test("a preview changes nothing, and its fingerprint applies exactly it", async () => {
  const course = await emptyCourse();
  const file = workbook({
    Class: [
      ["Name", "Email"],
      ["Ada", "ada@example.edu"],
      ["Bo", "no address"],
    ],
  });
  const plan = await send(course, file, { preview: "true" });
  await expect(send(course, file)).rejects.toMatchObject({
    code: "invalid",
    details: { problems: [{ code: "bad-email" }] },
  });
  await expect(send(course, file, { dryRun: "true" })).rejects.toMatchObject({
    code: "bad-request",
    message: expect.stringContaining("dryRun"),
  });
  expect(await studentsOf(course)).toEqual([]);
  expect(await send(course, file, { fingerprint: plan.fingerprint })).toEqual(plan);
  expect(await studentsOf(course)).toMatchObject(plan.add);
});

test("a plan is refused once the roster, the file or the choice has changed", async () => {
  const course = await emptyCourse();
  await listed(course);
  const { fingerprint } = await send(course, classCsv(2), { preview: true });
  const conflict = { code: "conflict" };
  await expect(send(course, classCsv(3), { fingerprint })).rejects.toMatchObject(conflict);
  await expect(send(course, classCsv(2), { fingerprint, drop: "all" })).rejects.toMatchObject(
    conflict,
  );
  await addMember(course.instructor, course.courseId, { name: "Late", email: "s1@example.edu" });
  await expect(send(course, classCsv(2), { fingerprint })).rejects.toMatchObject(conflict);
  expect(await studentsOf(course)).toHaveLength(2);
});

test("two imports at once add everybody once", async () => {
  const course = await emptyCourse();
  await Promise.all([send(course, classCsv(50)), send(course, classCsv(50))]);
  expect(await studentsOf(course)).toHaveLength(50);
});

test("a failure at the last step leaves nothing behind", async () => {
  const course = await emptyCourse();
  await db()
    .$executeRaw`ALTER TABLE "AuditEntry" ADD CONSTRAINT fails CHECK (action <> 'roster.import') NOT VALID`;
  await expect(send(course, classCsv(3))).rejects.toThrow(/fails/);
  await db().$executeRaw`ALTER TABLE "AuditEntry" DROP CONSTRAINT fails`;
  expect(await studentsOf(course)).toEqual([]);
});

test("a student who is dropped and comes back keeps their work, and the trail says so", async () => {
  const course = await newCourse();
  const { instructor, student, courseId, itemId } = course;
  await submit(student, itemId, { answer: RIGHT, receivedAt: new Date() });
  const waiting = await listed(course);
  const rowOf = async () =>
    (await getGradebook(instructor, courseId)).rows.find(
      (row) => row.student.id === student.memberId,
    );
  const before = await rowOf();
  expect(before.total.grade.points).toBe(10);

  await send(course, classCsv(1), { drop: "all" });
  expect(await rowOf()).toBeUndefined();
  expect(await db().personalLink.count({ where: { memberId: waiting.id } })).toBe(0);
  await send(course, `Email,Section\n${student.email},B`);
  expect(await rowOf()).toMatchObject({ marks: before.marks, student: { section: "B" } });
  const trail = await db().auditEntry.findMany({
    where: { subjectId: student.memberId },
    orderBy: { id: "asc" },
  });
  expect(trail.map(({ action }) => action)).toEqual([
    "member.drop",
    "member.restore",
    "member.update",
  ]);
});

test("naming an address gives no place: only a link or single sign-on does", async () => {
  const course = await emptyCourse();
  const [owner, typed, vouched] = [await newAccount(), newAddress(), newAddress()];
  const joiner = await joined(course, typed);
  expect((await send(course, [owner.email, typed, vouched].join("\n"))).add).toHaveLength(3);
  expect(await placeOf(course.courseId, owner)).toBeNull();
  expect(await placeOf(course.courseId, joiner)).toMatchObject({ email: null, joinedByLink: true });
  expect(await placeOf(course.courseId, await bySso({ email: vouched }))).toMatchObject({
    email: vouched,
  });
});

test("only an instructor of a course that is not archived may import, or have the file read", async () => {
  const { instructor, courseId } = await emptyCourse();
  const read = vi.fn();
  const refused = (actor) => expect(importRoster(actor, courseId, read, { preview: true })).rejects;
  await refused(await enrol(courseId, "ta")).toMatchObject({ code: "forbidden" });
  await refused(await enrol(courseId)).toMatchObject({ code: "forbidden" });
  await refused(await newAccount()).toMatchObject({ code: "not-found" });
  await db().course.update({ where: { id: courseId }, data: { archivedAt: new Date() } });
  await refused(instructor).toThrow(/archived/);
  expect(read).not.toHaveBeenCalled();
});

test("a file that names nobody drops nobody", async () => {
  const course = await emptyCourse();
  await listed(course);
  for (const file of ["", "Name,Email", "Elev,Konto\nAda,ak"]) {
    await expect(send(course, file, { drop: "all" })).rejects.toMatchObject({ code: "invalid" });
  }
  expect(await studentsOf(course)).toMatchObject([{ droppedAt: null }]);
});

test("20,000 rows take as many queries as two", { timeout: 120_000 }, async () => {
  const queries = vi.spyOn(pg.Client.prototype, "query");
  async function queriesFor(size) {
    const course = await emptyCourse();
    await send(course, classCsv(size / 2));
    queries.mockClear();
    const plan = await send(course, classCsv(size, "B"));
    const count = queries.mock.calls.length;
    expect([plan.add.length, plan.update.length]).toEqual([size / 2, size / 2]);
    expect(await db().member.count({ where: { courseId: course.courseId, section: "B" } })).toBe(
      size,
    );
    return count;
  }
  const few = await queriesFor(2);
  expect(few).toBeGreaterThan(0);
  expect(await queriesFor(20_000)).toBe(few);
  queries.mockRestore();
});
