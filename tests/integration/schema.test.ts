import { readFileSync } from "node:fs";
import pg from "pg";
import { expect, inject, test } from "vitest";
import { dbPool } from "@/lib/server/base/db";
import { emptyDatabase } from "@/tests/support/empty-database";
import { schemaSql } from "@/tests/support/schema-sql";

const SCHEMA = readFileSync("prisma/schema.prisma", "utf8");

/** A database as statements. Checks, and partial and expression indexes, are in the SQL alone. */
const DESCRIBE = `
  WITH tables AS (
    SELECT oid, relname FROM pg_class
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations')
  SELECT format('CREATE TYPE %s AS ENUM (%s);', enumtypid::regtype,
      string_agg(quote_literal(enumlabel), ', ' ORDER BY enumlabel)) AS sql
    FROM pg_enum JOIN pg_type t ON t.oid = enumtypid
    WHERE typnamespace = 'public'::regnamespace GROUP BY enumtypid
  UNION ALL SELECT format('CREATE TABLE %I ();', relname) FROM tables
  UNION ALL SELECT format('ALTER TABLE %I ADD COLUMN %I %s%s%s;', relname, attname,
      format_type(atttypid, atttypmod), CASE WHEN attnotnull THEN ' NOT NULL' END,
      ' DEFAULT ' || regexp_replace(pg_get_expr(adbin, adrelid), '^ARRAY\\[\\]', '''{}'''))
    FROM tables JOIN pg_attribute ON attrelid = tables.oid AND attnum > 0 AND NOT attisdropped
    LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  UNION ALL SELECT pg_get_indexdef(indexrelid) || ';'
    FROM tables JOIN pg_index ON indrelid = tables.oid
    WHERE NOT indisprimary AND indpred IS NULL AND indexprs IS NULL
  UNION ALL SELECT format('ALTER TABLE %I ADD CONSTRAINT %I %s;', relname, conname,
      pg_get_constraintdef(c.oid))
    FROM tables JOIN pg_constraint c ON conrelid = tables.oid WHERE contype IN ('p', 'f')`;

async function differences(schema: string) {
  const statements = async (client: pg.Client | pg.Pool) =>
    (await client.query<{ sql: string }>(DESCRIBE)).rows.map(({ sql }) => sql);
  const client = new pg.Client(await emptyDatabase(inject("postgresUrl")));
  await client.connect();
  try {
    await client.query(schemaSql(schema));
    const [wanted, made] = [await statements(client), await statements(dbPool())];
    return {
      missing: wanted.filter((sql) => !made.includes(sql)),
      extra: made.filter((sql) => !wanted.includes(sql)),
    };
  } finally {
    await client.end();
  }
}

test("the migrations make exactly what schema.prisma describes", async () => {
  const { missing, extra } = await differences(SCHEMA);
  const message = ["The migrations lack:", ...missing, "schema.prisma lacks:", ...extra].join("\n");
  expect(missing.length + extra.length, `${message}\n`).toBe(0);
});

test("a difference is told as SQL", async () => {
  const changed = SCHEMA.replace("model Site {", '$&\n  motto String @default("Hi") @unique')
    .replace("enum Role {", "$&\n  visitor")
    .replace("onDelete: Cascade", "onDelete: NoAction");
  const { missing, extra } = await differences(changed);
  expect(missing).toEqual([
    expect.stringMatching(/^CREATE TYPE "Role" .*'visitor'/),
    `ALTER TABLE "Site" ADD COLUMN motto text NOT NULL DEFAULT 'Hi'::text;`,
    `CREATE UNIQUE INDEX "Site_motto_key" ON public."Site" USING btree (motto);`,
    expect.stringContaining("FOREIGN KEY"),
  ]);
  expect(extra).toHaveLength(2);
});
