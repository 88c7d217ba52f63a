import { sessionOf, type Session } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import { lockCourse, lockIdentity } from "../../base/locks";
import type { Account, LtiCourse } from "../../generated/client";
import { findPlace } from "./find-place";
import { refuse } from "./login";
import type { Message } from "./message";
import { takePlace } from "./take-place";

/** What somebody who may have an account answers: the one that they signed in to, or none. */
export type Choice = { readonly accountId: string } | "separate";

function accountOf(
  client: Transaction,
  { platformId, person: { sub } }: Message,
): Promise<Account | null> {
  return client.account.findFirst({ where: { ltiUsers: { some: { platformId, sub } } } });
}

/** The LMS's address is not stored with it, since some let people type any. */
async function linkAccount(
  transaction: Transaction,
  { platformId, person: { sub, name } }: Message,
  existing: string | undefined,
): Promise<Account> {
  const account = await (existing
    ? transaction.account.findUniqueOrThrow({ where: { id: existing } })
    : transaction.account.create({ data: { name } }));
  await transaction.ltiUser.upsert({
    where: { platformId_sub: { platformId, sub } },
    create: { platformId, sub, accountId: account.id },
    update: { accountId: account.id },
  });
  await admitChange(transaction, {
    actorId: account.id,
    courseId: null,
    action: existing ? "account.link" : "account.create",
    subjectId: account.id,
    details: { platformId, sub },
  });
  return account;
}

/** An instructor who comes to tie a course may have courses here under any name. */
async function mayHaveAccount(
  transaction: Transaction,
  { person: { email } }: Message,
  tie: LtiCourse | null,
): Promise<boolean> {
  return !tie || (email !== null && (await transaction.account.count({ where: { email } })) > 0);
}

/**
 * Signs the LMS's person in, and gives them their place if the course is tied. A launch never takes
 * over an account: where one may be theirs, this gives `null` until they have made their choice.
 */
export function admit(
  message: Message,
  tie: LtiCourse | null,
  choice?: Choice,
): Promise<Session | null> {
  return db().$transaction(async (transaction) => {
    await lockIdentity(transaction, JSON.stringify([message.platformId, message.person.sub]));
    if (tie) await lockCourse(transaction, tie.courseId);
    const known = await accountOf(transaction, message);
    const chosen = choice === "separate" ? undefined : choice?.accountId;
    const accountId = chosen ?? known?.id;
    const place = tie ? await findPlace(transaction, tie, message, accountId) : undefined;
    const isAnothers = Boolean(place?.accountId) && place?.accountId !== accountId;

    if (!choice && (isAnothers || (!known && (await mayHaveAccount(transaction, message, tie))))) {
      return null;
    }
    if (isAnothers && chosen) {
      refuse(
        "Your roster entry in this course belongs to another account than the one that is signed in.",
      );
    }
    const account =
      known && known.id === accountId ? known : await linkAccount(transaction, message, chosen);
    if (tie) {
      const held = { courseId: tie.courseId, accountId: account.id };
      // Being dropped is not undone by starting afresh.
      const isBarred = isAnothers && !place?.droppedAt;
      const found = isBarred ? await transaction.member.findFirst({ where: held }) : place;
      await takePlace(transaction, tie, message, { ...held, found: found ?? undefined });
    }
    return sessionOf(account);
  });
}
