import { describe, expect, test } from "vitest";
import { inviteInstructor, setSiteRole } from "@/lib/server/accounts/administration";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { listCourses } from "@/lib/server/courses/list-courses";
import { db } from "@/lib/server/base/db";
import { describeLink } from "@/lib/server/courses/people/describe-link";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { addMember, setDropped, updateMember } from "@/lib/server/courses/people/members";
import { personalLink, personalLinksCsv } from "@/lib/server/courses/people/personal-links";
import { enrol, newAccount, PASSWORD } from "@/tests/support/course";
import {
  bySso,
  emptyCourse,
  enter,
  joined,
  listed,
  newAddress,
  placeOf,
  tokenOf,
} from "@/tests/support/people";

const OWN_PASSWORD = "the real person's password";

describe.each([
  ["typed at a join link", joined],
  [
    "put on a roster and claimed by its instructor",
    async (course, email) => enter((await listed(course, { email })).token, email),
  ],
])("an address %s", (_how, nameIt) => {
  async function namedByAnother() {
    const email = newAddress();
    return { email, other: await nameIt(await emptyCourse(), email), real: await emptyCourse() };
  }

  test("does not catch its owner's single sign-on, nor their place", async () => {
    const { email, other, real } = await namedByAnother();
    const place = await listed(real, { email });
    const owner = await bySso({ email });
    expect(owner.id).not.toBe(other.id);
    expect((await listCourses(owner)).map(({ id }) => id)).toEqual([real.courseId]);
    expect((await placeOf(real.courseId, owner)).id).toBe(place.id);
    expect(await checkPassword(email, PASSWORD)).toMatchObject({ id: other.id });
  });

  test("does not catch an administrator's invitation", async () => {
    const { email, other } = await namedByAnother();
    const { url } = await inviteInstructor(null, { email });
    const owner = await enter(tokenOf(url), email, OWN_PASSWORD);
    expect(owner).toMatchObject({ email, mayCreateCourses: true });
    expect(await checkPassword(email, OWN_PASSWORD)).toMatchObject({ id: owner.id });
    expect(await db().account.findUnique({ where: { id: other.id } })).toMatchObject({
      email: null,
      mayCreateCourses: false,
    });
  });

  test("does not catch a place that is added later, or its personal link", async () => {
    const { email, other, real } = await namedByAnother();
    const { id, token } = await listed(real, { email });
    await expect(enter(token, email, OWN_PASSWORD)).rejects.toMatchObject({ code: "invalid" });
    const owner = await enter(token, `own-${id}`, OWN_PASSWORD);
    expect((await placeOf(real.courseId, owner)).id).toBe(id);
    expect(await placeOf(real.courseId, other)).toBeNull();
  });
});

test("joining with the address of a roster place leaves that place alone", async () => {
  const [course, email] = [await emptyCourse(), newAddress()];
  const { id, token } = await listed(course, { email });
  const own = await placeOf(course.courseId, await joined(course, email));
  expect(own).toMatchObject({ email: null, login: null, joinedByLink: true });
  expect(own.id).not.toBe(id);
  expect(await describeLink(token)).toMatchObject({ purpose: "place" });
});

test("an existing account's address neither joins as it nor brings it into a course", async () => {
  const [course, account] = [await emptyCourse(), await newAccount()];
  await expect(joined(course, account.email, OWN_PASSWORD)).rejects.toMatchObject({
    code: "invalid",
  });
  const { token } = await listed(course, { email: account.email });
  await expect(enter(token, account.email, OWN_PASSWORD)).rejects.toMatchObject({
    code: "invalid",
  });
  expect(await listCourses(account)).toEqual([]);
  expect(await checkPassword(account.email, OWN_PASSWORD)).toBeNull();
});

test("signing in to a namesake does not clear the count of wrong passwords", async () => {
  const email = newAddress();
  await joined(await emptyCourse(), email);
  await enter(tokenOf((await inviteInstructor(null, { email })).url), email, OWN_PASSWORD);
  for (let count = 0; count < 8; count++) await checkPassword(email, "guess");
  expect(await checkPassword(email, PASSWORD)).not.toBeNull();
  await checkPassword(email, "guess");
  await expect(checkPassword(email, "guess")).rejects.toMatchObject({ code: "rate-limited" });
});

describe("single sign-on", () => {
  test("finds an account by its subject, and at first by a verified address", async () => {
    const { id, email } = await newAccount();
    expect((await bySso({ sub: id, email: email.toUpperCase() })).id).toBe(id);
    expect((await bySso({ sub: id, email: newAddress() })).id).toBe(id);
    expect(await bySso({ email })).toMatchObject({ email: null });
    expect((await bySso({ sub: id }, { issuer: "https://other.example.edu" })).id).not.toBe(id);
  });

  test.each([false, "false", undefined])("ignores an address with the mark %j", async (mark) => {
    const [course, { id, email }] = [await emptyCourse(), await newAccount()];
    await listed(course, { email });
    const visitor = await bySso({ email, email_verified: mark });
    expect(visitor.id).not.toBe(id);
    expect(await listCourses(visitor)).toEqual([]);
  });

  test("claims by login only when told the claim, and where no address says otherwise", async () => {
    const [byLogin, byAddress] = [await emptyCourse(), await emptyCourse()];
    await listed(byLogin, { login: "JXDoe" });
    await listed(byAddress, { login: "jxdoe", email: newAddress() });
    const titles = async (...args) => (await listCourses(await bySso(...args))).map(({ id }) => id);
    expect(await titles({ preferred_username: "jxdoe" })).toEqual([]);
    expect(await titles({ uid: "j_doe" }, { loginClaim: "uid" })).toEqual([]);
    expect(await titles({ uid: "jxdoe" }, { loginClaim: "uid" })).toEqual([byLogin.courseId]);
  });
});

describe("a reset by a course's staff", () => {
  const reset = ({ instructor, courseId }, { memberId }) =>
    personalLink(instructor, courseId, memberId);
  const elsewhere = async ({ id }, place) =>
    db().member.create({
      data: {
        courseId: (await emptyCourse()).courseId,
        accountId: id,
        role: "student",
        name: "A",
        ...place,
      },
    });

  test.each([
    ["in another course", (student) => elsewhere(student, {})],
    ["dropped from another course", (student) => elsewhere(student, { droppedAt: new Date() })],
    [
      "a TA",
      ({ memberId }, { instructor, courseId }) =>
        updateMember(instructor, courseId, memberId, { name: "A", role: "ta" }),
    ],
    ["allowed to create courses", ({ id }) => setSiteRole(null, id, { role: "instructor" })],
    [
      "an administrator",
      ({ id }) => db().account.update({ where: { id }, data: { isAdministrator: true } }),
    ],
    ["used by single sign-on", ({ email }) => bySso({ email })],
  ])("fails for an account that is %s, also by an earlier link", async (_what, become) => {
    const course = await emptyCourse();
    const student = await enrol(course.courseId);
    const token = tokenOf((await reset(course, student)).url);
    expect(await describeLink(token)).toMatchObject({ purpose: "reset" });
    await become(student, course);
    const forbidden = { code: "forbidden" };
    await expect(redeemLink(token, null, { password: OWN_PASSWORD })).rejects.toMatchObject(
      forbidden,
    );
    await expect(reset(course, student)).rejects.toMatchObject(forbidden);
    expect(await checkPassword(student.email, PASSWORD)).not.toBeNull();
  });

  test("leaves an account that single sign-on no longer leads to", async () => {
    const course = await emptyCourse();
    const student = await enrol(course.courseId);
    await redeemLink(tokenOf((await reset(course, student)).url), null, { password: OWN_PASSWORD });
    expect(await checkPassword(student.email, OWN_PASSWORD)).toMatchObject({ id: student.id });
    expect((await bySso({ email: student.email })).id).not.toBe(student.id);
  });
});

test("a TA gets links for students only, and they end with a promotion or with the TA", async () => {
  const { instructor, courseId } = await emptyCourse();
  const ta = await enrol(courseId, "ta");
  const add = async (name, role) => (await addMember(instructor, courseId, { name, role })).id;
  const colleague = await add("Colleague", "instructor");
  await expect(personalLink(ta, courseId, colleague)).rejects.toMatchObject({ code: "forbidden" });
  expect(await personalLinksCsv(ta, courseId)).not.toContain("Colleague");

  const linkTo = async (id) => tokenOf((await personalLink(ta, courseId, id)).url);
  const promoted = await add("One", "student");
  const [first, second] = [await linkTo(promoted), await linkTo(await add("Two", "student"))];
  await updateMember(instructor, courseId, promoted, { name: "One", role: "instructor" });
  expect(await describeLink(first)).toBeNull();
  expect(await describeLink(second)).not.toBeNull();
  await setDropped(instructor, courseId, ta.memberId, true);
  expect(await describeLink(second)).toBeNull();
});
