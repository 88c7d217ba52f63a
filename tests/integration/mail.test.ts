import { once } from "node:events";
import { text } from "node:stream/consumers";
import { runOnce, Logger } from "graphile-worker";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inviteInstructor } from "@/lib/server/accounts/administration";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { describeLink } from "@/lib/server/courses/people/describe-link";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { mailJob } from "@/lib/server/accounts/mail-job";
import {
  mailPersonalLink,
  mailPersonalLinks,
  requestConfirmation,
  requestReset,
} from "@/lib/server/courses/people/mail-requests";
import { listPeople } from "@/lib/server/courses/people/list-people";
import { updateMember } from "@/lib/server/courses/people/members";
import { adoptSettings, settings } from "@/lib/server/base/settings";
import { newAccount } from "@/tests/support/course";
import { actorOf, emptyCourse, enter, joined, listed, newAddress } from "@/tests/support/people";

const inbox = [];
const server = new SMTPServer({
  allowInsecureAuth: true,
  disabledCommands: ["STARTTLS"],
  disableReverseLookup: true,
  onAuth: ({ username, password }, _session, done) =>
    password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
  onRcptTo: ({ address }, _session, done) =>
    done(address.startsWith("refused") ? new Error("No such mailbox") : undefined),
  async onData(stream, { envelope }, done) {
    const body = (await text(stream)).replaceAll("=\r\n", "");
    inbox.push({ to: envelope.rcptTo.map(({ address }) => address).join(), body });
    done();
  },
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const smtpUrl = `smtp://site:p%40ss@127.0.0.1:${server.server.address().port}`;
  adoptSettings({ ...settings(), mail: { smtpUrl, from: "site@example.edu" } });
});
afterAll(() => new Promise((resolve) => server.close(resolve)));

const tokensFor = (email) =>
  inbox.filter(({ to }) => to === email).map(({ body }) => /\/link\/([\w-]+)/.exec(body)[1]);

const runQueue = () =>
  runOnce({
    connectionString: settings().databaseUrl,
    taskList: { mail: mailJob },
    logger: new Logger(() => () => undefined),
    noHandleSignals: true,
  });

test("each unclaimed place is mailed once, and its link verifies that address alone", async () => {
  const course = await emptyCourse();
  const { instructor, courseId } = course;
  const [first, second] = [newAddress(), newAddress()];
  for (const email of [first, second, null]) await listed(course, { email });
  await mailPersonalLinks(instructor, courseId);
  expect(await mailPersonalLinks(instructor, courseId)).toBe(2);
  await runQueue();
  expect(await mailPersonalLinks(instructor, courseId)).toBe(0);
  const { people } = await listPeople(instructor, courseId);
  expect(people.filter(({ status }) => status === "mailed")).toHaveLength(2);
  expect(inbox).toHaveLength(2);
  expect(inbox[0].body).toContain("Subject: Your place in Sample course");
  expect(await enter(tokensFor(first)[0], first)).toMatchObject({ email: first });
  expect(await enter(tokensFor(second)[0], newAddress())).toMatchObject({ email: null });
});

test("a mailed link ends when the address is corrected", async () => {
  const course = await emptyCourse();
  const email = newAddress();
  const { id } = await listed(course, { email });
  await mailPersonalLink(course.instructor, course.courseId, id);
  expect(await describeLink(tokensFor(email)[0])).not.toBeNull();
  await updateMember(course.instructor, course.courseId, id, { name: "A", email: newAddress() });
  expect(await describeLink(tokensFor(email)[0])).toBeNull();
});

test("a mail that is refused is reported, and costs no link", async () => {
  const course = await emptyCourse();
  const email = "refused@example.edu";
  const { id, token } = await listed(course, { email });
  await expect(mailPersonalLink(course.instructor, course.courseId, id)).rejects.toThrow(email);
  expect(await describeLink(token)).not.toBeNull();
  expect(await inviteInstructor(null, { email })).toMatchObject({ mailed: false });
});

test("an instructor's invitation is mailed", async () => {
  const email = newAddress();
  expect(await inviteInstructor(null, { email })).toMatchObject({ mailed: true });
  expect(await enter(tokensFor(email)[0], email)).toMatchObject({ mayCreateCourses: true });
});

test("a forgotten password is mailed to a verified address only, and not without end", async () => {
  const [account, typed, unknown] = [await newAccount(), newAddress(), newAddress()];
  await joined(await emptyCourse(), typed);
  for (const email of [account.email, typed, unknown]) await requestReset({ email });
  await runQueue();
  expect([tokensFor(typed), tokensFor(unknown)]).toEqual([[], []]);
  const password = "a password by mail";
  await redeemLink(tokensFor(account.email)[0], null, { password });
  expect(await checkPassword(account.email, password)).toMatchObject({ id: account.id });
  for (let count = 0; count < 2; count++) await requestReset({ email: unknown });
  await expect(requestReset({ email: unknown })).rejects.toMatchObject({ code: "rate-limited" });
});

test("an address is verified only by somebody who has both the mail and the account", async () => {
  const email = newAddress();
  const student = await joined(await emptyCourse(), email);
  await requestConfirmation(student);
  const [token] = tokensFor(email);
  for (const reader of [null, await newAccount()]) {
    await expect(redeemLink(token, reader, {})).rejects.toMatchObject({ code: "forbidden" });
  }
  const { session } = await redeemLink(token, student, {});
  expect(await actorOf(session)).toMatchObject({ id: student.id, email });
});
