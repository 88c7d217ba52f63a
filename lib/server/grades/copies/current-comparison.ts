import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { db } from "../../base/db";
import { perProcess } from "../../base/per-process";
import { sha256 } from "../../base/secrets";
import type { StaffItem } from "../../work/items/staff-item";
import { compareClass, type Comparison } from "./compare-class";
import { authorsOf, storedSteps } from "./stored-work";

/** While answers keep coming, a comparison that took long must stand for long enough to be read. */
const SLOW = { afterMs: 2000, keptMs: 120_000 };

export interface Finished extends Comparison {
  readonly authors: number;
  readonly startedAt: Date;
}

interface Run {
  /** Of what was compared. */
  readonly fingerprint: string;
  readonly result: Promise<Finished>;
  keptUntil: number;
}

/** Nothing is stored: who resembles whom is worked out again when somebody asks. */
const runs = perProcess("comparisons", () => new LRUCache<string, Run>({ max: 50 }));

async function currentRun(item: StaffItem): Promise<Run> {
  const kept = (fingerprint?: string): Run | undefined => {
    const run = runs.get().get(item.id);
    return run && (run.keptUntil > Date.now() || run.fingerprint === fingerprint) ? run : undefined;
  };
  const recent = kept();
  if (recent) return recent;

  const startedAt = new Date();
  const authors = await authorsOf(item);
  const marks = await db().result.aggregate({
    where: { inForce: true, graderVersion: { not: null }, submission: { itemId: item.id } },
    _sum: { id: true },
  });
  const fingerprint = sha256(JSON.stringify([authors, marks]));
  const same = kept(fingerprint);
  if (same) return same;

  const result = compareClass(authors, storedSteps()).then((comparison) => ({
    ...comparison,
    authors: authors.length,
    startedAt,
  }));
  const run: Run = { fingerprint, result, keptUntil: Infinity };
  const settle = (): void => {
    const wasSlow = Date.now() - startedAt.getTime() > SLOW.afterMs;
    run.keptUntil = wasSlow ? Date.now() + SLOW.keptMs : 0;
  };
  result.then(settle, settle);
  runs.get().set(item.id, run);
  return run;
}

/** `undefined` if it is still running after so long. It goes on, and a later call finds it. */
export async function currentComparison(
  item: StaffItem,
  waitMs: number,
): Promise<Finished | undefined> {
  const { result } = await currentRun(item);
  try {
    return await Promise.race([result, sleep(waitMs, undefined, { ref: false })]);
  } catch (error) {
    // A failure is told once, and the next call starts afresh.
    runs.get().delete(item.id);
    throw error;
  }
}
