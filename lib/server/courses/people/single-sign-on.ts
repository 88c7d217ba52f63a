import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import type { Account } from "../../generated/client";
import { claimVouchedPlaces } from "./claim-place";
import type { SsoSettings } from "../../base/environment";
import { sessionOf, type Session } from "../../accounts/actor";
import { identityFrom, type Identity } from "../../accounts/sso-identity";
import { log } from "../../base/log";
import { lockIdentity } from "../../base/locks";

async function accountOf(
  transaction: Transaction,
  issuer: string,
  identity: Identity,
): Promise<Account> {
  const { ssoIdentity, name, email } = identity;
  await lockIdentity(transaction, ssoIdentity);
  const known = await transaction.account.findUnique({ where: { ssoIdentity } });
  if (known) return known;

  // Only a verified address finds an account, and not one that another identity already has.
  // A site has one issuer, so an identity from an earlier one can no longer sign in.
  const ofIssuer = `[${JSON.stringify(issuer)},`;
  const holder = email ? await transaction.account.findUnique({ where: { email } }) : null;
  const [linked] =
    holder && !holder.ssoIdentity?.startsWith(ofIssuer)
      ? await transaction.account.updateManyAndReturn({
          where: { id: holder.id, email, ssoIdentity: holder.ssoIdentity },
          data: { ssoIdentity },
        })
      : [];
  const account =
    linked ??
    (await transaction.account.create({
      data: { ssoIdentity, name, email: holder ? null : email },
    }));
  await admitChange(transaction, {
    actorId: account.id,
    courseId: null,
    action: linked ? "account.link" : "account.create",
    subjectId: account.id,
    details: { ssoIdentity, ...(linked && { before: holder?.ssoIdentity }) },
  });
  return account;
}

/** Both show on the status page, since the person only sees that they have no course. */
async function warnIfNobody(
  account: Account,
  { email, login, claimNames }: Identity,
): Promise<void> {
  const { id: accountId } = account;
  if (!email && !login) {
    log.warn(
      { accountId, claimNames },
      "A single sign-on gave no verified address and no login, so no roster can name the person",
    );
  } else if (!account.isAdministrator && !account.mayCreateCourses) {
    if ((await db().member.count({ where: { accountId } })) > 0) return;
    log.warn(
      { accountId },
      "A single sign-on matched no roster entry that is waiting for a first sign-in",
    );
  }
}

/** Takes claims whose signature has been checked. */
export async function signInWithClaims(sso: SsoSettings, claims: unknown): Promise<Session> {
  const identity = identityFrom(sso, claims);
  const account = await db().$transaction((transaction) =>
    accountOf(transaction, sso.issuer, identity),
  );
  await claimVouchedPlaces(account.id, identity);
  await warnIfNobody(account, identity);
  return sessionOf(account);
}
