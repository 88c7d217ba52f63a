import { mkdir } from "node:fs/promises";
import path from "node:path";
import pg from "pg";
import { DEMO_COURSE_ID } from "../../courses/demo-ids";
import { requeueUngraded } from "../../work/grading/grading-queue";
import { requeueRegrades } from "../../grades/regrade/regrade-job";
import { leaveToFolderOwner } from "../runtime/folder-owner";
import { knownMigrations } from "../runtime/migrate";
import { SetupError } from "../../base/setup-error";
import { settings } from "../../base/settings";
import { writeSnapshot } from "./back-up";
import { verifyBackup, type Header } from "./backup-file";
import { COPYING, withSession } from "./catalog";
import { STAGE, stage } from "./stage";
import { beginAlone, swapInStage } from "./swap";

interface Options {
  readonly replace?: boolean;
  readonly signal?: AbortSignal;
}

export interface Restored {
  /** Tables of the backup that are not Statecraft's. */
  readonly leftOut: readonly string[];
  /** A backup of the site that was replaced, unless that was empty. */
  readonly replaced?: string;
}

/** Needs no database, so that a wrong file is refused before one is even started. */
export async function requireRestorable(file: string): Promise<Header> {
  const header = await verifyBackup(file);
  const known = await knownMigrations();
  const unknown = header.migrations.find((name) => !known.includes(name));
  if (unknown === undefined) return header;
  throw new SetupError(
    `${file} was made by a later version of Statecraft, with the migration ${unknown}. Upgrade first.`,
  );
}

/** What a first start makes is not work: the demo, its accounts and the first administrator. */
async function lookAtSite(client: pg.Client, { replace }: Options): Promise<{ isEmpty: boolean }> {
  const { rows } = await client.query<{ accounts: number; work: boolean }>(
    `SELECT (SELECT count(*)::int FROM "Account") AS accounts,
       EXISTS (SELECT FROM "Course" WHERE id <> $1)
       OR EXISTS (SELECT FROM "Draft") OR EXISTS (SELECT FROM "ProblemDraft")
       OR EXISTS (SELECT FROM "Submission" JOIN "Member" m ON m.id = "memberId"
                  WHERE m."accountId" IS NOT NULL)
       OR EXISTS (SELECT FROM "AuditEntry"
                  WHERE at > (SELECT "createdAt" + interval '1 minute' FROM "Course" WHERE id = $1)
                    AND "courseId" = $1) AS work`,
    [DEMO_COURSE_ID],
  );
  const { accounts, work } = rows[0]!;
  if (replace || !work) return { isEmpty: accounts === 0 && !work };
  throw new SetupError(
    "This site holds courses or work, and a restore replaces all of it. Add --replace to go ahead. A backup of it is then kept in the data folder.",
  );
}

async function keepReplaced(client: pg.Client, signal?: AbortSignal): Promise<string> {
  const { dataFolder } = settings();
  await mkdir(dataFolder, { recursive: true, mode: 0o700 });
  const time = new Date().toISOString().replace(/[-:.]/g, "");
  const file = path.join(dataFolder, `replaced-${time}.backup`);
  await writeSnapshot(client, file, signal);
  leaveToFolderOwner(file);
  return file;
}

async function replaceSite(client: pg.Client, file: string, options: Options): Promise<Restored> {
  const { signal } = options;
  await client.query("SELECT pg_advisory_lock($1)", [COPYING]);
  await lookAtSite(client, options);
  const leftOut = await stage(client, file, signal);
  await beginAlone(client);
  // Again, and under the lock, so that no acknowledged submission is in neither file.
  const { isEmpty } = await lookAtSite(client, options);
  const replaced = isEmpty ? undefined : await keepReplaced(client, signal);
  await swapInStage(client);
  signal?.throwIfAborted();
  await client.query("COMMIT");
  return { leftOut, replaced };
}

/** It would hold a copy of everybody's data. One that another restore is building is left alone. */
async function dropStage(client: pg.Client): Promise<void> {
  await client.query("SELECT pg_advisory_lock($1)", [COPYING]);
  await client.query(`DROP SCHEMA IF EXISTS ${STAGE} CASCADE`);
}

/** All or nothing. The file has passed `requireRestorable`, and the database is up to date. */
export async function restoreBackup(file: string, options: Options = {}): Promise<Restored> {
  const { databaseUrl } = settings();
  const restored = await withSession(databaseUrl, (client) =>
    replaceSite(client, file, options),
  ).catch(async (cause: unknown) => {
    await withSession(databaseUrl, dropStage).catch(() => undefined);
    if (!(cause instanceof pg.DatabaseError)) throw cause;
    throw new SetupError(`The restore failed, and the site is as it was: ${cause.message}.`, {
      cause,
    });
  });
  await requeueUngraded();
  await requeueRegrades();
  return restored;
}
