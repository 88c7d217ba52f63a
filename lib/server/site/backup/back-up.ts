import { randomBytes } from "node:crypto";
import { createWriteStream } from "node:fs";
import { realpath, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { appliedMigrations } from "../runtime/migrate";
import { SetupError } from "../../base/setup-error";
import { END_OF_PART, FORMAT, isBackup, SIGNATURE, type Header } from "./backup-file";
import { COPYING, copyTarget, listSequences, listTables, quotedList, withSession } from "./catalog";

/** Only an earlier backup is replaced, so that a slip of the hand destroys nothing else. */
async function destinationFor(file: string): Promise<string> {
  const existing = await stat(file).catch(() => undefined);
  if (!existing) return path.join(await realpath(path.dirname(file)), path.basename(file));
  if (existing.isFile() && (existing.size === 0 || (await isBackup(file)))) return realpath(file);
  throw new SetupError(`${file} exists and is not a Statecraft backup. Name another file.`);
}

/** Writes what the client's open transaction sees. The file appears whole, or not at all. */
export async function writeSnapshot(
  client: pg.Client,
  file: string,
  signal?: AbortSignal,
): Promise<void> {
  const header: Header = {
    format: FORMAT,
    madeAt: new Date().toISOString(),
    migrations: await appliedMigrations(client),
    tables: await listTables(client),
    // Sequences ignore the snapshot. Read after it was taken, they are ahead of every row in it.
    sequences: await listSequences(client),
  };
  async function* parts(): AsyncGenerator<string | Buffer> {
    yield [SIGNATURE, JSON.stringify(header), ""].join(END_OF_PART);
    for (const table of header.tables) {
      const rows = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
      // One that is abandoned reports the end of its connection, with nobody left to hear it.
      yield* rows.on("error", () => undefined);
      yield END_OF_PART;
    }
  }
  const destination = await destinationFor(file);
  const draft = `${destination}.${randomBytes(4).toString("hex")}.partial`;
  try {
    const output = createWriteStream(draft, { flags: "wx", mode: 0o600, flush: true });
    await pipeline(parts, createGzip(), output, { signal });
    await rename(draft, destination);
  } finally {
    await rm(draft, { force: true });
  }
}

/** One consistent snapshot, which holds up no request. It takes the schema as it finds it. */
export function backUp(databaseUrl: string, file: string, signal?: AbortSignal): Promise<void> {
  return withSession(databaseUrl, async (client) => {
    await client.query("SELECT pg_advisory_lock_shared($1)", [COPYING]);
    const names = (await listTables(client)).map(({ name }) => name);
    if (!names.includes("Submission")) {
      throw new SetupError(
        "This database holds no Statecraft site, so there is nothing to back up.",
      );
    }
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    // Before the first query, which takes the snapshot, so that no migration can come between.
    await client.query(`LOCK TABLE ${quotedList(names)} IN ACCESS SHARE MODE`);
    await writeSnapshot(client, file, signal);
  });
}
