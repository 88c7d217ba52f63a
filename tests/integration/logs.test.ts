import { once } from "node:events";
import { runTaskListOnce, makeWorkerUtils } from "graphile-worker";
import { createTransport } from "nodemailer";
import pg from "pg";
import { SMTPServer } from "smtp-server";
import { expect, onTestFinished, test } from "vitest";
import { db, dbPool } from "@/lib/server/base/db";
import { logTo } from "@/lib/server/base/log";
import { captureConsole } from "@/lib/server/base/logging/capture-console";
import { jobLogger } from "@/lib/server/base/logging/job-logger";
import { adoptSettings, settings } from "@/lib/server/base/settings";

const PRIVATE = "private-0123456789abcdef";

function capturedLog() {
  const lines = [];
  return { lines, log: logTo({ write: (line) => lines.push(line) }) };
}

function logged(fields) {
  const { lines, log } = capturedLog();
  log.error(fields, "It failed");
  return lines[0];
}

const errorOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const badQuery = () => db().account.create({ data: { passwordHash: PRIVATE } });

test.each([
  ["Prisma's arguments", badQuery, "Argument `name` is missing"],
  [
    "Prisma's row",
    () => db().account.create({ data: { name: PRIVATE, email: "UPPER" } }),
    "Account_email_lower_case",
  ],
  ["a raw query's value", () => db().$queryRaw`SELECT ${PRIVATE}::text::int`, "invalid input"],
  ["pg's row", () => dbPool().query(`INSERT INTO "Account" (id) VALUES ($1)`, [PRIVATE]), "23502"],
  ["an address's password", async () => new URL(`smtp://user:${PRIVATE}@:bad`), "Invalid URL"],
])("an error keeps its cause and loses %s", async (_what, fail, cause) => {
  const error = await errorOf(fail());
  expect(
    JSON.stringify(error, Object.getOwnPropertyNames(error)) + JSON.stringify(error),
  ).toContain(PRIVATE);
  for (const err of [error, new Error("Wrapped", { cause: error })]) {
    expect(logged({ err })).toContain(cause);
    expect(logged({ err })).not.toContain(PRIVATE);
  }
  expect(JSON.parse(logged({ err: error }))).toMatchObject({
    level: "error",
    msg: "It failed",
    err: { stack: expect.any(Array) },
  });
});

test("a broken connection is logged without its client", async () => {
  const pool = new pg.Pool({ connectionString: settings().databaseUrl });
  const { rows } = await pool.query("SELECT pg_backend_pid() AS pid");
  const [[err]] = await Promise.all([
    once(pool, "error"),
    dbPool().query("SELECT pg_terminate_backend($1)", [rows[0].pid]),
  ]);
  await pool.end();
  expect(err.client.secretKey).toBeDefined();
  expect(Object.keys(JSON.parse(logged({ err })).err)).toEqual([
    "type",
    "code",
    "message",
    "stack",
  ]);
});

test("a refused mail is logged without its recipient", async () => {
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _session, done) => done(new Error(`No mailbox for <${address}>`)),
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const transport = createTransport(`smtp://127.0.0.1:${server.server.address().port}`);
  const line = logged({
    err: await errorOf(
      transport.sendMail({ from: "a@example.edu", to: `${PRIVATE}@example.edu`, text: "x" }),
    ),
  });
  expect(line).toContain("No mailbox for <[hidden]@example.edu>");
  expect(line).not.toContain(PRIVATE);
});

test("a failed job is logged without its payload", async () => {
  const { lines, log } = capturedLog();
  const options = { pgPool: dbPool(), logger: jobLogger(log), noHandleSignals: true };
  const utils = await makeWorkerUtils(options);
  await utils.addJob("mail", { resetFor: PRIVATE });
  const client = await dbPool().connect();
  await runTaskListOnce(options, { mail: badQuery }, client).promise;
  client.release();
  await utils.release();
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { msg: "A mail job failed", attempt: 1 },
  ]);
  expect(lines.join()).not.toContain(PRIVATE);
});

test("what Next and next-auth print becomes a line of the log, without their objects", async () => {
  const { lines, log } = capturedLog();
  const printer = {};
  captureConsole(log, printer);
  const error = await errorOf(badQuery());
  const { message, stack, name } = error;
  printer.error("\x1b[31m⨯\x1b[39m", error);
  printer.error("[next-auth][error][OAUTH_CALLBACK_ERROR]", message, {
    error: { message, stack, name },
    tokens: { access_token: PRIVATE },
  });
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { msg: "The site reported an error", said: "⨯", err: { type: name } },
    { msg: "The site reported an error", err: { type: name } },
  ]);
  expect(lines.join()).not.toContain(PRIVATE);
});

test.each([
  `https://site.example.edu/link/${PRIVATE}`,
  `/sign-in?next=%2Fjoin%2F${PRIVATE}`,
  `/setup/${PRIVATE}?x=1`,
  `/api/auth/callback/sso?code=${PRIVATE}&state=${PRIVATE}`,
  `postgres://user:p@ss${PRIVATE}@localhost/database`,
  `Authorization: Bearer ${PRIVATE}`,
  `"sc_${PRIVATE}"`,
  `next-auth.session-token=eyJhbGciOiJkaXIifQ..${PRIVATE}.x`,
  `$argon2id$v=19$m=19456,t=2,p=1$${PRIVATE}`,
])("%s is hidden in any field", (text) => {
  const line = logged({ err: new Error(text), deep: [{ text }] });
  expect(line).not.toContain(PRIVATE);
  expect(JSON.parse(line).deep[0].text).toContain("[hidden]");
});

test("the site's own secrets are hidden wherever they turn up", () => {
  const mail = { smtpUrl: "smtp://site:mail%22pass+word@localhost", from: "a@example.edu" };
  const [before, databaseUrl] = [
    settings(),
    "postgres://site:the-database-password@localhost/site",
  ];
  adoptSettings({ ...before, databaseUrl, mail, sso: { clientSecret: "the client's secret" } });
  adoptSettings(before);
  const said = [before.secret, "the-database-password", 'mail"pass+word', "the client's secret"];
  expect(JSON.parse(logged({ said })).said).toEqual(said.map(() => "[hidden]"));
});
