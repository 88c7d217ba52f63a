import { db } from "../../base/db";
import { addTally, unsavedFailures } from "../../base/logging/tally";

const SAVE_MS = 5000;
const KEPT_MS = 7 * 24 * 60 * 60 * 1000;

export function failuresKeptSince(): Date {
  return new Date(Date.now() - KEPT_MS);
}

/** Adds this process's failures to those of the site. What cannot be stored waits for the next time. */
export async function saveFailures(): Promise<void> {
  for (const [summary, tally] of unsavedFailures.take() ?? []) {
    const { count, firstAt, lastAt } = tally;
    try {
      await db().failure.deleteMany({ where: { lastAt: { lt: failuresKeptSince() } } });
      await db().$executeRaw`
        INSERT INTO "Failure" AS known (summary, count, "firstAt", "lastAt")
        VALUES (${summary}, ${count}, ${firstAt}, ${lastAt})
        ON CONFLICT (summary) DO UPDATE SET count = known.count + excluded.count,
          "lastAt" = greatest(known."lastAt", excluded."lastAt")`;
    } catch {
      addTally(summary, tally);
    }
  }
}

/** Saves failures for as long as a site or a worker runs. */
export function recordFailures(): { stop(): Promise<void> } {
  let saving: Promise<void> | undefined;
  const timer = setInterval(() => {
    saving ??= saveFailures().finally(() => (saving = undefined));
  }, SAVE_MS).unref();
  return {
    stop() {
      clearInterval(timer);
      return saving ?? saveFailures();
    },
  };
}
