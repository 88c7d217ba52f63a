import type pg from "pg";
import { MIGRATING } from "../runtime/migrate";
import { errorCode } from "../../base/setup-error";
import { listTables, quotedList } from "./catalog";
import { STAGE } from "./stage";

const DEADLOCK = "40P01";
const TRIES = 10;

/** Each may depend on those after it. */
const KINDS = ["view", "table", "function", "sequence", "type"];

/** Opens a transaction in which nobody else can read or write. Requests wait for its end. */
export async function beginAlone(client: pg.Client): Promise<void> {
  const tables = quotedList((await listTables(client)).map(({ name }) => name));
  for (let tries = 1; ; tries++) {
    try {
      await client.query("BEGIN");
      await client.query("SELECT pg_advisory_xact_lock($1)", [MIGRATING]);
      await client.query(`LOCK TABLE ${tables} IN ACCESS EXCLUSIVE MODE`);
      return;
    } catch (error) {
      // Requests take their tables in any order.
      if (errorCode(error) !== DEADLOCK || tries === TRIES) throw error;
      await client.query("ROLLBACK");
    }
  }
}

/** What the migrations made, apart from the sequences that move with their tables. */
async function stagedObjects(client: pg.Client): Promise<{ kind: string; name: string }[]> {
  const { rows } = await client.query<{ kind: string; name: string }>(
    `SELECT object.type AS kind, replace(object.identity, $1 || '.', '') AS name
     FROM pg_depend member, pg_identify_object(classid, objid, 0) object
     WHERE refclassid = 'pg_namespace'::regclass AND refobjid = $1::text::regnamespace
       AND NOT EXISTS (
         SELECT FROM pg_depend owner
         WHERE (owner.classid, owner.objid) = (member.classid, member.objid)
           AND owner.deptype IN ('a', 'i'))`,
    [STAGE],
  );
  return rows;
}

/** Both schemas have had the same migrations, so the names of one are those to drop of the other. */
export async function swapInStage(client: pg.Client): Promise<void> {
  const objects = await stagedObjects(client);
  for (const kind of KINDS) {
    const names = objects.filter((one) => one.kind === kind).map(({ name }) => `public.${name}`);
    if (names.length > 0) await client.query(`DROP ${kind} IF EXISTS ${names.join(", ")}`);
  }
  for (const { kind, name } of objects) {
    await client.query(`ALTER ${kind} ${STAGE}.${name} SET SCHEMA public`);
  }
  await client.query(`DROP SCHEMA ${STAGE}`);
  // They name rows of the site that was replaced.
  await client.query(
    "SELECT FROM graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs))",
  );
}
