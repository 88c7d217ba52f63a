import { mayHelp } from "../../../policy/permissions";
import { sha256 } from "../../base/secrets";
import type { Place } from "../place";
import type { Transaction } from "../../base/db";
import type { Account, Prisma } from "../../generated/client";
import { isUsedElsewhere } from "./used-elsewhere";

const PARTIES = { member: { include: { course: true } }, account: true, issuer: true } as const;

type LinkRow = Prisma.PersonalLinkGetPayload<{ include: typeof PARTIES }>;

export type LiveLink =
  | { readonly purpose: "place"; readonly member: Place; readonly email: string | null }
  | { readonly purpose: "instructor"; readonly email: string }
  | { readonly purpose: "reset"; readonly account: Account; readonly byStaff: boolean }
  | { readonly purpose: "confirm"; readonly account: Account; readonly email: string };

async function issuerStillMay(client: Transaction, { issuer, member }: LinkRow): Promise<boolean> {
  if (!member) return issuer?.isAdministrator ?? true;
  if (!issuer || member.droppedAt || member.course.archivedAt) return false;
  const helper = await client.member.findFirst({
    where: { courseId: member.courseId, accountId: issuer.id, droppedAt: null },
  });
  return helper !== null && mayHelp(helper.role, member.role);
}

async function stillApplies(client: Transaction, row: LinkRow): Promise<LiveLink | null> {
  const { purpose, member, account, email } = row;
  switch (purpose) {
    case "place":
      // A link that was mailed ends when staff correct the address.
      if (!member || member.accountId || (email !== null && email !== member.email)) return null;
      return { purpose, member, email };
    case "instructor":
      return email === null ? null : { purpose, email };
    case "reset":
      if (!account || (email !== null && email !== account.email)) return null;
      if (member && (await isUsedElsewhere(client, account.id, member.id))) return null;
      return { purpose, account, byStaff: member !== null };
    case "confirm":
      return email !== null && account?.unverifiedEmail === email
        ? { purpose, account, email }
        : null;
  }
}

/** Whatever allowed a link to be made is checked again whenever it is opened. */
export async function liveLink(client: Transaction, token: string): Promise<LiveLink | null> {
  const row = await client.personalLink.findUnique({
    where: { hash: sha256(token), expiresAt: { gt: new Date() } },
    include: PARTIES,
  });
  return row && (await issuerStillMay(client, row)) ? stillApplies(client, row) : null;
}
