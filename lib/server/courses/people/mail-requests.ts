import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { emailSchema, isAddress } from "../../accounts/sign-in-name";
import { db } from "../../base/db";
import { changePeople, memberFor } from "./change-people";
import { mailsToPlaces, unclaimedPlaces } from "./personal-links";
import { countUse, type Rate } from "../../base/rate-limit";
import { parseInput, ServiceError } from "../../base/service-error";
import { confirmLetter, placeLetter } from "../../accounts/letters";
import { enqueueMail } from "../../accounts/mail-job";
import { sendNow, storeMails, type MailState } from "../../accounts/outbox";
import { requireMail } from "../../base/send-mail";

const ADDRESS_RATE: Rate = {
  name: "mail",
  times: 3,
  seconds: 60 * 60,
  message: "Several mails were just asked for this address.",
};

/** One that may yet go is left to the worker. */
function unlessRefused(email: string, mail: MailState): MailState {
  if (mail.state !== "failed") return mail;
  throw new ServiceError("unavailable", `The mail to ${email} was refused. ${mail.error}`);
}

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
  const [mail] = await db().$transaction((transaction) =>
    storeMails(transaction, [{ purpose: "confirm", accountId: actor.id, email }]),
  );
  unlessRefused(email, await sendNow(mail!, confirmLetter));
}

/** Tries at once, so that staff see a failure. */
export async function mailPersonalLink(
  actor: Actor,
  courseId: string,
  memberId: string,
): Promise<MailState> {
  const send = await changePeople(actor, courseId, "review", async (transaction, own) => {
    const { accountId, droppedAt, name, email } = await memberFor(transaction, own, memberId);
    if (accountId || droppedAt || email === null || !isAddress(email)) {
      throw new ServiceError(
        "conflict",
        "Only somebody who has an address and has not signed in yet can be mailed.",
      );
    }
    requireMail();
    const fields = { purpose: "place", memberId, issuerId: actor.id, email } as const;
    const [mail] = await storeMails(transaction, [fields], courseId);
    return async () =>
      unlessRefused(
        email,
        await sendNow(mail!, (link) => placeLetter(name, own.course.title, link)),
      );
  });
  return send();
}

/** Queues a mail for each unclaimed place that has none sent or waiting. Counts all that now wait. */
export function mailPersonalLinks(actor: Actor, courseId: string): Promise<number> {
  return changePeople(actor, courseId, "review", async (transaction, own) => {
    requireMail();
    const mails = await mailsToPlaces(transaction, courseId);
    const unsent = (await unclaimedPlaces(transaction, own)).flatMap(({ id, email }) =>
      email !== null && isAddress(email) && mails.get(id)?.state !== "sent"
        ? [{ purpose: "place", memberId: id, issuerId: actor.id, email } as const]
        : [],
    );
    const fresh = unsent.filter(({ memberId }) => mails.get(memberId)?.state !== "waiting");
    await storeMails(transaction, fresh, courseId);
    return unsent.length;
  });
}
