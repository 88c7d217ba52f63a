import { vi } from "vitest";
import { db } from "@/lib/server/base/db";

const PATIENTLY = { timeout: 60_000, interval: 10 };

/** Locks a row, calls `start`, and once somebody waits for that row, calls `meanwhile`. */
export async function whileWaitingFor(table, id, start, meanwhile) {
  let started;
  await db().$transaction(async (transaction) => {
    const [{ pid }] = await transaction.$queryRawUnsafe(
      `SELECT pg_backend_pid() AS pid FROM "${table}" WHERE id = $1 FOR UPDATE`,
      id,
    );
    started = start();
    const waiting = () => db().$queryRaw`
      SELECT pid FROM pg_stat_activity WHERE ${pid}::int = ANY(pg_blocking_pids(pid))`;
    await vi.waitUntil(async () => (await waiting()).length > 0, PATIENTLY);
    await meanwhile();
  });
  return started;
}
