import { hash, verify } from "@node-rs/argon2";
import * as z from "zod";
import { db } from "../base/db";
import type { Account } from "../generated/client";
import { countUse, forgetUses, type Rate } from "../base/rate-limit";
import { sessionOf, type Session } from "./actor";
import { accountsNamed, normalName } from "./sign-in-name";

export const newPasswordSchema = z
  .string("Choose a password.")
  .min(10, "Use at least 10 characters.")
  .max(256, "Use at most 256 characters.");

const SIGN_IN_RATE: Rate = {
  name: "sign-in",
  times: 10,
  seconds: 5 * 60,
  message: "There were too many wrong passwords for this account.",
};

/** Argon2id. Normalised, since keyboards differ in how they compose accents. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"));
}

export function isPassword(passwordHash: string, password: string): Promise<boolean> {
  return verify(passwordHash, password.normalize("NFKC"));
}

/** Throttled by account, not by network address, since a whole campus may share one. */
export async function triesPassword(account: Account, password: string): Promise<boolean> {
  await countUse(SIGN_IN_RATE, account.id);
  if (!account.passwordHash || !(await isPassword(account.passwordHash, password))) return false;
  await forgetUses(SIGN_IN_RATE, account.id);
  return true;
}

/** Lets in somebody whom wrong guesses had paused, once they have a new password. */
export function forgetWrongPasswords(accountId: string): Promise<void> {
  return forgetUses(SIGN_IN_RATE, accountId);
}

export async function checkPassword(typedName: string, password: string): Promise<Session | null> {
  const name = normalName(typedName);
  const accounts = (await accountsNamed(db(), name)).filter(({ passwordHash }) => passwordHash);
  for (const account of accounts) {
    if (await triesPassword(account, password)) return sessionOf(account);
  }
  if (accounts.length === 0) {
    // Behaves like a real check, so that neither timing nor a pause tells which accounts exist.
    await countUse(SIGN_IN_RATE, `unknown ${name}`);
    await hashPassword(password);
  }
  return null;
}
