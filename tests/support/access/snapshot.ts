import { dbPool } from "@/lib/server/base/db";

/** Jobs are queued but never due, so that nothing changes the data but the request under test. */
export async function holdJobs() {
  await dbPool().query(`
    CREATE FUNCTION hold_job() RETURNS trigger LANGUAGE plpgsql
      AS $$ BEGIN NEW.run_at = now() + interval '1 year'; RETURN NEW; END $$;
    CREATE TRIGGER hold_job BEFORE INSERT OR UPDATE ON graphile_worker._private_jobs
      FOR EACH ROW EXECUTE FUNCTION hold_job()`);
}

/** Copies every table. `undo` puts them back, and names those that had changed. */
export async function takeSnapshot() {
  const query = (text) => dbPool().query(text);
  const { rows } = await query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  // The site writes its failures on a timer of its own.
  const tables = rows.map(({ tablename }) => tablename).filter((name) => name !== "Failure");
  const each = (names, statement, between = ";") => names.map(statement).join(between);
  await query(`CREATE SCHEMA kept;
    ${each(tables, (name) => `CREATE TABLE kept."${name}" AS TABLE public."${name}"`)}`);

  const content = (table) => `(SELECT array_agg(t::text ORDER BY t::text) FROM ${table} t)`;
  const differs = (name) => `SELECT '${name}' AS name
    WHERE ${content(`public."${name}"`)} IS DISTINCT FROM ${content(`kept."${name}"`)}`;
  const putBack = (name) =>
    `DELETE FROM public."${name}"; INSERT INTO public."${name}" TABLE kept."${name}"`;
  const comparison = { name: "changed tables", text: each(tables, differs, " UNION ALL ") };
  return {
    async undo() {
      const changed = (await query(comparison)).rows.map(({ name }) => name);
      if (changed.length > 0) {
        await query(`SET LOCAL session_replication_role = replica; ${each(changed, putBack)}`);
      }
      // Refused requests are counted too.
      return changed.filter((name) => name !== "rate_limits");
    },
  };
}
