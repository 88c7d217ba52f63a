import { randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";
import { sha256 } from "../accounts/secrets";
import { migrateJobs } from "../jobs/worker";
import { packageRoot } from "../package-root";
import { errorCode, SetupError } from "./setup-error";

/** The advisory lock that Prisma's own migration commands take. */
const MIGRATING = 72707369;

const HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

async function connect(databaseUrl: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({
      connectionString: databaseUrl,
      connectionTimeoutMillis: 15_000,
    });
    // A broken connection fails the query in hand; unheard, the event would end the process.
    await client.on("error", () => undefined).connect();
    return client;
  } catch (cause) {
    const reason = (cause instanceof Error && cause.message) || errorCode(cause);
    throw new SetupError(`The database of DATABASE_URL cannot be reached: ${reason}.`, { cause });
  }
}

async function requireSuitable(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ suitable: boolean }>(`
    SELECT current_setting('server_version_num')::int >= 150000
       AND current_setting('server_encoding') = 'UTF8' AS suitable`);
  if (!rows[0]?.suitable) {
    throw new SetupError("DATABASE_URL must name a UTF8 database on Postgres 15 or later.");
  }
}

/**
 * Applies prisma/migrations, and records them as `prisma migrate deploy` does. That command leaves
 * a migration marked as failed when it is killed; here each is one transaction with its record.
 */
export async function migrate(databaseUrl: string): Promise<string[]> {
  const folder = path.join(packageRoot(), "prisma", "migrations");
  const entries = await readdir(folder, { withFileTypes: true });
  const known = entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  const client = await connect(databaseUrl);
  try {
    await requireSuitable(client);
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATING]);
    await client.query(HISTORY);
    const applied = await client.query<{ name: string }>(
      "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL",
    );
    const unknown = applied.rows.find(({ name }) => !known.includes(name));
    if (unknown) {
      throw new SetupError(
        `The database has the migration ${unknown.name}, which this version of Statecraft does not know. It belongs to a later version, or to another program.`,
      );
    }
    const missing = known.filter((wanted) => !applied.rows.some(({ name }) => name === wanted));
    for (const name of missing) {
      const sql = await readFile(path.join(folder, name, "migration.sql"), "utf8");
      await client.query("BEGIN");
      await client.query(sql);
      await client.query(
        `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, now(), 1)`,
        [randomUUID(), sha256(sql), name],
      );
      await client.query("COMMIT");
    }
    await migrateJobs(databaseUrl);
    return missing;
  } catch (cause) {
    if (!(cause instanceof pg.DatabaseError)) throw cause;
    throw new SetupError(`The database could not be brought up to date: ${cause.message}.`, {
      cause,
    });
  } finally {
    await client.end();
  }
}
