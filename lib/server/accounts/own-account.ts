import * as z from "zod";
import { admitChange } from "../base/audit";
import { db, type Transaction } from "../base/db";
import { prepared } from "../base/prepared";
import { badField, found, parseInput } from "../base/service-error";
import { settings } from "../base/settings";
import { requiredText } from "../base/text";
import type { Account } from "../generated/client";
import { sessionOf, type Actor, type Session } from "./actor";
import { hashPassword, newPasswordSchema, triesPassword } from "./passwords";
import { signInNameOf } from "./sign-in-name";
import { mergeEdit } from "../base/merge-edit";
import { freezeAccount } from "../base/locks";

export interface OwnAccount {
  readonly id: string;
  readonly name: string;
  readonly email: string | null;
  readonly unverifiedEmail: string | null;
  readonly login: string | null;
  /** What to type with the password. `null` when the account has none. */
  readonly passwordName: string | null;
  readonly usesSso: boolean;
}

const selectAccount = prepared<Account>("own-account", `SELECT * FROM "Account" WHERE id = $1`);

export async function getOwnAccount(actor: Actor): Promise<OwnAccount> {
  const account = found((await selectAccount(actor.id))[0], "account");
  const { id, name, email, unverifiedEmail, login, passwordHash, ssoIdentity } = account;
  const passwordName = passwordHash === null ? null : signInNameOf(account);
  const usesSso = ssoIdentity !== null && settings().sso !== null;
  return { id, name, email, unverifiedEmail, login, passwordName, usesSso };
}

const nameSchema = z.object({ name: requiredText("your name") });

/** Gradebooks keep the roster's name, so that nobody can pass for a classmate there. */
export async function renameAccount(actor: Actor, input: unknown): Promise<void> {
  const typed = parseInput(nameSchema, input);
  const where = { id: actor.id };
  await db().$transaction(async (transaction) => {
    await freezeAccount(transaction, actor.id);
    const data = mergeEdit(input, await transaction.account.findUniqueOrThrow({ where }), typed);
    await transaction.account.update({ where, data });
  });
}

/** Ends every session, and every link that could set another password. */
export async function setPassword(
  transaction: Transaction,
  accountId: string,
  passwordHash: string,
): Promise<Session> {
  const account = await transaction.account.update({
    where: { id: accountId },
    data: { passwordHash, sessionVersion: { increment: 1 }, links: { deleteMany: {} } },
  });
  return sessionOf(account);
}

const changeSchema = z.object({
  current: z.string("Give your current password."),
  password: newPasswordSchema,
});

/** Gives the session that the browser which asked goes on with. */
export async function changePassword(actor: Actor, input: unknown): Promise<Session> {
  const { current, password } = parseInput(changeSchema, input);
  const account = await db().account.findUniqueOrThrow({ where: { id: actor.id } });
  if (!(await triesPassword(account, current))) {
    throw badField("current", "That is not your current password.");
  }
  const passwordHash = await hashPassword(password);
  return db().$transaction(async (transaction) => {
    await admitChange(transaction, {
      actorId: actor.id,
      courseId: null,
      action: "password.change",
      subjectId: actor.id,
      details: {},
    });
    return setPassword(transaction, actor.id, passwordHash);
  });
}
