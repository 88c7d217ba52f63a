import { setTimeout as sleep } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { db } from "../../base/db";
import { perProcess } from "../../base/per-process";
import { sha256 } from "../../base/secrets";
import { compareClass, type Comparison } from "./compare-class";
import { authorsOf, storedSteps } from "./stored-work";

/** While answers keep coming, a comparison that took long must stand for long enough to be read. */
const SLOW = { afterMs: 2000, keptMs: 120_000 };

export interface Finished extends Comparison {
  /** For each problem, how many had answered it. */
  readonly authors: readonly number[];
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

async function currentRun(assignmentId: string, itemIds: readonly string[]): Promise<Run> {
  const kept = (fingerprint?: string): Run | undefined => {
    const run = runs.get().get(itemIds.join());
    return run && (run.keptUntil > Date.now() || run.fingerprint === fingerprint) ? run : undefined;
  };
  const recent = kept();
  if (recent) return recent;

  const startedAt = new Date();
  const authors = await authorsOf(assignmentId, itemIds);
  const marks = await db().result.aggregate({
    where: {
      inForce: true,
      graderVersion: { not: null },
      submission: { itemId: { in: [...itemIds] } },
    },
    _sum: { id: true },
  });
  const fingerprint = sha256(JSON.stringify([authors, marks]));
  const same = kept(fingerprint);
  if (same) return same;

  const result = compareClass(authors, storedSteps()).then((comparison) => ({
    ...comparison,
    authors: itemIds.map(
      (_, at) => authors.filter(({ answers }) => answers[at]!.length > 0).length,
    ),
    startedAt,
  }));
  const run: Run = { fingerprint, result, keptUntil: Infinity };
  const settle = (): void => {
    const wasSlow = Date.now() - startedAt.getTime() > SLOW.afterMs;
    run.keptUntil = wasSlow ? Date.now() + SLOW.keptMs : 0;
  };
  result.then(settle, settle);
  runs.get().set(itemIds.join(), run);
  return run;
}

/** `undefined` if it is still running after so long. It goes on, and a later call finds it. */
export async function currentComparison(
  assignmentId: string,
  itemIds: readonly string[],
  waitMs: number,
): Promise<Finished | undefined> {
  const { result } = await currentRun(assignmentId, itemIds);
  try {
    return await Promise.race([result, sleep(waitMs, undefined, { ref: false })]);
  } catch (error) {
    // A failure is told once, and the next call starts afresh.
    runs.get().delete(itemIds.join());
    throw error;
  }
}
