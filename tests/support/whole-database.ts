import pg from "pg";

export async function query(databaseUrl, sql) {
  const client = new pg.Client({ connectionString: databaseUrl, options: "-c TimeZone=UTC" });
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** Each row of each table as JSON text, found without the help of the code under test. */
export async function everyRow(databaseUrl, schemas = ["public"]) {
  const tables = await query(
    databaseUrl,
    "SELECT schemaname, tablename FROM pg_tables WHERE tablename <> '_prisma_migrations'",
  );
  const selects = tables
    .filter(({ schemaname }) => schemas.includes(schemaname))
    .map(
      ({ schemaname, tablename }) => `SELECT '${tablename}' AS name,
        ARRAY(SELECT to_jsonb(t)::text FROM ${schemaname}."${tablename}" t) AS rows`,
    );
  const found = await query(databaseUrl, selects.join(" UNION ALL "));
  return Object.fromEntries(found.map(({ name, rows }) => [name, rows.sort()]));
}
