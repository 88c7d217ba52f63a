/** What a schema holds, asked of Postgres itself so that no table can be forgotten. */
import pg from "pg";
import { connect } from "../runtime/migrate";
import type { Header, Table } from "./backup-file";

/** An advisory lock: backups hold it shared, and a restore alone. */
export const COPYING = 0x5c_0002;

/** Whatever the server's defaults, values are written alike and long work is not cut off. */
const SESSION = `
  SET search_path = public; SET client_encoding = 'UTF8'; SET DateStyle = ISO; SET TimeZone = UTC;
  SET IntervalStyle = postgres; SET extra_float_digits = 3; SET row_security = off;
  SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

export async function withSession<Value>(
  databaseUrl: string,
  work: (client: pg.Client) => Promise<Value>,
): Promise<Value> {
  const client = await connect(databaseUrl);
  try {
    await client.query(SESSION);
    return await work(client);
  } finally {
    await client.end();
  }
}

/** The tables of the client's own schema, without the history of migrations. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'
      AND relname <> '_prisma_migrations' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export async function listSequences(client: pg.Client): Promise<Header["sequences"]> {
  const { rows } = await client.query<Header["sequences"][number]>(`
    SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`);
  return rows;
}

export function quotedList(names: readonly string[]): string {
  return names.map((name) => pg.escapeIdentifier(name)).join(", ");
}

export function copyTarget({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${quotedList(columns)})`;
}
