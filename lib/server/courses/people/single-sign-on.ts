import * as z from "zod";
import { toStorable } from "../../../automata/symbols";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import type { Account } from "../../generated/client";
import { claimVouchedPlaces } from "./claim-place";
import type { SsoSettings } from "../../base/environment";
import { sessionOf, type Session } from "../../accounts/actor";
import { emailSchema, signInNameSchema } from "../../accounts/sign-in-name";
import { lockIdentity } from "../../base/locks";

const claimsSchema = z.looseObject({ sub: z.string().min(1) });

interface Identity {
  readonly ssoIdentity: string;
  readonly name: string;
  readonly email?: string;
  readonly login?: string;
}

/** Many providers let people type any address, so one counts only when it is marked verified. */
function identityFrom({ issuer, loginClaim }: SsoSettings, input: unknown): Identity {
  const claims = claimsSchema.parse(input);
  const verified = claims.email_verified === true || claims.email_verified === "true";
  const email = verified ? emailSchema.safeParse(claims.email).data : undefined;
  const login = signInNameSchema.safeParse(loginClaim && claims[loginClaim]).data;
  const name = [claims.name, email, login, claims.preferred_username].find(
    (text): text is string => typeof text === "string" && text.trim() !== "",
  );
  return {
    ssoIdentity: JSON.stringify([issuer, claims.sub]),
    name: toStorable((name ?? "New account").trim().slice(0, 200)),
    email,
    login,
  };
}

async function accountOf(transaction: Transaction, identity: Identity): Promise<Account> {
  const { ssoIdentity, name, email } = identity;
  await lockIdentity(transaction, ssoIdentity);
  const known = await transaction.account.findUnique({ where: { ssoIdentity } });
  if (known) return known;

  // Only a verified address finds an account, and not one that another identity already has.
  const [linked] = email
    ? await transaction.account.updateManyAndReturn({
        where: { email, ssoIdentity: null },
        data: { ssoIdentity },
      })
    : [];
  const isFree = email && (await transaction.account.count({ where: { email } })) === 0;
  const account =
    linked ??
    (await transaction.account.create({
      data: { ssoIdentity, name, email: isFree ? email : null },
    }));
  await admitChange(transaction, {
    actorId: account.id,
    courseId: null,
    action: linked ? "account.link" : "account.create",
    subjectId: account.id,
    details: { ssoIdentity },
  });
  return account;
}

/** Takes claims whose signature has been checked. */
export async function signInWithClaims(sso: SsoSettings, claims: unknown): Promise<Session> {
  const identity = identityFrom(sso, claims);
  const account = await db().$transaction((transaction) => accountOf(transaction, identity));
  await claimVouchedPlaces(account.id, identity);
  return sessionOf(account);
}
