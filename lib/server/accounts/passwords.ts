import { hash, verify } from "@node-rs/argon2";
import * as z from "zod";
import { db } from "../db";
import { countUse, forgetUses, type Rate } from "../rate-limit";
import { toStorable } from "../text";

export const newPasswordSchema = z
  .string()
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

export function normalEmail(email: string): string {
  return toStorable(email).trim().toLowerCase();
}

/** Throttled by account, not by address, since a whole campus may share one address. */
export async function checkPassword(
  typedEmail: string,
  password: string,
): Promise<{ id: string; sessionVersion: number } | null> {
  const email = normalEmail(typedEmail);
  await countUse(SIGN_IN_RATE, email);
  const account = await db().account.findUnique({ where: { email } });
  if (!account?.passwordHash) {
    // Takes as long as a real check, so that timing does not tell which accounts exist.
    await hashPassword(password);
    return null;
  }
  if (!(await isPassword(account.passwordHash, password))) return null;
  await forgetUses(SIGN_IN_RATE, email);
  return { id: account.id, sessionVersion: account.sessionVersion };
}
