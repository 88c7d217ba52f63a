import type { Transaction } from "../../base/db";
import type { LtiCourse, Member } from "../../generated/client";
import { matchPlaces } from "../people/match-place";
import type { Message } from "./message";

/** Staff released the place since its person launched, so the LMS's word for who it is has lapsed. */
const RELEASED = { role: { not: null }, member: { accountId: null } } as const;

/**
 * The place that a launch is for: the one that the LMS's person is known to have, or else their
 * account's, or else the one that their identifiers name. It may be another account's.
 */
export async function findPlace(
  transaction: Transaction,
  { id: tieId, courseId }: LtiCourse,
  { person, role }: Message,
  accountId: string | undefined,
): Promise<Member | undefined> {
  const inForce = { tieId, NOT: RELEASED };
  const known = await transaction.member.findFirst({
    where: { ltiMembers: { some: { ...inForce, sub: person.sub } } },
  });
  if (known?.accountId) return known;
  const held =
    accountId && (await transaction.member.findFirst({ where: { courseId, accountId } }));
  if (held) return held;
  if (known) return known;

  const places = await transaction.member.findMany({ where: { courseId } });
  const place = matchPlaces([person], places)[0]?.[1];
  if (!place || (role === "student" && place.role !== "student")) return undefined;
  // Some LMSs let people type any address, so it does not open a place that is known to be another's.
  const others = await transaction.ltiMember.count({ where: { ...inForce, memberId: place.id } });
  return others > 0 && place.accountId === null ? undefined : place;
}
