import { once } from "node:events";
import { chmod, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import path from "node:path";
import pg from "pg";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { listen } from "@/lib/server/site/runtime/http-server";
import { freePort } from "@/lib/server/site/runtime/free-port";
import { migrate } from "@/lib/server/site/runtime/migrate";
import { runningServer } from "@/lib/server/site/runtime/postgres-cluster";
import { readEnvironment } from "@/lib/server/base/environment";
import { settings } from "@/lib/server/base/settings";
import { newAccount } from "@/tests/support/course";
import { emptyDatabase } from "@/tests/support/empty-database";
import { statecraft, temporaryFolder } from "@/tests/support/site";

/** Below a mode-700 folder whose name has spaces. */
async function dataFolder() {
  const parent = await temporaryFolder();
  await chmod(parent, 0o700);
  onTestFinished(() => rm(parent, { recursive: true }));
  return path.join(parent, "data");
}

async function query(url, sql) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

test("processes share the embedded Postgres, and the last to leave stops it", async () => {
  const folder = await dataFolder();
  const [first, second] = await Promise.all([
    openEmbeddedPostgres(folder),
    openEmbeddedPostgres(folder),
  ]);
  expect(second.url).toBe(first.url);
  await first.close();
  const sql =
    "SELECT current_setting('server_encoding') AS encoding, current_setting('listen_addresses') AS address";
  expect(await query(second.url, sql)).toEqual([{ encoding: "UTF8", address: "127.0.0.1" }]);
  await second.close();
  expect(await runningServer(folder)).toBeUndefined();
});

test("a killed Postgres comes back with its data, also when its pid now names something else", async () => {
  const folder = await dataFolder();
  const pidFile = path.join(folder, "postgres", "postmaster.pid");
  const database = await openEmbeddedPostgres(folder);
  await query(database.url, "CREATE TABLE kept AS SELECT 1 AS one");
  const recorded = await readFile(pidFile, "utf8");
  const { pid } = await runningServer(folder);
  process.kill(pid, "SIGKILL");
  await vi.waitFor(
    async () => {
      expect((await runningServer(folder))?.pid ?? pid).not.toBe(pid);
      expect(await query(database.url, "SELECT * FROM kept")).toEqual([{ one: 1 }]);
    },
    { timeout: 60_000, interval: 200 },
  );
  await database.close();

  await writeFile(
    pidFile,
    process.platform === "linux" ? recorded.replace(/^\d+/, String(process.pid)) : recorded,
  );
  const reopened = await openEmbeddedPostgres(folder);
  expect(await query(reopened.url, "SELECT * FROM kept")).toEqual([{ one: 1 }]);
  await reopened.close();
});

test("migrations started together are applied once", async () => {
  const url = await emptyDatabase(inject("postgresUrl"));
  const applied = (await Promise.all([migrate(url), migrate(url), migrate(url)])).flat();
  expect(applied).toEqual([...new Set(applied)]);
  expect(await query(url, "SELECT FROM _prisma_migrations")).toHaveLength(applied.length);
});

test("`token` prints the token alone, and names an address that it does not know", async () => {
  const environment = {
    DATABASE_URL: settings().databaseUrl,
    STATECRAFT_SECRET: settings().secret,
  };
  const { email } = await newAccount();
  const [known, unknown] = await Promise.all(
    [email, "nobody@example.edu"].map(
      (address) => statecraft(["token", address], environment).ended,
    ),
  );
  expect(known).toMatchObject({ code: 0, stdout: expect.stringMatching(/^sc_[\w-]+\n$/) });
  expect(unknown).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("nobody@example.edu"),
  });
});

test("every bad setting is named", () => {
  const bad = {
    PORT: "80a",
    STATECRAFT_URL: "example.edu",
    STATECRAFT_SECRET: "x",
    DATABASE_URL: "mysql://x",
  };
  expect(() => readEnvironment(bad)).toThrow(
    /PORT.*\nSTATECRAFT_URL.*\nSTATECRAFT_SECRET.*\nDATABASE_URL/,
  );
  expect(readEnvironment({ PORT: "", STATECRAFT_HOST: "::1" }).url).toBe("http://[::1]:3000");
});

test("mail and single sign-on are set whole, or not at all", () => {
  expect(readEnvironment({})).toMatchObject({ mail: null, sso: null });
  expect(() =>
    readEnvironment({
      STATECRAFT_SMTP_URL: "mail.example.edu",
      STATECRAFT_OIDC_ISSUER: "http://localhost.example.edu",
    }),
  ).toThrow(
    /SMTP_URL must.*\n.*ISSUER must.*\n.*MAIL_FROM must.*\n.*CLIENT_ID must.*\n.*SECRET must/,
  );
  const mail = { smtpUrl: "smtps://a:b@mail.example.edu", from: "site@example.edu" };
  expect(
    readEnvironment({ STATECRAFT_SMTP_URL: mail.smtpUrl, STATECRAFT_MAIL_FROM: mail.from }),
  ).toMatchObject({ mail });
});

test("`user` changes a role, but not of whoever merely typed the name", async () => {
  const { databaseUrl, secret } = settings();
  const user = (...args) =>
    statecraft(["user", ...args], { DATABASE_URL: databaseUrl, STATECRAFT_SECRET: secret }).ended;
  const { id } = await newAccount({ email: null, unverifiedEmail: "typed@example.edu" });
  expect(await user("role", "typed@example.edu", "administrator")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(id),
  });
  await user("role", id, "instructor");
  expect((await user("list", "typed")).stdout).toBe(
    `${id}\tinstructor\ttyped@example.edu (unverified)\tSample Person\n`,
  );
});

test("a port in use is named", async () => {
  const port = await freePort();
  const other = createServer().listen(port, "127.0.0.1");
  await once(other, "listening");
  onTestFinished(() => void other.close());
  await expect(listen({ ...settings(), port })).rejects.toThrow(`Port ${port} is in use`);
});

test("stopping lets a request in flight finish", async () => {
  const port = await freePort();
  const http = await listen({ ...settings(), port });
  http.answerWith((_request, response) => {
    void http.close();
    setTimeout(() => response.end("finished"), 300);
  });
  expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toBe("finished");
  await http.close();
});
