import * as z from "zod";
import { db, type Transaction } from "../base/db";
import { newLink, storeLink, type IssuedLink, type LinkFields } from "./links";
import { placeLetter, resetLetter } from "./letters";
import { sendMail, type Letter } from "../base/send-mail";

const TRIES = 6;
/** Behind grading, since a lower number goes first. */
const PRIORITY = 10;

/** Names the person only. The link is made when the mail is sent, so the queue holds no secret. */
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

/** Stored only once the mail has gone, so that a failure ends no earlier link. */
export async function mailLink(
  fields: LinkFields & { email: string },
  letter: (link: IssuedLink) => Letter,
  courseId: string | null = null,
): Promise<void> {
  const { row, ...link } = newLink(fields);
  await sendMail(fields.email, letter(link));
  await db().$transaction((transaction) => storeLink(transaction, row, courseId));
}

export async function mailJob(payload: unknown): Promise<void> {
  const order = orderSchema.parse(payload);
  if ("resetFor" in order) {
    const email = order.resetFor;
    const account = await db().account.findUnique({ where: { email } });
    // Whoever has only single sign-on must not get a password that outlives it.
    if (!account?.passwordHash) return;
    return mailLink({ purpose: "reset", accountId: account.id, email }, resetLetter);
  }
  const member = await db().member.findFirst({
    where: { id: order.memberId, accountId: null, droppedAt: null, course: { archivedAt: null } },
    include: { course: true },
  });
  if (!member?.email) return;
  const { name, email, course } = member;
  const letter = (link: IssuedLink): Letter => placeLetter(name, course.title, link);
  await mailLink({ purpose: "place", ...order, email }, letter, course.id);
}
