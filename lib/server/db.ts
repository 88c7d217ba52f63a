import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaClient, type Prisma } from "./generated/client";
import { log } from "./log";
import { perProcess } from "./per-process";
import { settings } from "./settings";

export type Transaction = Prisma.TransactionClient;

const connection = perProcess("database", () => {
  const pool = new pg.Pool({
    connectionString: settings().databaseUrl,
    max: 16,
    connectionTimeoutMillis: 10_000,
    // The adapter writes and reads times without their offset, which is only right in UTC.
    options: "-c TimeZone=UTC",
  });
  // Unheard, either error would end the process when Postgres restarts.
  const warn = (error: Error): void => log.warn({ err: error }, "A database connection broke");
  pool.on("error", warn);
  pool.on("connect", (client) => client.on("error", warn));
  const client = new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: 10_000, timeout: 30_000 },
  });
  return { pool, client };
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
  await open?.client.$disconnect();
  await open?.pool.end();
}
