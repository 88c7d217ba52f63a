import { setTimeout as sleep } from "node:timers/promises";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaClient, type Prisma } from "../generated/client";
import { requireKnownFormats } from "./format-version";
import { log } from "./log";
import { perProcess } from "./per-process";
import { settings } from "./settings";
import { siblings } from "./siblings";

export type Transaction = Prisma.TransactionClient;

/**
 * The adapter writes and reads times without their offset, which is only right in UTC. Not as the
 * pool's `options`, which any in DATABASE_URL would replace. Prisma names the schema `public`, so SQL
 * must not prefer one that is named after the user.
 */
const SESSION = "SET TimeZone = 'UTC'; SET DateStyle = 'ISO'; SET search_path = public";

export function openPool(max: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: settings().databaseUrl,
    max,
    connectionTimeoutMillis: 10_000,
    // A new connection costs as much as dozens of queries, and has to plan each of them again.
    idleTimeoutMillis: 5 * 60_000,
    // Or a query to a machine that has vanished would hold its connection for ever.
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool does await it.
    onConnect: (client) => client.query(SESSION),
  });
  // Unheard, either error would end the process when Postgres restarts.
  const warn = (error: Error): void => log.warn({ err: error }, "A database connection broke");
  return pool.on("error", warn).on("connect", (client) => client.on("error", warn));
}

/** `end` alone would drop the queries that still wait for a connection, and never settle them. */
export async function closePool(pool: pg.Pool): Promise<void> {
  while (pool.waitingCount > 0) await sleep(10);
  await pool.end();
}

const connection = perProcess("database", () => {
  const pool = openPool(siblings.get().isFirst ? 16 : 8);
  const client = new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: 10_000, timeout: 30_000 },
  });
  const checking = client.$extends({
    query: {
      $allModels: {
        async $allOperations({ args, query }) {
          const rows = await query(args);
          requireKnownFormats(rows);
          return rows;
        },
      },
    },
  });
  // The extension changes no query's type, and the plain type is what transactions are passed as.
  return { pool, client: checking as unknown as PrismaClient };
});

export function db(): PrismaClient {
  return connection.get().client;
}

/** For libraries that talk to Postgres themselves. */
export function dbPool(): pg.Pool {
  return connection.get().pool;
}

export async function closeDb(): Promise<void> {
  const open = connection.take();
  if (!open) return;
  await open.client.$disconnect();
  await closePool(open.pool);
}
