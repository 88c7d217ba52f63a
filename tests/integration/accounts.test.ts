import { expect, test } from "vitest";
import { actorForSession } from "@/lib/server/accounts/actor";
import { actorForToken, issueTokenForEmail } from "@/lib/server/accounts/api-tokens";
import {
  createFirstAdministrator,
  firstAdministratorLink,
} from "@/lib/server/accounts/first-administrator";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { db } from "@/lib/server/base/db";
import { ensureDemo } from "@/lib/server/site/demo/ensure-demo";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { newAccount, PASSWORD } from "@/tests/support/course";

test("a password is kept as argon2, and the address may be typed in any case", async () => {
  const { id, email, passwordHash } = await newAccount();
  expect(passwordHash).toMatch(/^\$argon2id\$/);
  expect(await checkPassword(` ${email.toUpperCase()} `, PASSWORD)).toMatchObject({ id });
  expect(await checkPassword(email, "another")).toBeNull();
  expect(await checkPassword("nobody\0@example.edu", PASSWORD)).toBeNull();
});

test("ten wrong passwords pause that account alone", async () => {
  const [guessed, neighbour] = [await newAccount(), await newAccount()];
  for (let count = 0; count < 10; count++) await checkPassword(guessed.email, "guess");
  await expect(checkPassword(guessed.email, PASSWORD)).rejects.toMatchObject({
    code: "rate-limited",
  });
  expect(await checkPassword(neighbour.email, PASSWORD)).not.toBeNull();
});

test("a cookie stops working when the account's session version rises", async () => {
  const { id, sessionVersion } = await newAccount();
  expect(await actorForSession(id, sessionVersion)).toMatchObject({ id });
  await db().account.update({ where: { id }, data: { sessionVersion: { increment: 1 } } });
  expect(await actorForSession(id, sessionVersion)).toBeNull();
});

test("a token names its account and is not stored", async () => {
  const { id, email } = await newAccount();
  const token = await issueTokenForEmail(email);
  expect(await actorForToken(token)).toMatchObject({ id });
  expect(await actorForToken(`${token}x`)).toBeNull();
  expect(JSON.stringify(await db().apiToken.findMany())).not.toContain(token);
});

test("the administrator's link works once, even when used twice at the same time", async () => {
  const token = (await firstAdministratorLink()).split("/").at(-1);
  const person = (name) => ({ name, email: `${name}@example.edu`, password: PASSWORD });
  await expect(createFirstAdministrator("guess", person("guess"))).rejects.toMatchObject({
    code: "forbidden",
  });
  await Promise.allSettled(
    ["one", "two"].map((name) => createFirstAdministrator(token, person(name))),
  );
  expect(await db().account.count({ where: { isAdministrator: true } })).toBe(1);
  expect(await firstAdministratorLink()).toBeUndefined();
});

test("the demo is made once, with passwords that work", async () => {
  const [accounts, again] = await Promise.all([ensureDemo(), ensureDemo()]);
  expect(again).toEqual(accounts);
  const { email, password } = accounts.find(({ role }) => role === "student");
  const { standing } = await getItem(await checkPassword(email, password), "demo-ends-with-01");
  expect(standing).toMatchObject({ dueAt: null, closesAt: null, attemptsLeft: null });
});
