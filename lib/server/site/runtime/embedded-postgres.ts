import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { log } from "../../base/log";
import {
  DATABASE_USER,
  postgresFailure,
  launchServer,
  runningServer,
  stopServer,
} from "./postgres-cluster";
import { errorCode, SetupError } from "../../base/setup-error";
import { storedSecret } from "./stored-secret";

/** Each process that uses the server holds this advisory lock, shared. */
const IN_USE = 0x5c_0001;
const WRONG_PASSWORD = "28P01";
const LAUNCHES = 8;
/** The later ones use the shipped Postgres, in case an installed one runs but cannot serve. */
const INSTALLED_LAUNCHES = 2;
const POLL_MS = 50;
const RELAUNCH_MS = 2000;
/** Recovery after a crash replays the log, which can take a while. */
const PATIENCE_MS = 120_000;

export interface Database {
  readonly url: string;
  close(): Promise<void>;
}

function urlFor(password: string, port: number): string {
  // Said outright, or a PGSSLMODE meant for some other server would apply.
  return `postgres://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

async function tryToJoin(url: string): Promise<pg.Client | undefined> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on("error", () => undefined);
  try {
    await client.connect();
    await client.query("SELECT pg_advisory_lock_shared($1)", [IN_USE]);
    return client;
  } catch (error) {
    await client.end();
    if (errorCode(error) !== WRONG_PASSWORD) return undefined;
    throw new SetupError(
      "The file database-password in the data folder does not fit its database.",
    );
  }
}

/** Joins the server that runs on this data, left over or in use, and otherwise starts one. */
async function join(dataFolder: string, password: string, port?: number): Promise<pg.Client> {
  const giveUpAt = Date.now() + PATIENCE_MS;
  let [launches, launchedAt] = [0, 0];
  while (Date.now() < giveUpAt) {
    const server = await runningServer(dataFolder);
    const client = server && (await tryToJoin(urlFor(password, server.port)));
    if (client) return client;
    if (!server && Date.now() - launchedAt > RELAUNCH_MS) {
      if (++launches > LAUNCHES) break;
      const launch = (preferInstalled: boolean): Promise<void> =>
        launchServer(dataFolder, password, { port, preferInstalled });
      await (launches > INSTALLED_LAUNCHES
        ? launch(false)
        : launch(true).catch(() => launch(false)));
      launchedAt = Date.now();
    }
    await sleep(POLL_MS);
  }
  throw await postgresFailure(dataFolder, "The embedded Postgres did not start.");
}

/** The last to leave stops the server. */
async function leave(client: pg.Client, dataFolder: string): Promise<void> {
  // Letting go first, or two that leave together would each leave it to the other.
  await client.query("SELECT pg_advisory_unlock_shared($1)", [IN_USE]);
  const { rows } = await client.query<{ last: boolean }>(
    "SELECT pg_try_advisory_lock($1) AS last",
    [IN_USE],
  );
  if (rows[0]?.last) await stopServer(dataFolder);
  await client.end();
}

/**
 * `serve` and the other commands share one server, and the last to leave stops it. A server that
 * dies while in use is started again on the same port.
 */
export async function openEmbeddedPostgres(dataFolder: string): Promise<Database> {
  const password = await storedSecret(dataFolder, "database-password");
  const first = await join(dataFolder, password);
  let closing = false;

  /** What stops it, such as a full disk, may be mended at any time. */
  async function rejoin(): Promise<pg.Client> {
    for (;;) {
      try {
        const client = await join(dataFolder, password, first.port);
        if (client.port === first.port) return client;
        // Our port was taken when another command started it. It comes back once that one ends.
        await leave(client, dataFolder);
        throw new SetupError(`Another command runs it on port ${client.port}, not ${first.port}.`);
      } catch (error) {
        if (closing) throw error;
        log.error({ err: error }, "The embedded Postgres did not start, and is tried again");
        await sleep(RELAUNCH_MS);
      }
    }
  }

  function watch(client: pg.Client): pg.Client {
    return client.once("end", () => {
      if (closing) return;
      log.warn("The embedded Postgres stopped, and is being started again");
      membership = rejoin().then(watch);
      membership.catch((error: unknown) => log.error({ err: error }, "It did not start"));
    });
  }
  let membership = Promise.resolve(watch(first));

  return {
    url: urlFor(password, first.port),
    async close() {
      closing = true;
      const client = await membership.catch(() => undefined);
      if (client) await leave(client, dataFolder);
    },
  };
}
