import { randomBytes } from "node:crypto";
import { cp, mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import pg from "pg";
import { afterAll, beforeAll, expect, inject, onTestFinished, test, vi } from "vitest";
import { actorForSession } from "@/lib/server/accounts/actor";
import { actorForToken } from "@/lib/server/accounts/api-tokens";
import { backUp } from "@/lib/server/site/backup/back-up";
import { requireRestorable, restoreBackup } from "@/lib/server/site/backup/restore";
import { db } from "@/lib/server/base/db";
import { currentInstance } from "@/lib/server/work/items/instance";
import { accessItem } from "@/lib/server/work/items/item-access";
import { migrate } from "@/lib/server/site/runtime/migrate";
import { adoptSettings, settings } from "@/lib/server/base/settings";
import { submit } from "@/lib/server/work/submissions/submit";
import { newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { emptyDatabase } from "@/tests/support/empty-database";
import { fillSite, marksOf } from "@/tests/support/filled-site";
import { statecraft, temporaryFolder } from "@/tests/support/site";
import { everyRow, query } from "@/tests/support/whole-database";

let site, folder, file, original;
const url = () => settings().databaseUrl;
const inFolder = (name) => path.join(folder, name);

/** A restore signs everybody out, and changes nothing else. */
async function contents(databaseUrl) {
  const rows = await everyRow(databaseUrl);
  return { ...rows, Account: rows.Account.map((row) => row.replace(/"sessionVersion": \d+/, "")) };
}

function run(args, databaseUrl) {
  const own = { STATECRAFT_DATA: inFolder("data"), DATABASE_URL: databaseUrl };
  return statecraft(args, own).ended;
}

async function altered(change) {
  const copy = inFolder("altered");
  await writeFile(copy, gzipSync(change(gunzipSync(await readFile(file)).toString())));
  return copy;
}

beforeAll(async () => {
  folder = await temporaryFolder();
  file = inFolder("site.backup");
  adoptSettings({ ...settings(), dataFolder: inFolder("data") });
  site = await fillSite();
  await backUp(url(), file);
  original = await contents(url());
});

afterAll(() => rm(folder, { recursive: true }));

test("the commands carry every row and sequence to a database of a user with no powers", async () => {
  const unfilled = Object.keys(original).filter((table) => original[table].length === 0);
  expect(unfilled, "Give each new table a row in fillSite").toEqual([]);
  const name = `owner_${randomBytes(4).toString("hex")}`;
  await query(url(), `CREATE ROLE ${name} LOGIN PASSWORD 'a-password'`);
  await query(url(), `CREATE DATABASE ${name} OWNER ${name}`);
  await query(url(), `ALTER ROLE ${name} SET DateStyle = 'SQL, DMY'`);
  const target = Object.assign(new URL(name, url()), {
    username: name,
    password: "a-password",
  }).href;

  expect(await run(["backup", file], url())).toMatchObject({ code: 0 });
  if (process.platform !== "win32") expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(gunzipSync(await readFile(file)).toString()).not.toContain(settings().secret);
  expect(await run(["restore", file], target)).toMatchObject({ code: 0 });

  expect(await contents(target)).toEqual(original);
  for (const sql of [
    "SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = 'public' ORDER BY 1",
    "SELECT indexdef FROM pg_indexes ORDER BY 1",
    "SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint ORDER BY 1, 2",
  ]) {
    expect(await query(target, sql)).toEqual(await query(url(), sql));
  }
  const jobs = (await query(target, "SELECT key FROM graphile_worker.jobs")).map(({ key }) => key);
  expect(jobs).toEqual(
    expect.arrayContaining([`grade:${site.pendingId}`, `regrade:${site.regradeId}`]),
  );
});

test("work is replaced only when asked, is kept in a file, and the running site goes on", async () => {
  const { instructor, courseId, student, token } = site;
  const marks = await marksOf(instructor, courseId);
  const later = await newCourse();
  await submit(later.student, later.itemId, { answer: RIGHT, receivedAt: new Date() });
  const before = await contents(url());
  await expect(restoreBackup(file)).rejects.toThrow("--replace");
  expect(await contents(url())).toEqual(before);

  const { replaced } = await restoreBackup(file, { replace: true });
  expect(await contents(url())).toEqual(original);
  expect(gunzipSync(await readFile(replaced)).toString()).toContain(later.courseId);
  expect(await marksOf(instructor, courseId)).toEqual(marks);
  expect(await actorForToken(token)).toMatchObject({ id: student.id });
  expect(await actorForSession(student.id, student.sessionVersion)).toBeNull();
});

test("statements that were prepared before a restore still work after it", async () => {
  const { student, itemId } = site;
  const receivedAt = new Date("2026-02-01");
  for (let round = 0; round < 2; round++) {
    const { report } = await submit(student, itemId, { answer: ONE_SLIP, receivedAt });
    expect(report).toMatchObject({ status: "graded", number: 3 });
    await restoreBackup(file, { replace: true });
  }
});

test("a backup is of one moment, whatever is written while it runs", async () => {
  const writer = new pg.Client(url());
  await writer.connect();
  onTestFinished(() => writer.end());
  // The backup is stopped after the accounts, and a row that refers to a new one is committed.
  const { query: send } = pg.Client.prototype;
  const spy = vi.spyOn(pg.Client.prototype, "query").mockImplementation(function (...args) {
    if (!args[0].text?.startsWith('COPY "ApiToken"')) return send.apply(this, args);
    const written = writer.query(`
      INSERT INTO "Account" (id, name) VALUES ('meanwhile', '');
      INSERT INTO "ApiToken" (id, "accountId", label, hash) VALUES ('t', 'meanwhile', '', '')`);
    void written.then(() => send.apply(this, args));
    return args[0];
  });
  await backUp(url(), inFolder("busy")).finally(() => spy.mockRestore());
  expect(gunzipSync(await readFile(inFolder("busy"))).toString()).not.toContain("meanwhile");
  await db().account.delete({ where: { id: "meanwhile" } });
});

test("a file that is not a whole backup of a known version is refused", async () => {
  const bytes = await readFile(file);
  const flipped = Buffer.from(bytes);
  flipped[bytes.length - 6] ^= 1;
  const text = gunzipSync(bytes).toString();
  for (const [content, cause] of [
    ["", "not a Statecraft backup"],
    ["-- PostgreSQL database dump\n", "not a Statecraft backup"],
    [gzipSync("x".repeat(5_000_000)), "not a Statecraft backup"],
    [bytes.subarray(0, bytes.length / 2), "cut short"],
    [bytes.subarray(0, -1), "cut short"],
    [flipped, "damaged"],
    [gzipSync(text.slice(0, -1)), "cut short"],
    [gzipSync(`${text}more`), "damaged"],
    [gzipSync(text.replace('"format":1', '"format":2')), "later version"],
    [gzipSync(text.replace('"migrations":[', '"migrations":["2999_later",')), "2999_later"],
  ]) {
    await writeFile(inFolder("bad"), content);
    await expect(requireRestorable(inFolder("bad"))).rejects.toThrow(cause);
  }
});

test("a restore that fails or is stopped half way leaves the site as it was", async () => {
  const orphans = await altered((text) => text.replace(`${site.student.id}\t`, "somebody-else\t"));
  await expect(restoreBackup(orphans, { replace: true })).rejects.toThrow("foreign key");
  const stopped = { replace: true, signal: AbortSignal.abort() };
  await expect(restoreBackup(file, stopped)).rejects.toThrow("aborted");
  await query(url(), 'CREATE VIEW theirs AS SELECT id FROM "Course"');
  await expect(restoreBackup(file, { replace: true })).rejects.toThrow("the site is as it was");
  await query(url(), "DROP VIEW theirs");
  expect(await contents(url())).toEqual(original);
  expect(await query(url(), "SELECT FROM pg_namespace WHERE nspname ~ 'restoring'")).toEqual([]);
});

test("a backup replaces only a backup, leaves no half file, and needs a site", async () => {
  await writeFile(inFolder("thesis"), "years of work");
  await expect(backUp(url(), inFolder("thesis"))).rejects.toThrow("not a Statecraft backup");
  const before = [await readdir(folder), await readFile(file)];
  await expect(backUp(url(), file, AbortSignal.abort())).rejects.toThrow("aborted");
  expect([await readdir(folder), await readFile(file)]).toEqual(before);
  await expect(backUp(await emptyDatabase(inject("postgresUrl")), file)).rejects.toThrow(
    "no Statecraft site",
  );
  expect(await run(["backup", file])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no site in"),
  });
});

test("under another secret, a mended problem still sets each student their own variant", async () => {
  const { itemId, revisionId, seed } = await db().variant.findFirst();
  const { id, ...revision } = await db().revision.findUnique({ where: { id: revisionId } });
  const mended = await db().revision.create({ data: { ...revision, number: 2 } });
  await db().item.update({ where: { id: itemId }, data: { revisionId: mended.id } });
  adoptSettings({ ...settings(), secret: `the secret of another site ${id}` });
  const { variantId } = await currentInstance(await accessItem(site.student, itemId, new Date()));
  expect(await db().variant.findUnique({ where: { id: variantId } })).toMatchObject({
    revisionId: mended.id,
    seed,
  });
});

test("a later version restores the backup under its old schema, and then migrates it", async () => {
  await cp("prisma/migrations", inFolder("later/prisma/migrations"), { recursive: true });
  for (const [name, sql] of Object.entries({
    "29990101_role": `ALTER TYPE "Role" ADD VALUE 'auditor'`,
    "29990102_rename": `
      ALTER TABLE "Comment" RENAME "text" TO "body";
      UPDATE "Member" SET role = 'auditor' WHERE "accountId" IS NULL;
      CREATE TABLE "Badge" (id serial PRIMARY KEY, "memberId" text REFERENCES "Member");
      CREATE FUNCTION is_staff(role "Role") RETURNS boolean RETURN role <> 'student';
      INSERT INTO "Badge" ("memberId") SELECT id FROM "Member" WHERE role = 'auditor'`,
  })) {
    await mkdir(inFolder(`later/prisma/migrations/${name}`));
    await writeFile(inFolder(`later/prisma/migrations/${name}/migration.sql`), sql);
  }
  vi.stubEnv("STATECRAFT_PACKAGE_ROOT", inFolder("later"));
  onTestFinished(() => void vi.unstubAllEnvs());
  await migrate(url());
  await restoreBackup(file, { replace: true });
  const rows = await everyRow(url());
  expect(rows.Comment.map((row) => JSON.parse(row).body)).toEqual(
    original.Comment.map((row) => JSON.parse(row).text),
  );
  expect(rows.Badge).toHaveLength(1);
  expect(await migrate(url())).toEqual([]);

  await backUp(url(), inFolder("newer"));
  await restoreBackup(inFolder("newer"), { replace: true });
  expect((await everyRow(url())).Member).toEqual(rows.Member);
});
