import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { applyMigrations, knownMigrations } from "../runtime/migrate";
import { readBackup, skipPart, type Backup } from "./backup-file";
import { copyTarget, listTables, quotedList } from "./catalog";

export const STAGE = "statecraft_restoring";

/** Gives the statements that put them back, which also checks every row against them. */
async function dropForeignKeys(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ remove: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS remove,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s',
        conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`);
  for (const { remove } of rows) await client.query(remove);
  return rows.map(({ add }) => add);
}

/** Gives the tables that it left out, since no migration makes them. */
async function loadRows(
  client: pg.Client,
  backup: Backup,
  signal?: AbortSignal,
): Promise<string[]> {
  const known = (await listTables(client)).map(({ name }) => name);
  const foreignKeys = await dropForeignKeys(client);
  const leftOut = [];
  for (const table of backup.header.tables) {
    if (!known.includes(table.name)) {
      leftOut.push(table.name);
      await skipPart(backup);
      continue;
    }
    // A migration may have put rows there.
    await client.query(`TRUNCATE ${quotedList([table.name])}`);
    const rows = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
    await pipeline(backup.nextPart(), rows, { signal });
  }
  for (const statement of foreignKeys) await client.query(statement);
  for (const { name, value } of backup.header.sequences) {
    await client.query("SELECT setval(to_regclass(quote_ident($1)), $2)", [name, value]);
  }
  return leftOut;
}

/**
 * Builds the restored site in a schema beside the live one: the backup's own migrations, its rows,
 * and then the later migrations. These cannot share a transaction, since Postgres keeps a new value
 * of an enum from the transaction that adds it.
 */
export async function stage(
  client: pg.Client,
  file: string,
  signal?: AbortSignal,
): Promise<string[]> {
  await client.query(`DROP SCHEMA IF EXISTS ${STAGE} CASCADE`);
  await client.query(`CREATE SCHEMA ${STAGE}; SET search_path = ${STAGE}`);
  let leftOut: string[] = [];
  await readBackup(file, async (backup) => {
    await applyMigrations(client, backup.header.migrations);
    leftOut = await loadRows(client, backup, signal);
  });
  await applyMigrations(client, await knownMigrations());
  // The numbers go back in time with the rest, which would revive cookies that had been ended.
  await client.query(`
    UPDATE "Account" SET "sessionVersion" =
      greatest("sessionVersion" + 1, extract(epoch FROM now() - '2026-01-01')::int)`);
  await client.query(`ANALYZE ${quotedList((await listTables(client)).map(({ name }) => name))}`);
  await client.query("SET search_path = public");
  return leftOut;
}
