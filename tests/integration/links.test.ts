import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import {
  inviteInstructor,
  listAccounts,
  resetLink,
  setSiteRole,
} from "@/lib/server/accounts/administration";
import {
  actorForToken,
  createToken,
  listTokens,
  revokeToken,
} from "@/lib/server/accounts/api-tokens";
import { changePassword, getOwnAccount } from "@/lib/server/accounts/own-account";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { listCourses } from "@/lib/server/courses/list-courses";
import { db } from "@/lib/server/base/db";
import { describeLink } from "@/lib/server/courses/people/describe-link";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { personalLink, personalLinksCsv } from "@/lib/server/courses/people/personal-links";
import { newAccount, PASSWORD } from "@/tests/support/course";
import { actorOf, emptyCourse, enter, listed, newAddress, tokenOf } from "@/tests/support/people";

const NEW_PASSWORD = "another good password";

test("a personal link is not stored, survives a refusal, and lets in one of two", async () => {
  const { token } = await listed(await emptyCourse());
  const stored = [await db().personalLink.findMany(), await db().auditEntry.findMany()];
  expect(JSON.stringify(stored)).not.toContain(token);
  await expect(enter(token, "first", "short")).rejects.toMatchObject({ code: "invalid" });
  await expect(enter(token, "two words")).rejects.toMatchObject({ code: "invalid" });
  const tries = await Promise.allSettled([enter(token, "first"), enter(token, "second")]);
  expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await db().account.count({ where: { login: { in: ["first", "second"] } } })).toBe(1);
  expect(await describeLink(token)).toBeNull();
});

test("a link ends when it is replaced, and when it expires", async () => {
  const course = await emptyCourse();
  const { id, token } = await listed(course);
  const next = tokenOf((await personalLink(course.instructor, course.courseId, id)).url);
  expect(await describeLink(token)).toBeNull();
  expect(await describeLink(next)).not.toBeNull();
  await db().personalLink.updateMany({ where: { memberId: id }, data: { expiresAt: new Date(0) } });
  await expect(enter(next, "late")).rejects.toMatchObject({ code: "forbidden" });
});

test("an instructor who opens a student's link does not use it up", async () => {
  const course = await emptyCourse();
  const { token } = await listed(course);
  await expect(redeemLink(token, course.instructor, {})).rejects.toMatchObject({
    code: "conflict",
  });
  expect(await describeLink(token)).not.toBeNull();
});

test("a student signs in by the roster's address or its login", async () => {
  const email = newAddress();
  const { id } = await enter(
    (await listed(await emptyCourse(), { email, login: "AB123" })).token,
    email,
  );
  expect(await checkPassword(email, PASSWORD)).toMatchObject({ id });
  expect(await checkPassword(" Ab123 ", PASSWORD)).toMatchObject({ id });
});

test("one login in three courses: the same person keeps one account, another takes a new login", async () => {
  const link = async () => (await listed(await emptyCourse(), { login: "jsmith" })).token;
  const first = await enter(await link(), "jsmith");
  expect((await getOwnAccount(first)).passwordName).toBe("jsmith");
  expect((await enter(await link(), "jsmith")).id).toBe(first.id);
  const token = await link();
  await expect(enter(token, "jsmith", NEW_PASSWORD)).rejects.toMatchObject({
    details: { problems: [{ cell: "signInName" }] },
  });
  expect(await listCourses(await enter(token, "jsmith2", NEW_PASSWORD))).toHaveLength(1);
  expect(await listCourses(first)).toHaveLength(2);
});

test("the file of links has every unclaimed place as text, and ends no earlier link", async () => {
  const course = await emptyCourse();
  const earlier = await listed(course, { name: "=1+1", studentId: "007" });
  await enter((await listed(course)).token, newAddress());
  const csv = await personalLinksCsv(course.instructor, course.courseId);
  const rows = parse(csv, { bom: true, columns: true });
  expect(rows).toMatchObject([{ Name: "'=1+1", "Student ID": "007" }]);
  expect(await describeLink(earlier.token)).not.toBeNull();
  await enter(tokenOf(rows[0].Link), newAddress());
  expect(await describeLink(earlier.token)).toBeNull();
});

test("a reset lifts a pause, and ends the old password, sessions and tokens", async () => {
  const account = await newAccount();
  const apiToken = await createToken(account, { label: "Script" });
  for (let count = 0; count < 10; count++) await checkPassword(account.email, "guess");
  const token = tokenOf((await resetLink(null, account.id)).url);
  const { session } = await redeemLink(token, null, { password: NEW_PASSWORD });
  expect(await checkPassword(account.email, NEW_PASSWORD)).toEqual(session);
  expect(await checkPassword(account.email, PASSWORD)).toBeNull();
  expect([
    await actorOf(account),
    await actorForToken(apiToken),
    await describeLink(token),
  ]).toEqual([null, null, null]);
});

test("changing a password needs the old one, and ends other sessions and reset links", async () => {
  const account = await newAccount();
  const { url } = await resetLink(null, account.id);
  const change = (current) => changePassword(account, { current, password: NEW_PASSWORD });
  await expect(change("wrong")).rejects.toMatchObject({ code: "invalid" });
  expect(await actorOf(await change(PASSWORD))).toMatchObject({ id: account.id });
  expect([await actorOf(account), await describeLink(tokenOf(url))]).toEqual([null, null]);
});

test("only its owner lists and revokes a token", async () => {
  const [owner, other] = [await newAccount(), await newAccount()];
  const token = await createToken(owner, { label: " Script " });
  const [{ id, label }] = await listTokens(owner);
  expect([label, await listTokens(other)]).toEqual(["Script", []]);
  await expect(revokeToken(other, id)).rejects.toMatchObject({ code: "not-found" });
  expect(await actorForToken(token)).not.toBeNull();
  await revokeToken(owner, id);
  expect(await actorForToken(token)).toBeNull();
});

test("of two administrators who step down at once, one stays, and only that one's links work", async () => {
  const both = [
    await newAccount({ isAdministrator: true }),
    await newAccount({ isAdministrator: true }),
  ];
  const links = await Promise.all(
    both.map((one) => inviteInstructor(one, { email: newAddress() })),
  );
  await Promise.allSettled(both.map((one) => setSiteRole(one, one.id, { role: "member" })));
  expect(await db().account.count({ where: { isAdministrator: true } })).toBe(1);
  const offers = await Promise.all(links.map(({ url }) => describeLink(tokenOf(url))));
  expect(offers.filter(Boolean)).toHaveLength(1);
});

test("the search for accounts takes its text literally", async () => {
  const { id } = await newAccount({ name: "Hundred 100%", login: "findable" });
  for (const search of ["%", "HUNDRED", "indab"]) {
    expect(await listAccounts(null, { search })).toMatchObject({ accounts: [{ id }], total: 1 });
  }
  expect((await listAccounts(null, { search: "\0" })).total).toBe(0);
});
