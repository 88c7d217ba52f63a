import * as z from "zod";
import { db, type Transaction } from "../base/db";
import type { Account } from "../generated/client";
import { badField, parseInput } from "../base/service-error";
import { requiredText } from "../base/text";
import type { Actor } from "./actor";
import { hashPassword, newPasswordSchema, triesPassword } from "./passwords";
import { accountsNamed, isAddress, signInNameSchema } from "./sign-in-name";

/** Who comes in by a link: the holder of an account, or somebody about to get one. */
export type Entrant =
  | { readonly id: string }
  | { readonly name: string; readonly signInName: string; readonly passwordHash: string };

const entrySchema = z.object({
  name: requiredText("your name"),
  signInName: signInNameSchema,
  password: newPasswordSchema,
});

const TAKEN =
  "An account already signs in with this. If it is yours, give its password. If not, choose another email address or login.";

/** An existing account is used only by being signed in to it, or by giving its password. */
export async function entrantFrom(actor: Actor | null, input: unknown): Promise<Entrant> {
  if (actor) return { id: actor.id };
  const { name, signInName, password } = parseInput(entrySchema, input);
  for (const account of await accountsNamed(db(), signInName)) {
    // Wrong guesses that have paused some other account must not keep this person out.
    if (await triesPassword(account, password).catch(() => false)) return { id: account.id };
  }
  return { name, signInName, passwordHash: await hashPassword(password) };
}

interface Known {
  /** The address that the link went to, so that holding the link proves it. */
  readonly vouchedEmail?: string | null;
  /** The roster's login, as a second way to sign in. */
  readonly login?: string | null;
}

async function freeLogin(transaction: Transaction, text: unknown): Promise<string | undefined> {
  const login = signInNameSchema.safeParse(text).data;
  if (login === undefined || isAddress(login)) return undefined;
  return (await accountsNamed(transaction, login)).length === 0 ? login : undefined;
}

export async function accountFor(
  transaction: Transaction,
  entrant: Entrant,
  known: Known = {},
): Promise<Account> {
  if ("id" in entrant) return transaction.account.findUniqueOrThrow({ where: entrant });
  const { signInName, ...own } = entrant;
  const vouched = signInName === known.vouchedEmail;
  if (!vouched && (await accountsNamed(transaction, signInName)).length > 0) {
    throw badField("signInName", TAKEN);
  }
  const names = isAddress(signInName)
    ? {
        ...(vouched ? { email: signInName } : { unverifiedEmail: signInName }),
        login: await freeLogin(transaction, known.login),
      }
    : { login: signInName };
  const [account] = await transaction.account.createManyAndReturn({
    data: { ...own, ...names },
    skipDuplicates: true,
  });
  if (!account) throw badField("signInName", TAKEN);
  return account;
}
