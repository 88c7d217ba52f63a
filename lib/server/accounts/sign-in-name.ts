import * as z from "zod";
import { toStorable } from "../../automata/symbols";
import type { Transaction } from "../base/db";
import type { Account } from "../generated/client";

const ADDRESS = z.email({ pattern: z.regexes.html5Email }).max(254);

export function normalName(typed: string): string {
  return toStorable(typed).normalize("NFKC").trim().toLowerCase();
}

export function isAddress(text: string): boolean {
  return ADDRESS.safeParse(text).success;
}

export const emailSchema = z
  .string("Give an email address.")
  .transform(normalName)
  .refine(isAddress, "Give an email address, such as name@example.edu.");

export const signInNameSchema = z
  .string("Give an email address or a login.")
  .transform(normalName)
  .refine(
    (name) => isAddress(name) || /^[^@\s\p{C}\uFFFD]{1,100}$/u.test(name),
    "Give an email address, or a login without spaces.",
  );

export const SIGN_IN_NAMES = { email: true, unverifiedEmail: true, login: true } as const;

export function signInNameOf(account: Pick<Account, keyof typeof SIGN_IN_NAMES>): string | null {
  return account.email ?? account.unverifiedEmail ?? account.login;
}

/**
 * At most two, the verified one first. Typing an address reserves nothing against its owner, who
 * gets an account beside the one that named it.
 */
export function accountsNamed(client: Transaction, name: string): Promise<Account[]> {
  return client.account.findMany({
    where: { OR: [{ email: name }, { unverifiedEmail: name }, { login: name }] },
    orderBy: { email: { sort: "asc", nulls: "last" } },
  });
}
