import { spreadsheetCsv } from "../../../formats/spreadsheet-csv";
import { mayHelp } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import type { Place } from "../place";
import type { Transaction } from "../../base/db";
import type { Member } from "../../generated/client";
import { newLink, storeLink, type IssuedLink, type LinkFields } from "../../accounts/links";
import { mailState, type MailState } from "../../accounts/outbox";
import { ServiceError } from "../../base/service-error";
import { changePeople, memberFor } from "./change-people";
import { isUsedElsewhere } from "./used-elsewhere";

async function linkFor(transaction: Transaction, member: Member): Promise<LinkFields> {
  const { id: memberId, accountId, name } = member;
  if (member.droppedAt) {
    throw new ServiceError("conflict", `${name} was dropped. Bring them back first.`);
  }
  if (accountId === null) return { purpose: "place", memberId };
  if (await isUsedElsewhere(transaction, accountId, memberId)) {
    throw new ServiceError(
      "forbidden",
      `The account of ${name} is more than a student in this course, so only an administrator can reset it.`,
    );
  }
  return { purpose: "reset", memberId, accountId };
}

/** Claims the place if it is free, and otherwise sets a new password. Earlier links end. */
export function personalLink(
  actor: Actor,
  courseId: string,
  memberId: string,
): Promise<IssuedLink> {
  return changePeople(actor, courseId, "review", async (transaction, own) => {
    const fields = await linkFor(transaction, await memberFor(transaction, own, memberId));
    const { row, ...link } = newLink({ ...fields, issuerId: actor.id });
    await storeLink(transaction, row, courseId);
    return link;
  });
}

export async function unclaimedPlaces(transaction: Transaction, own: Place): Promise<Member[]> {
  const places = await transaction.member.findMany({
    where: { courseId: own.courseId, accountId: null, droppedAt: null },
    orderBy: { name: "asc" },
  });
  return places.filter(({ role }) => mayHelp(own.role, role));
}

/** For each place, what became of the latest mail to its present address, while that link lasts. */
export async function mailsToPlaces(
  client: Transaction,
  courseId: string,
): Promise<Map<string | null, MailState>> {
  const links = await client.personalLink.findMany({
    where: { member: { courseId }, email: { not: null }, expiresAt: { gt: new Date() } },
    include: { member: { select: { email: true } } },
    orderBy: { expiresAt: "asc" },
  });
  const current = links.filter(({ email, member }) => email === member?.email);
  return new Map(current.map((link) => [link.memberId, mailState(link)]));
}

/** A link for every unclaimed place. Links that were handed out before go on working. */
export function personalLinksCsv(actor: Actor, courseId: string): Promise<string> {
  return changePeople(actor, courseId, "review", async (transaction, own) => {
    const links = (await unclaimedPlaces(transaction, own)).map((member) => ({
      member,
      ...newLink({ purpose: "place", memberId: member.id, issuerId: actor.id }),
    }));
    await transaction.personalLink.createMany({ data: links.map(({ row }) => row) });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: "links.download",
      subjectId: courseId,
      details: { count: links.length },
    });
    const header = ["Name", "Email", "Login", "Student ID", "Section", "Role", "Link", "Expires"];
    const lines = links.map(({ member, url, row }) => {
      const { name, email, login, studentId, section, role } = member;
      return [name, email, login, studentId, section, role, url, row.expiresAt.toISOString()];
    });
    return spreadsheetCsv([header, ...lines]);
  });
}
