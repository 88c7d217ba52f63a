import { randomUUID } from "node:crypto";
import { expect, test, vi } from "vitest";
import { listAccounts } from "@/lib/server/accounts/administration";
import { db } from "@/lib/server/base/db";
import { log } from "@/lib/server/base/log";
import { setArchived } from "@/lib/server/courses/course-settings";
import { listPeople } from "@/lib/server/courses/people/list-people";
import { mergePairs } from "@/lib/server/courses/people/merge";
import { moveAllPlaces, movePlace } from "@/lib/server/courses/people/move-place";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { searchPlaces } from "@/lib/server/site/privacy/find-person";
import { findSubmissions } from "@/lib/server/work/marking/find-submissions";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newAccount, newCourse, RIGHT } from "@/tests/support/course";
import {
  bySso,
  emptyCourse,
  joined,
  listed,
  newAddress,
  placeOf,
  tokenOf,
} from "@/tests/support/people";

const handIn = async (student, { itemId }) =>
  (await submit(student, itemId, { answer: RIGHT, receivedAt: new Date() })).report.id;

const tid = randomUUID();
const issuer = `https://login.microsoftonline.com/${tid}/v2.0`;
const byEntra = (claims) => bySso({ tid, email_verified: undefined, ...claims }, { issuer });

test.each([
  ["a verified domain", true, (email) => ({ email, xms_edov: true })],
  ["a verified domain, said in text", true, (email) => ({ email, xms_edov: "1" })],
  ["a domain that is not verified", false, (email) => ({ email, xms_edov: "0" })],
  ["a member's sign-in name", true, (email) => ({ preferred_username: email })],
  ["an address alone", false, (email) => ({ email })],
  [
    "a mark for another address",
    false,
    (email) => ({ email, xms_edov: true, email_verified: false }),
  ],
  ["a guest", false, (email) => ({ preferred_username: email, idp: "live.com" })],
  ["another tenant", false, (email) => ({ preferred_username: email, tid: randomUUID() })],
])("with Entra, %s finds a place: %s", async (_, finds, claimsFor) => {
  const [course, email] = [await emptyCourse(), newAddress()];
  const { id } = await listed(course, { email });
  const warn = vi.spyOn(log, "warn").mockReturnValue();
  const student = await byEntra(claimsFor(email));
  const warnings = warn.mock.calls.map(([, message]) => message);
  warn.mockRestore();
  expect((await placeOf(course.courseId, student))?.id).toBe(finds ? id : undefined);
  expect(warnings).toEqual(finds ? [] : [expect.stringContaining("no verified address")]);
});

test("a new issuer finds the account by its verified address", async () => {
  const email = newAddress();
  const { id } = await bySso({ email });
  expect((await byEntra({ email })).id).not.toBe(id);
  expect((await byEntra({ email, xms_edov: true })).id).toBe(id);
});

test("a released place goes to the student's new account, by sign-on or by link, with its work", async () => {
  const [course, email] = [await newCourse(), newAddress()];
  const { instructor, courseId } = course;
  const { id } = await listed(course, { email });
  const old = await bySso({ email });
  const work = await handIn(old, course);
  const warn = vi.spyOn(log, "warn").mockReturnValue();
  expect(await placeOf(courseId, await bySso({ sub: "changed", email }))).toBeNull();
  expect(warn.mock.lastCall[1]).toContain("matched no roster entry");
  warn.mockRestore();

  await movePlace(instructor, courseId, id, null);
  await expect(getSubmission(old, work)).rejects.toThrow();
  expect(await getSubmission(await bySso({ sub: "changed", email }), work)).toBeTruthy();
  const third = await newAccount();
  await redeemLink(tokenOf((await movePlace(instructor, courseId, id, null)).url), third, {});
  expect(await getSubmission(third, work)).toBeTruthy();
  const where = { subjectId: id, action: "member.release" };
  expect(await db().auditEntry.findMany({ where, orderBy: { id: "asc" } })).toMatchObject([
    { actorId: instructor.id, details: { before: { accountId: old.id } } },
    { actorId: instructor.id },
  ]);
});

test("a place moves to a student who came by the join link, and to no other", async () => {
  const course = await newCourse();
  const { instructor, courseId } = course;
  const [old, other] = [await enrol(courseId, "student"), await enrol(courseId, "student")];
  const fresh = await joined(course, newAddress());
  const work = [await handIn(old, course), await handIn(fresh, course)];
  const move = (who, from, to) => movePlace(who, courseId, from, to);
  const conflict = { code: "conflict" };
  await expect(move(instructor, old.memberId, other.memberId)).rejects.toMatchObject(conflict);
  const own = await placeOf(courseId, instructor);
  await expect(move(instructor, own.id, null)).rejects.toMatchObject(conflict);
  const assistant = await enrol(courseId, "ta");
  await expect(move(assistant, old.memberId, null)).rejects.toMatchObject({ code: "forbidden" });
  await move(instructor, old.memberId, (await placeOf(courseId, fresh)).id);
  for (const id of work) expect(await getSubmission(fresh, id)).toBeTruthy();
  expect(await placeOf(courseId, old)).toBeNull();
});

test("an operator moves a course's only instructor, in an archived course too", async () => {
  const [{ instructor, courseId }, fresh] = [await emptyCourse(), await newAccount()];
  await setArchived(instructor, courseId, true);
  expect(await moveAllPlaces(instructor.id, fresh.id)).toBe(1);
  const { id, role } = await placeOf(courseId, fresh);
  expect(role).toBe("instructor");
  expect(await db().auditEntry.count({ where: { subjectId: id, action: "member.move" } })).toBe(1);
});

test("students who joined by link are offered with their rows, and merged at once", async () => {
  const course = await emptyCourse();
  const { instructor, courseId } = course;
  const email = newAddress();
  await listed(course, { name: "Ada", email });
  await listed(course, { name: "Bo", login: "bo17" });
  const students = [await joined(course, email), await joined(course, "bo17@example.edu")];
  const { matches } = await listPeople(instructor, courseId);
  const pairs = matches.map(({ joinedId, listedId }) => [joinedId, listedId]);
  await expect(mergePairs(instructor, courseId, [pairs[0], pairs[0]])).rejects.toThrow("twice");
  expect(await mergePairs(instructor, courseId, [["gone", "too"], ...pairs])).toHaveLength(1);
  const places = await Promise.all(students.map((student) => placeOf(courseId, student)));
  expect(places.map(({ name }) => name)).toEqual(["Ada", "Bo"]);
  expect((await listPeople(instructor, courseId)).matches).toEqual([]);
});

test("every search finds a name in any case, with or without accents, and takes signs as they are", async () => {
  const [course, administrator] = [await newCourse(), await newAccount({ isAdministrator: true })];
  const name = "Özil ΟΔΥΣΣΕΥΣ Ёлкин E\u0301mile 김 (50%)";
  const student = await enrol(course.courseId, "student", { name });
  await db().account.update({ where: { id: student.id }, data: { name } });
  await handIn(student, course);
  const counts = async (text) => [
    (await listAccounts(null, { search: text })).total,
    (await searchPlaces(administrator, text, 5)).length,
    (await findSubmissions(course.courseId, { text }, { skip: 0, take: 5 })).length,
  ];
  for (const text of ["özil", "ÖZIL", "ozil", "οδυσσευς", "ёлкин", "émile", "김", "(50%)"]) {
    expect(await counts(text), text).toEqual([1, 1, 1]);
  }
  for (const text of ["ö.il", "ö_il", "ö%l", "[", "\\", "\0", "ö".repeat(5000)]) {
    expect(await counts(text), text).toEqual([0, 0, 0]);
  }
});

test("a login beyond ASCII names its place in any case, but not without its accents", async () => {
  const course = await emptyCourse();
  const { id } = await listed(course, { login: "Özil" });
  await expect(listed(course, { login: "özil" })).rejects.toThrow();
  const placeFor = async (uid) =>
    placeOf(course.courseId, await bySso({ uid }, { loginClaim: "uid" }));
  expect(await placeFor("ozil")).toBeNull();
  expect(await placeFor("özil")).toMatchObject({ id });
});
