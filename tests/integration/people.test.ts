import { expect, test } from "vitest";
import { listCourses } from "@/lib/server/courses/list-courses";
import { db } from "@/lib/server/base/db";
import { getDraft, saveDraft } from "@/lib/server/work/exercise/drafts";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { joinCourse, setJoinLink } from "@/lib/server/courses/people/join-link";
import { listPeople } from "@/lib/server/courses/people/list-people";
import { addMember, setDropped, updateMember } from "@/lib/server/courses/people/members";
import { mergeMembers } from "@/lib/server/courses/people/merge";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newAccount, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { emptyCourse, joined, listed, newAddress, placeOf, tokenOf } from "@/tests/support/people";

const hand = (who, itemId, answer, receivedAt = new Date()) =>
  submit(who, itemId, { answer, receivedAt, idempotencyKey: String(+receivedAt) });

test("a student who is dropped and comes back keeps their work", async () => {
  const { instructor, student, courseId, itemId } = await newCourse();
  await hand(student, itemId, RIGHT);
  await setDropped(instructor, courseId, student.memberId, true);
  await expect(getItem(student, itemId)).rejects.toMatchObject({ code: "not-found" });
  const code = tokenOf(await setJoinLink(instructor, courseId, true));
  await expect(joinCourse(code, student, {})).rejects.toMatchObject({ code: "forbidden" });
  await setDropped(instructor, courseId, student.memberId, false);
  expect((await getItem(student, itemId)).standing.grade).toMatchObject({ points: 10 });
});

test("a course never loses the last instructor who can sign in", async () => {
  const { instructor, courseId } = await emptyCourse();
  const own = await placeOf(courseId, instructor);
  await addMember(instructor, courseId, { name: "Unclaimed", role: "instructor" });
  const conflict = { code: "conflict" };
  await expect(setDropped(instructor, courseId, own.id, true)).rejects.toMatchObject(conflict);
  await expect(
    updateMember(instructor, courseId, own.id, { name: "A", role: "ta" }),
  ).rejects.toMatchObject(conflict);
  const colleague = await enrol(courseId, "instructor");
  await Promise.allSettled([
    setDropped(instructor, courseId, colleague.memberId, true),
    setDropped(colleague, courseId, own.id, true),
  ]);
  expect([...(await listCourses(instructor)), ...(await listCourses(colleague))]).toHaveLength(1);
});

test("identifiers stay text, and each names one person", async () => {
  const { instructor, courseId } = await emptyCourse();
  const add = (person) => addMember(instructor, courseId, { name: "A", ...person });
  await add({ login: "axb", studentId: "007", email: " ", section: " Lab 1 " });
  await expect(add({ login: "AXB" })).rejects.toMatchObject({
    details: { problems: [{ cell: "login" }] },
  });
  await add({ name: "B", login: "a_b" });
  expect((await listPeople(instructor, courseId)).people).toMatchObject([
    { role: "instructor", status: "active" },
    { studentId: "007", email: null, section: "Lab 1", status: "waiting" },
    { login: "a_b" },
  ]);
});

test("a join link ends when it is renewed or turned off, and makes one place for each account", async () => {
  const { instructor, courseId } = await emptyCourse();
  const student = await newAccount();
  const old = tokenOf(await setJoinLink(instructor, courseId, true));
  const code = tokenOf(await setJoinLink(instructor, courseId, true));
  await expect(joinCourse(old, student, {})).rejects.toMatchObject({ code: "forbidden" });
  await Promise.all([student, student, instructor].map((who) => joinCourse(code, who, {})));
  expect((await listPeople(instructor, courseId)).people).toMatchObject([
    { role: "instructor" },
    { role: "student", status: "joined", email: student.email },
  ]);
  await setJoinLink(instructor, courseId, false);
  await expect(joinCourse(code, await newAccount(), {})).rejects.toMatchObject({
    code: "forbidden",
  });
});

test("a merge gives the roster's identity and extension to the student, who keeps their work", async () => {
  const course = await newCourse({ assignment: { maxAttempts: 2 } });
  const { instructor, courseId, assignmentId, itemId } = course;
  const person = { name: "Listed", email: newAddress(), studentId: "007", section: "Lab" };
  const row = await listed(course, person);
  await db().extension.create({ data: { assignmentId, memberId: row.id, extraAttempts: 3 } });
  const student = await joined(course, "joiner");
  await hand(student, itemId, RIGHT);
  await mergeMembers(instructor, courseId, (await placeOf(courseId, student)).id, row.id);
  expect(await placeOf(courseId, student)).toMatchObject({ ...person, joinedByLink: false });
  expect((await getItem(student, itemId)).standing).toMatchObject({
    grade: { points: 10 },
    attemptsLeft: 4,
  });
  expect(await db().member.count({ where: { courseId, studentId: "007" } })).toBe(1);
});

test("a student who joined and then opens their personal link is merged", async () => {
  const course = await emptyCourse();
  const { token } = await listed(course, { studentId: "42" });
  const student = await joined(course, "early");
  await redeemLink(token, student, {});
  expect((await listPeople(course.instructor, course.courseId)).people).toMatchObject([
    { role: "instructor" },
    { studentId: "42", status: "active", signsInAs: "early" },
  ]);
});

test("with work in both places, the account that claimed the roster's row gets all of it", async () => {
  const course = await newCourse({ assignment: { maxAttempts: 5 } });
  const { instructor, student, courseId, assignmentId, itemId } = course;
  const twin = await joined(course, "twin");
  const ids = [(await placeOf(courseId, twin)).id, student.memberId];
  await hand(twin, itemId, RIGHT, new Date(1000));
  await hand(student, itemId, ONE_SLIP, new Date(2000));
  await hand(twin, itemId, ONE_SLIP, new Date(3000));
  for (const who of [student, twin]) {
    await saveDraft(who, itemId, {
      answer: { by: who.id },
      lineage: [{ writer: "a", sequence: 1 }],
    });
  }
  await db().draft.updateMany({ where: { memberId: ids[1] }, data: { savedAt: new Date(0) } });
  const { revisionId } = await db().item.findUnique({ where: { id: itemId } });
  for (const [index, memberId] of ids.entries()) {
    await db().variant.createMany({
      data: [0, 1].map((round) => ({
        memberId,
        itemId,
        revisionId,
        round,
        seed: 0,
        spec: {},
        parameters: { index },
      })),
    });
    await db().extension.create({ data: { assignmentId, memberId, extraAttempts: 2 - index } });
    await db().override.create({ data: { memberId, itemId, points: index, reason: "Why" } });
  }

  const merge = () => mergeMembers(instructor, courseId, ...ids);
  await expect(merge()).rejects.toThrow(/different overrides on “Ends with 01”/);
  await db().override.deleteMany({ where: { itemId } });
  await merge();
  expect((await getItem(student, itemId)).standing).toMatchObject({
    grade: { points: 10 },
    attemptsLeft: 4,
  });
  const submissions = await db().submission.findMany({
    where: { itemId },
    orderBy: { number: "asc" },
  });
  expect(submissions.map((row) => [row.number, +row.receivedAt])).toEqual([
    [1, 1000],
    [2, 2000],
    [3, 3000],
  ]);
  const variants = await db().variant.findMany({
    where: { memberId: ids[1] },
    orderBy: { round: "asc" },
  });
  expect(variants.map(({ parameters }) => parameters.index)).toEqual([0, 0, 1, 1]);
  expect((await getDraft(student, itemId)).answer).toEqual({ by: twin.id });
  expect(await listCourses(twin)).toEqual([]);
});

test("a merge never leads into a staff place or another course", async () => {
  const [course, other] = [await emptyCourse(), await emptyCourse()];
  const { id } = await placeOf(course.courseId, await joined(course, "climber"));
  const merge = (row) => mergeMembers(course.instructor, course.courseId, id, row.id);
  await expect(merge(await listed(course, { role: "ta" }))).rejects.toMatchObject({
    code: "conflict",
  });
  await expect(merge({ id })).rejects.toMatchObject({ code: "conflict" });
  await expect(merge(await listed(other))).rejects.toMatchObject({ code: "not-found" });
});

test("a merge knows every table that belongs to a place", async () => {
  const rows = await db().$queryRaw`
    SELECT table_name::text AS name FROM information_schema.columns
    WHERE table_schema = 'public' AND column_name = 'memberId' ORDER BY 1`;
  expect(
    rows.map(({ name }) => name),
    "add the new table to people/move-work.ts",
  ).toEqual([
    "DisputeMessage",
    "Draft",
    "Extension",
    "GroupMember",
    "IdempotencyKey",
    "LtiMember",
    "Override",
    "PersonalLink",
    "Picture",
    "Share",
    "Sitting",
    "Submission",
    "Variant",
  ]);
});
