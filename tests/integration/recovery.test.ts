import { once } from "node:events";
import { cp, readdir, rm, utimes, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import path from "node:path";
import pg from "pg";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { freePort } from "@/lib/server/site/runtime/free-port";
import { listen } from "@/lib/server/site/runtime/http-server";
import { migrate } from "@/lib/server/site/runtime/migrate";
import { runningServer } from "@/lib/server/site/runtime/postgres-cluster";
import { settings } from "@/lib/server/base/settings";
import { emptyDatabase } from "@/tests/support/empty-database";
import { statecraft, temporaryFolder } from "@/tests/support/site";

async function dataFolder() {
  const folder = await temporaryFolder();
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

test("a pid file that a power cut left empty, or that names another folder's server, is passed over", async () => {
  const [original, copy] = [await dataFolder(), await dataFolder()];
  const pidFile = (folder) => path.join(folder, "postgres", "postmaster.pid");
  await (await openEmbeddedPostgres(original)).close();
  await cp(original, copy, { recursive: true });

  await writeFile(pidFile(original), "");
  await utimes(pidFile(original), 0, 0);
  const first = await openEmbeddedPostgres(original);

  await cp(pidFile(original), pidFile(copy));
  const second = await openEmbeddedPostgres(copy);
  expect(second.url).not.toBe(first.url);
  await Promise.all([first.close(), second.close()]);
});

test("Ctrl-C during a short command leaves no Postgres running", async () => {
  const folder = await dataFolder();
  const command = statecraft(["migrate"], { STATECRAFT_DATA: folder, PGSSLMODE: "require" });
  await vi.waitFor(async () => expect(await readdir(folder)).toContain("postgres.log"), {
    timeout: 60_000,
  });
  expect(await command.stop()).toMatchObject({ code: 0 });
  expect(await runningServer(folder)).toBeUndefined();
});

test("an open WebSocket does not hold up a stop", async () => {
  const port = await freePort();
  const http = await listen({ ...settings(), port });
  const client = connect(port, "127.0.0.1");
  client.write("GET / HTTP/1.1\r\nHost: x\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n");
  await once(http.server, "upgrade");
  await Promise.all([http.close(), once(client, "close")]);
  expect(client.destroyed).toBe(true);
});

test("a migration that fails names the cause, and can be run again", async () => {
  const url = await emptyDatabase(inject("postgresUrl"));
  await query(url, 'CREATE TABLE "Submission" ()');
  await expect(migrate(url)).rejects.toThrow(/not be brought up to date: .*"Submission" already/);
  await query(url, 'DROP TABLE "Submission"');
  expect(await migrate(url)).not.toEqual([]);
});

test("the database of a later version is refused", async () => {
  const url = await emptyDatabase(inject("postgresUrl"));
  await migrate(url);
  await query(
    url,
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
     VALUES ('later', '', '29990101000000_later', now())`,
  );
  await expect(migrate(url)).rejects.toThrow("29990101000000_later");
});

test("a schema named after the user is passed over, and a user who may not use public is told", async () => {
  const url = new URL(await emptyDatabase(inject("postgresUrl")));
  const [administrator, user] = [url.href, url.pathname.slice(1)];
  await query(
    administrator,
    `CREATE ROLE ${user} LOGIN PASSWORD 'secret'; CREATE SCHEMA AUTHORIZATION ${user};
     CREATE TABLE ${user}."Submission" (); GRANT ALL ON ${user}."Submission" TO ${user}`,
  );
  Object.assign(url, { username: user, password: "secret" });
  await expect(migrate(url.href)).rejects.toThrow("may not create tables in the schema public");
  await query(administrator, `ALTER DATABASE ${user} OWNER TO ${user}`);
  const worker = statecraft(["worker"], { DATABASE_URL: url.href, STATECRAFT_SECRET: user });
  await worker.running();
  expect(await worker.stop()).toMatchObject({ code: 0 });
  await query(administrator, 'SELECT FROM public."Account"');
});
