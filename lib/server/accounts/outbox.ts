/**
 * A link that is to be mailed is itself the record of the mail. It is stored first and works from
 * then on, every try carries the same one, and using or replacing it ends the tries.
 */
import { setTimeout as sleep } from "node:timers/promises";
import { admitChanges } from "../base/audit";
import { db, type Transaction } from "../base/db";
import { log } from "../base/log";
import { derivedSecret, randomSecret, sha256 } from "../base/secrets";
import { sendMail, type Letter } from "../base/send-mail";
import type { PersonalLink } from "../generated/client";
import { linkCreation, newLink, predecessors, type IssuedLink, type LinkFields } from "./links";

const MINUTE_MS = 60_000;
/** A sender renews its hold on a mail, so one that was killed loses it this soon. */
const HOLD_MS = MINUTE_MS;
const LONGEST_PAUSE_MINUTES = 60;
/** With pauses that double up to the longest, these take three days. */
const TRIES = 78;
/** How long a person, or a site that is stopping, waits for the mail server. */
const PATIENCE_MS = 15_000;

export interface MailState {
  readonly state: "waiting" | "sent" | "failed";
  /** Why the last try failed. */
  readonly error: string | null;
}

export function mailState(link: Pick<PersonalLink, "mailDueAt" | "mailError">): MailState {
  const { mailDueAt, mailError: error } = link;
  if (mailDueAt) return { state: "waiting", error };
  return { state: error === null ? "sent" : "failed", error };
}

/** It takes the site's secret as well, so the database alone still gives no link away. */
export function tokenFor({ mailSeed }: Pick<PersonalLink, "mailSeed">): string {
  return derivedSecret(`mailed link ${mailSeed}`).subarray(0, 24).toString("base64url");
}

/** Ends unsent mails to the same people. Their other links last until the new one has gone. */
export async function storeMails(
  transaction: Transaction,
  mails: readonly (LinkFields & { email: string })[],
  courseId: string | null = null,
): Promise<PersonalLink[]> {
  if (mails.length === 0) return [];
  const data = mails.map((fields) => {
    const mailSeed = randomSecret(24);
    return { ...newLink(fields, tokenFor({ mailSeed })).row, mailSeed, mailDueAt: new Date() };
  });
  await transaction.personalLink.deleteMany({
    where: { mailSeed: { not: null }, OR: mails.map(predecessors) },
  });
  const changes = mails.map((fields) => linkCreation(fields, courseId));
  await admitChanges(transaction, changes);
  return transaction.personalLink.createManyAndReturn({ data });
}

export function linkIn(mail: PersonalLink): IssuedLink {
  const { url, days } = newLink(mail, tokenFor(mail));
  return { url, days };
}

/** Of several senders, one gets it. The hash is set afresh, in case the site's secret has changed. */
export async function holdMail(mail: PersonalLink): Promise<PersonalLink | undefined> {
  const [held] = await db().personalLink.updateManyAndReturn({
    where: { hash: mail.hash, mailTries: mail.mailTries, mailDueAt: { not: null } },
    data: {
      hash: sha256(tokenFor(mail)),
      mailTries: { increment: 1 },
      mailDueAt: new Date(Date.now() + HOLD_MS),
    },
  });
  return held;
}

async function noteSent(mail: PersonalLink): Promise<MailState> {
  const { hash, expiresAt } = mail;
  const data = { mailSeed: null, mailDueAt: null, mailError: null };
  await db().$transaction([
    db().personalLink.updateMany({ where: { hash }, data }),
    // Not those that staff handed out while this one was waiting.
    db().personalLink.deleteMany({
      where: { ...predecessors(mail), expiresAt: { lt: expiresAt } },
    }),
  ]);
  return mailState(data);
}

export async function noteFailure(
  { hash, mailTries }: PersonalLink,
  { reason, isFinal }: { reason: string; isFinal: boolean },
): Promise<MailState> {
  const pause = Math.min(2 ** (mailTries - 1), LONGEST_PAUSE_MINUTES) * MINUTE_MS;
  const mailDueAt = isFinal || mailTries >= TRIES ? null : new Date(Date.now() + pause);
  const data = { mailDueAt, mailError: reason };
  await db().personalLink.updateMany({ where: { hash, mailTries }, data });
  return mailState(data);
}

/** One try at a mail that is held. */
export async function deliver(
  mail: PersonalLink,
  letter: (link: IssuedLink) => Letter,
): Promise<MailState> {
  let renewing: Promise<unknown> = Promise.resolve();
  const timer = setInterval(() => {
    const data = { mailDueAt: new Date(Date.now() + HOLD_MS) };
    renewing = db()
      .personalLink.updateMany({ where: { hash: mail.hash, mailDueAt: { not: null } }, data })
      .catch((error: unknown) => log.warn({ err: error }, "Could not keep hold of a mail"));
  }, HOLD_MS / 3).unref();
  const failure = await sendMail(mail.email ?? "", letter(linkIn(mail))).finally(() =>
    clearInterval(timer),
  );
  await renewing;
  return failure ? noteFailure(mail, failure) : noteSent(mail);
}

/** What became of a delivery or, if the server is slow, that it goes on. */
export async function patientlyFor(delivery: Promise<MailState>): Promise<MailState> {
  const waiting = { state: "waiting", error: null } as const;
  const done = new AbortController();
  const late = sleep(PATIENCE_MS, waiting, { signal: done.signal });
  return Promise.race([delivery, late]).finally(() => done.abort());
}

/** For one mail that somebody is waiting for. It passes those to a whole class. */
export async function sendNow(
  mail: PersonalLink,
  letter: (link: IssuedLink) => Letter,
): Promise<MailState> {
  const held = await holdMail(mail);
  return held ? patientlyFor(deliver(held, letter)) : mailState(mail);
}
