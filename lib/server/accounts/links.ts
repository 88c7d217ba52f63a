import { linkPage } from "../../text/addresses";
import { randomSecret, sha256 } from "../base/secrets";
import { admitChange, type Change } from "../base/audit";
import { db, type Transaction } from "../base/db";
import type { LinkPurpose, PersonalLink } from "../generated/client";
import { settings } from "../base/settings";

const DAY_MS = 24 * 60 * 60 * 1000;

const LINK_DAYS: Record<LinkPurpose, number> = {
  place: 30,
  instructor: 14,
  reset: 1,
  confirm: 1,
};

export type LinkFields = Pick<PersonalLink, "purpose"> &
  Partial<Pick<PersonalLink, "memberId" | "accountId" | "email" | "issuerId">>;

export interface IssuedLink {
  readonly url: string;
  readonly days: number;
}

/** The address to hand out, and the row to store, from which the address cannot be recovered. */
export function newLink(
  fields: LinkFields,
  token = randomSecret(24),
): IssuedLink & {
  row: LinkFields & Pick<PersonalLink, "hash" | "expiresAt">;
} {
  const days = LINK_DAYS[fields.purpose];
  const row = { ...fields, hash: sha256(token), expiresAt: new Date(Date.now() + days * DAY_MS) };
  return { url: settings().url + linkPage(token), days, row };
}

/** The earlier links of this purpose to the same person, which a new one replaces. */
export function predecessors({ purpose, memberId, accountId, email }: LinkFields): LinkFields {
  if (accountId) return { purpose, accountId };
  return memberId ? { purpose, memberId } : { purpose, email };
}

export function linkCreation(link: LinkFields, courseId: string | null): Change {
  return {
    actorId: link.issuerId ?? null,
    courseId,
    action: "link.create",
    subjectId: link.memberId ?? link.accountId ?? "site",
    details: { purpose: link.purpose, email: link.email },
  };
}

export async function storeLink(
  transaction: Transaction,
  row: ReturnType<typeof newLink>["row"],
  courseId: string | null,
): Promise<void> {
  await transaction.personalLink.deleteMany({ where: predecessors(row) });
  await transaction.personalLink.create({ data: row });
  await admitChange(transaction, linkCreation(row, courseId));
}

export async function issueLink(
  fields: LinkFields,
  courseId: string | null = null,
): Promise<IssuedLink> {
  const { row, ...link } = newLink(fields);
  await db().$transaction((transaction) => storeLink(transaction, row, courseId));
  return link;
}

export async function deleteExpiredLinks(): Promise<void> {
  await db().personalLink.deleteMany({ where: { expiresAt: { lt: new Date() } } });
}
