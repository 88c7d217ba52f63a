import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { emailSchema, isAddress } from "../../accounts/sign-in-name";
import { db } from "../../base/db";
import { changePeople, memberFor } from "./change-people";
import { mailedAddresses, unclaimedPlaces } from "./personal-links";
import { countUse, type Rate } from "../../base/rate-limit";
import { parseInput, ServiceError } from "../../base/service-error";
import { confirmLetter } from "../../accounts/letters";
import { enqueueMail, mailJob, mailLink } from "../../accounts/mail-job";
import { requireMail } from "../../base/send-mail";

const ADDRESS_RATE: Rate = {
  name: "mail",
  times: 3,
  seconds: 60 * 60,
  message: "Several mails were just asked for this address.",
};

/** Behaves the same whether or not the address has an account. Only a verified one gets mail. */
export async function requestReset(input: unknown): Promise<void> {
  requireMail();
  const { email } = parseInput(z.object({ email: emailSchema }), input);
  await countUse(ADDRESS_RATE, email);
  await enqueueMail(db(), [{ resetFor: email }]);
}

export async function requestConfirmation(actor: Actor): Promise<void> {
  requireMail();
  const account = await db().account.findUniqueOrThrow({ where: { id: actor.id } });
  const email = account.unverifiedEmail;
  if (email === null) throw new ServiceError("conflict", "You have no address to verify.");
  await countUse(ADDRESS_RATE, `confirm ${email}`);
  await mailLink({ purpose: "confirm", accountId: actor.id, email }, confirmLetter);
}

/** Sends at once, so that staff see a failure. */
export async function mailPersonalLink(
  actor: Actor,
  courseId: string,
  memberId: string,
): Promise<void> {
  const member = await changePeople(actor, courseId, "review", (transaction, own) =>
    memberFor(transaction, own, memberId),
  );
  if (member.accountId || member.droppedAt || !isAddress(member.email ?? "")) {
    throw new ServiceError("conflict", "Only an unclaimed place with an address can be mailed.");
  }
  await mailJob({ memberId, issuerId: actor.id });
}

/** Queues a mail for each unclaimed place that has no mailed link yet, and counts them. */
export function mailPersonalLinks(actor: Actor, courseId: string): Promise<number> {
  return changePeople(actor, courseId, "review", async (transaction, own) => {
    requireMail();
    const mailedTo = await mailedAddresses(transaction, courseId);
    const orders = (await unclaimedPlaces(transaction, own))
      .filter(({ id, email }) => isAddress(email ?? "") && mailedTo.get(id) !== email)
      .map(({ id }) => ({ memberId: id, issuerId: actor.id }));
    await enqueueMail(transaction, orders);
    return orders.length;
  });
}
