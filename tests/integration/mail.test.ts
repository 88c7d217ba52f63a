import { once } from "node:events";
import { text } from "node:stream/consumers";
import { runOnce, Logger } from "graphile-worker";
import { SMTPServer } from "smtp-server";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { inviteInstructor } from "@/lib/server/accounts/administration";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { describeLink } from "@/lib/server/courses/people/describe-link";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { holdMail } from "@/lib/server/accounts/outbox";
import { db } from "@/lib/server/base/db";
import { sendDueMail } from "@/lib/server/courses/people/send-due-mail";
import { personalLinksCsv } from "@/lib/server/courses/people/personal-links";
import { freeAbandonedMailJobs, mailJob } from "@/lib/server/accounts/mail-job";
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
/** Gives the error with which the server answers a mail that it has read, if any. */
const acknowledge = vi.fn();
const refusal = (responseCode, message) => Object.assign(new Error(message), { responseCode });
const server = new SMTPServer({
  allowInsecureAuth: true,
  disabledCommands: ["STARTTLS"],
  disableReverseLookup: true,
  onAuth: ({ username, password }, _session, done) =>
    password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
  onRcptTo: ({ address }, _session, done) =>
    done(
      {
        refused: refusal(550, "No such mailbox"),
        limited: refusal(550, "Sending rate exceeded"),
      }[address.split("@")[0]],
    ),
  async onData(stream, { envelope }, done) {
    const body = (await text(stream)).replaceAll("=\r\n", "");
    inbox.push({ to: envelope.rcptTo.map(({ address }) => address).join(), body });
    done(await acknowledge());
  },
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const smtpUrl = `smtp://site:p%40ss@127.0.0.1:${server.server.address().port}`;
  adoptSettings({ ...settings(), mail: { smtpUrl, from: "site@example.edu", perMinute: 6000 } });
});
afterAll(() => new Promise((resolve) => server.close(resolve)));

const tokensFor = (email) =>
  inbox.filter(({ to }) => to === email).map(({ body }) => /\/link\/([\w-]+)/.exec(body)[1]);

async function runQueue() {
  await runOnce({
    connectionString: settings().databaseUrl,
    taskList: { mail: mailJob },
    logger: new Logger(() => () => undefined),
    noHandleSignals: true,
  });
  await sendDueMail();
}

function withSettings(changes) {
  const before = settings();
  adoptSettings({ ...before, ...changes });
  onTestFinished(() => void adoptSettings(before));
}

/** A course whose students' links are all waiting to be mailed. */
async function mailedClass(addresses) {
  await db().personalLink.deleteMany();
  await db().rateLimit.deleteMany();
  const course = await emptyCourse();
  for (const email of addresses) await listed(course, { name: email, email });
  await mailPersonalLinks(course.instructor, course.courseId);
  async function mails() {
    const { people } = await listPeople(course.instructor, course.courseId);
    return people.flatMap(({ mail }) => mail ?? []);
  }
  return { ...course, mails };
}

const letTimePass = () =>
  db().personalLink.updateMany({
    where: { mailDueAt: { not: null } },
    data: { mailDueAt: new Date(0) },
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
  expect(inbox[0].body).toContain("Subject: Join Sample course");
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

test("a link works before its mail is acknowledged, and no other worker sends it meanwhile", async () => {
  const email = newAddress();
  const { mails } = await mailedClass([email]);
  let meanwhile;
  acknowledge.mockImplementationOnce(async () => {
    await sendDueMail();
    meanwhile = await describeLink(tokensFor(email)[0]);
  });
  await Promise.all([sendDueMail(), sendDueMail()]);
  expect(meanwhile).toBeTruthy();
  expect(tokensFor(email)).toHaveLength(1);
  expect(await mails()).toEqual([{ state: "sent", error: null }]);
});

test("every try carries the same link, and spares those that staff handed out meanwhile", async () => {
  const email = newAddress();
  const { instructor, courseId, mails } = await mailedClass([email]);
  acknowledge.mockReturnValueOnce(refusal(451, "Busy"));
  await sendDueMail();
  await sendDueMail();
  expect(await mails()).toEqual([{ state: "waiting", error: "The mail server said: 451 Busy" }]);
  const [, handedOut] = /\/link\/([\w-]+)/.exec(await personalLinksCsv(instructor, courseId));
  await letTimePass();
  await sendDueMail();
  const [first, ...later] = tokensFor(email);
  expect(later).toEqual([first]);
  expect(JSON.stringify(await db().personalLink.findMany())).not.toContain(first);
  for (const token of [first, handedOut]) expect(await describeLink(token)).not.toBeNull();
});

test("a refused address fails at once, and a limit is tried for three days", async () => {
  const course = await mailedClass(["limited@example.edu", "refused@example.edu"]);
  await sendDueMail();
  expect(await course.mails()).toEqual([
    { state: "waiting", error: expect.stringContaining("rate exceeded") },
    { state: "failed", error: expect.stringContaining("No such mailbox") },
  ]);
  await db().personalLink.updateMany({ data: { mailTries: 77 } });
  await letTimePass();
  await sendDueMail();
  expect(await course.mails()).toMatchObject([{ state: "failed" }, { state: "failed" }]);
  expect(await mailPersonalLinks(course.instructor, course.courseId)).toBe(2);
  expect(await course.mails()).toEqual(Array(2).fill({ state: "waiting", error: null }));
});

test("a class is mailed at the site's pace, and a forgotten password goes ahead of it", async () => {
  withSettings({ mail: { ...settings().mail, perMinute: 1 } });
  const { mails } = await mailedClass([newAddress(), newAddress()]);
  const { email } = await newAccount();
  await requestReset({ email });
  await runQueue();
  expect(tokensFor(email)).toHaveLength(1);
  for (const sent of [0, 1, 2]) {
    expect((await mails()).filter(({ state }) => state === "sent")).toHaveLength(sent);
    await db().rateLimit.deleteMany();
    await Promise.all([sendDueMail(), sendDueMail()]);
  }
});

test("what a killed worker held is sent after a minute, also under a new secret", async () => {
  const [email, account] = [newAddress(), await newAccount()];
  await mailedClass([email]);
  const { mailDueAt } = await holdMail(await db().personalLink.findFirst({ where: { email } }));
  expect(mailDueAt - Date.now()).toBeLessThanOrEqual(60_000);
  await requestReset({ email: account.email });
  await db().$executeRaw`
    UPDATE graphile_worker._private_jobs SET locked_by = 'killed', locked_at = now() - interval '61 s'`;
  await runQueue();
  expect([tokensFor(email), tokensFor(account.email)]).toEqual([[], []]);
  withSettings({ secret: "another secret, as after a restore" });
  await letTimePass();
  await freeAbandonedMailJobs();
  await runQueue();
  for (const to of [email, account.email]) {
    expect(await describeLink(tokensFor(to)[0])).not.toBeNull();
  }
});
