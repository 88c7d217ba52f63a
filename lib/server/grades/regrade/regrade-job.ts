import * as z from "zod";
import { GRADER_VERSION } from "../../../exercises/registry";
import { db, type Transaction } from "../../base/db";
import type { Prisma, Regrade } from "../../generated/client";
import { withRetries } from "../../work/grading/with-retries";
import { spareTime } from "../../base/spare-time";
import { toJson } from "../../base/stored-json";
import { carryMarks } from "./carry-marks";
import { gradeAgain } from "./grade-again";
import { swapIn } from "./swap-results";
import { lockItem } from "../../base/locks";

const BATCH = 200;
/** A batch of slow answers ends early, so that a job held for much longer has lost its worker. */
const BATCH_MS = 10_000;
const ABANDONED_SECONDS = 30;
/** Larger numbers run later, so grading what a crash left always comes first. */
const PRIORITY = 10;
/** A submission that was on its way when the item moved is stored well within this time. */
const STRAGGLERS_MS = 2 * 60 * 1000;

const regrading = spareTime();

export async function enqueueRegrade(client: Transaction, id: number): Promise<void> {
  await client.$executeRaw`
    SELECT graphile_worker.add_job(
      'regrade', json_build_object('id', ${id}::int),
      priority => ${PRIORITY}::int, max_attempts => 1, job_key => 'regrade:' || ${id}::int)`;
}

/**
 * Picks up after a crash or a fault, and finds submissions that arrived late. A job's key does not
 * keep a second from starting beside one that runs, and both would grade the same batches.
 */
export async function requeueRegrades(): Promise<void> {
  const open = await db().$queryRaw<{ id: number }[]>`
    SELECT r.id FROM "Regrade" r WHERE r."hasWork" AND NOT EXISTS (
      SELECT FROM graphile_worker.jobs j WHERE j.key = 'regrade:' || r.id
        AND j.locked_at > now() - make_interval(secs => ${ABANDONED_SECONDS}::int))`;
  for (const { id } of open) await enqueueRegrade(db(), id);
}

/** The submissions that a regrade has still to grade. */
export function workOf({
  id,
  itemId,
  status,
  changedAt,
  fromRevisionId,
  toRevisionId,
}: Regrade): Prisma.SubmissionWhereInput {
  const notYet = { itemId, results: { none: { regradeId: id } } };
  if (status === "preview") return notYet;
  // What is submitted to the new revision after the move needs no second grading.
  if (status === "applied")
    return {
      ...notYet,
      OR: [{ receivedAt: { lte: changedAt } }, { revisionId: { not: toRevisionId } }],
    };
  const restored = {
    results: {
      some: { inForce: true, graderVersion: { not: null }, revisionId: { not: fromRevisionId } },
    },
  };
  return { ...notYet, revisionId: fromRevisionId, NOT: restored };
}

async function finishIfSettled(regrade: Regrade): Promise<void> {
  if (regrade.status !== "preview" && Date.now() - regrade.changedAt.getTime() < STRAGGLERS_MS)
    return;
  if ((await db().submission.count({ where: workOf(regrade) })) > 0) return;
  await db().regrade.updateMany({
    where: { id: regrade.id, status: regrade.status },
    data: { hasWork: false },
  });
}

/** Grades one batch and queues the next. Running it twice, or twice at once, does no harm. */
export async function regradeJob(payload: unknown): Promise<void> {
  const { id } = z.object({ id: z.int() }).parse(payload);
  const regrade = await db().regrade.findFirst({
    where: { id, hasWork: true },
    include: { to: true },
  });
  if (!regrade) return;
  const batch = await db().submission.findMany({
    // One that awaits its first result is left for a later run.
    where: { AND: [workOf(regrade), { results: { some: { graderVersion: { not: null } } } }] },
    include: { variant: true, results: { where: { inForce: true, graderVersion: { not: null } } } },
    take: BATCH,
  });
  if (batch.length === 0) return finishIfSettled(regrade);

  const data: Prisma.ResultCreateManyInput[] = [];
  const endAt = Date.now() + BATCH_MS;
  for (const { results, ...submission } of batch) {
    if (Date.now() > endAt) break;
    const fresh = await withRetries(submission.id, () =>
      regrading.run(() => gradeAgain(submission, regrade.to)),
    );
    // An answer to another variant keeps its verdict, and the revision that gave it.
    const { outcome, correct, score, feedback, revisionId } = fresh
      ? { ...fresh, revisionId: regrade.toRevisionId }
      : results[0]!;
    const result = { outcome, correct, score, revisionId, feedback: toJson(feedback) };
    data.push({
      ...result,
      submissionId: submission.id,
      regradeId: id,
      graderVersion: GRADER_VERSION,
      inForce: false,
    });
  }
  await db().$transaction(async (transaction) => {
    await lockItem(transaction, regrade.itemId);
    const current = await transaction.regrade.findFirst({ where: { id, hasWork: true } });
    if (!current) return;
    await transaction.result.createMany({ data, skipDuplicates: true });
    if (current.status !== "preview") {
      await swapIn(transaction, current, { id: { in: batch.map((one) => one.id) } });
      await carryMarks(transaction, current, null);
    }
    await enqueueRegrade(transaction, id);
  });
}
