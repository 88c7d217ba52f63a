import { once } from "node:events";
import { chmod, chown, mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import path from "node:path";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { openEmbeddedPostgres } from "@/lib/server/site/runtime/embedded-postgres";
import { freePort } from "@/lib/server/site/runtime/free-port";
import { installedPostgres, MAJOR_VERSION } from "@/lib/server/site/runtime/installed-postgres";
import { runningServer, stopServer } from "@/lib/server/site/runtime/postgres-cluster";
import { findPrograms } from "@/lib/server/site/runtime/postgres-programs";
import { recordedPostmaster } from "@/lib/server/site/runtime/postmaster";
import { BY_PG_CTL } from "@/lib/server/site/runtime/server-control";
import manifest from "@/package.json";
import { statecraft, temporaryFolder } from "@/tests/support/site";

const isRoot = process.getuid?.() === 0;
const PATIENTLY = { timeout: 60_000, interval: 100 };

async function openFolder() {
  const folder = await temporaryFolder();
  await chmod(folder, 0o755);
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

async function query(url, sql) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** Programs on PATH that tell their version, note any other use, and fail. */
async function installation(version) {
  const folder = await openFolder();
  const [bin, uses] = [path.join(folder, "bin"), path.join(folder, "uses")];
  await mkdir(bin);
  await writeFile(uses, "");
  await chmod(uses, 0o666);
  for (const name of ["postgres", "initdb", "pg_ctl"]) {
    const script = `#!/bin/sh
      [ "$1" = --version ] && echo "${name} (PostgreSQL) ${version}" && exit
      echo ${name} >> "${uses}"; exit 1`;
    await writeFile(path.join(bin, name), script, { mode: 0o755 });
  }
  vi.stubEnv("PATH", bin + path.delimiter + process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { folder, bin, uses };
}

test("only an installed Postgres of the shipped major version, which its user can run, is chosen", async () => {
  expect(manifest.dependencies["embedded-postgres"]).toMatch(new RegExp(`^${MAJOR_VERSION}\\.`));
  const fitting = await installation("18.1 (Debian 18.1-1)");
  await installation("17.18");
  expect(installedPostgres(undefined)).toBe(fitting.bin);
  await chmod(fitting.folder, 0o700);
  if (isRoot) expect(installedPostgres({ uid: 65534, gid: 65534 })).not.toBe(fitting.bin);
  await rm(path.join(fitting.bin, "initdb"));
  expect(installedPostgres(undefined)).not.toBe(fitting.bin);
});

test("an installed Postgres is tried first, and the shipped one runs if it fails", async () => {
  const [{ uses }, folder] = [await installation("18.1"), await openFolder()];
  const made = await openEmbeddedPostgres(folder);
  await query(made.url, "CREATE TABLE kept AS SELECT 1 AS one");
  await made.close();
  const reopened = await openEmbeddedPostgres(folder);
  expect(await query(reopened.url, "SELECT * FROM kept")).toEqual([{ one: 1 }]);
  await reopened.close();
  expect(await readFile(uses, "utf8")).toMatch(/^initdb\n(postgres\n)+$/);
});

test.runIf(isRoot)("commands run by root leave a data folder to its owner", async () => {
  const [folder, daemon] = [await openFolder(), 1];
  await chown(folder, daemon, daemon);
  const file = path.join(await openFolder(), "site.backup");
  for (const command of [["migrate"], ["backup", file], ["restore", file]]) {
    expect(await statecraft(command, { STATECRAFT_DATA: folder }).ended).toMatchObject({ code: 0 });
  }
  const names = await readdir(folder, { recursive: true });
  const files = await Promise.all(names.map((name) => stat(path.join(folder, name))));
  expect(new Set(files.map(({ uid }) => uid))).toEqual(new Set([daemon]));
});

test("another user's database is refused with the way to get it back", async () => {
  const folder = await openFolder();
  await mkdir(path.join(folder, "postgres"));
  const getuid = vi.spyOn(process, "getuid").mockReturnValue(54321);
  onTestFinished(() => getuid.mockRestore());
  await expect(openEmbeddedPostgres(folder)).rejects.toThrow("chown -R 54321");
});

test("a site keeps its Postgres when another command starts it again, even on another port", async () => {
  const folder = await openFolder();
  const site = statecraft(["worker"], { STATECRAFT_DATA: folder });
  await site.running();
  const { port } = await runningServer(folder);
  process.kill(site.pid, "SIGSTOP");
  onTestFinished(() => void site.stop("SIGKILL"));
  await stopServer(folder);
  const command = await openEmbeddedPostgres(folder);
  expect(new URL(command.url).port).toBe(String(port));
  await command.close();

  const squatter = createServer((socket) => socket.destroy()).listen(port, "127.0.0.1");
  await once(squatter, "listening");
  const moved = await openEmbeddedPostgres(folder);
  expect(moved.url).not.toBe(command.url);
  squatter.close();
  process.kill(site.pid, "SIGCONT");
  await vi.waitFor(() => expect(site.output.stderr).toContain("Another command"), PATIENTLY);
  await moved.close();
  const users = "SELECT FROM pg_locks WHERE locktype = 'advisory'";
  await vi.waitFor(async () => expect(await query(command.url, users)).toHaveLength(1), PATIENTLY);
  expect(await site.stop()).toMatchObject({ code: 0 });
});

test("pg_ctl, which Windows uses, starts a server, knows it from a copy's, and stops it cleanly", async () => {
  const folder = await openFolder();
  await (await openEmbeddedPostgres(folder)).close();
  const [cluster, log] = [path.join(folder, "postgres"), path.join(folder, "pg_ctl.log")];
  const programs = await findPrograms(cluster);
  onTestFinished(() => programs.discard());
  const options = ["-c", `port=${await freePort()}`, "-c", "unix_socket_directories="];
  await BY_PG_CTL.launch(programs, cluster, options, log);
  await vi.waitFor(async () => expect(await readFile(log, "utf8")).toContain("ready"), PATIENTLY);
  const server = await recordedPostmaster(cluster);
  expect(await BY_PG_CTL.isServing(server, cluster)).toBe(true);
  expect(await BY_PG_CTL.isServing({ ...server, folder }, cluster)).toBe(false);
  await BY_PG_CTL.stop(server, cluster);
  expect(await BY_PG_CTL.isServing(server, cluster)).toBe(false);
  expect(await readFile(log, "utf8")).toMatch(/fast shutdown[^]*is shut down/);
});
