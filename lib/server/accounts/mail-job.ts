import * as z from "zod";
import { db, type Transaction } from "../base/db";
import { storeMails } from "./outbox";

const TRIES = 6;
/** Behind grading, since a lower number goes first. */
const PRIORITY = 10;

/**
 * The job only puts a mail in the outbox, so that asking for a reset takes as long whether or not
 * the address has an account. An upgraded site may still have jobs for places in its queue.
 */
const orderSchema = z.union([
  z.object({ memberId: z.string(), issuerId: z.string() }),
  z.object({ resetFor: z.string() }),
]);

type Order = z.output<typeof orderSchema>;

export async function enqueueMail(client: Transaction, orders: readonly Order[]): Promise<void> {
  await client.$executeRaw`
    SELECT graphile_worker.add_job(
      'mail', payload, max_attempts => ${TRIES}::int, priority => ${PRIORITY}::int,
      job_key => 'mail:' || coalesce(payload->>'memberId', payload->>'resetFor'))
    FROM json_array_elements(${JSON.stringify(orders)}::json) AS payload`;
}

/** The job takes a moment, but the queue would leave one that a killed worker held for four hours. */
export async function freeAbandonedMailJobs(): Promise<void> {
  await db().$executeRaw`
    UPDATE graphile_worker._private_jobs SET locked_at = NULL, locked_by = NULL
    WHERE locked_at < now() - interval '1 minute'
      AND id IN (SELECT id FROM graphile_worker.jobs WHERE task_identifier = 'mail')`;
}

export async function mailJob(payload: unknown): Promise<void> {
  const order = orderSchema.parse(payload);
  if ("resetFor" in order) {
    const email = order.resetFor;
    const account = await db().account.findUnique({ where: { email } });
    // Whoever has only single sign-on must not get a password that outlives it.
    if (!account?.passwordHash) return;
    const mail = { purpose: "reset", accountId: account.id, email } as const;
    await db().$transaction((transaction) => storeMails(transaction, [mail]));
    return;
  }
  const member = await db().member.findFirst({
    where: { id: order.memberId, accountId: null, droppedAt: null, course: { archivedAt: null } },
  });
  if (!member?.email) return;
  const mail = { purpose: "place", ...order, email: member.email } as const;
  await db().$transaction((transaction) => storeMails(transaction, [mail], member.courseId));
}
