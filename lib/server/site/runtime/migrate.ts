import { randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import pg from "pg";
import { sha256 } from "../../base/secrets";
import { migrateJobs } from "../worker";
import { packageRoot } from "../../base/package-root";
import { errorCode, SetupError } from "../../base/setup-error";

/** The advisory lock that Prisma's own migration commands take. */
export const MIGRATING = 72707369;

const HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

export async function connect(databaseUrl: string): Promise<pg.Client> {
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
  const { rows } = await client.query<{ suitable: boolean; mayCreate: boolean }>(`
    SELECT current_setting('server_version_num')::int >= 150000
       AND current_setting('server_encoding') = 'UTF8' AS suitable,
       has_schema_privilege(to_regnamespace('public'), 'CREATE') AS "mayCreate"`);
  if (!rows[0]?.suitable) {
    throw new SetupError("DATABASE_URL must name a UTF8 database on Postgres 15 or later.");
  }
  if (!rows[0].mayCreate) {
    throw new SetupError(
      "The user of DATABASE_URL may not create tables in the schema public. Make that user the owner of the database, or run: GRANT ALL ON SCHEMA public TO the_user",
    );
  }
}

const migrationsFolder = (): string => path.join(packageRoot(), "prisma", "migrations");

/** The migrations of this version, oldest first. */
export async function knownMigrations(): Promise<string[]> {
  const entries = await readdir(migrationsFolder(), { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1",
  );
  return rows.map(({ name }) => name);
}

/**
 * Applies those of `wanted` that the client's schema lacks, and records them as `prisma migrate
 * deploy` does. That command leaves a migration marked as failed when it is killed; here each is
 * one transaction with its record.
 */
export async function applyMigrations(
  client: pg.Client,
  wanted: readonly string[],
): Promise<string[]> {
  await client.query(HISTORY);
  const applied = await appliedMigrations(client);
  const unknown = applied.find((name) => !wanted.includes(name));
  if (unknown) {
    throw new SetupError(
      `The database has the migration ${unknown}, which this version of Statecraft does not know. It belongs to a later version, or to another program.`,
    );
  }
  const missing = wanted.filter((name) => !applied.includes(name));
  for (const name of missing) {
    const sql = await readFile(path.join(migrationsFolder(), name, "migration.sql"), "utf8");
    await client.query("BEGIN");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), sha256(sql), name],
    );
    await client.query("COMMIT");
  }
  return missing;
}

/** Brings the database up to date, and gives the migrations that this took. */
export async function migrate(databaseUrl: string): Promise<string[]> {
  const client = await connect(databaseUrl);
  try {
    await requireSuitable(client);
    await client.query("SET search_path = public");
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATING]);
    const missing = await applyMigrations(client, await knownMigrations());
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
