import type { Actor } from "../../accounts/actor";
import { newLink, storeLink, type IssuedLink } from "../../accounts/links";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import { lockCourse } from "../../base/locks";
import { ServiceError } from "../../base/service-error";
import type { Member } from "../../generated/client";
import { changePeople, memberFor } from "./change-people";
import { isMergeable, mergeRows } from "./merge";

/** The work, the groups and the tie to an LMS belong to the place, so they go with it. */
async function setAccount(
  transaction: Transaction,
  actorId: string | null,
  place: Member,
  accountId: string | null,
): Promise<Member> {
  const { course, ...after } = await transaction.member.update({
    where: { id: place.id },
    data: { accountId, links: { deleteMany: {} } },
    include: { course: { select: { archivedAt: true } } },
  });
  await admitChange(transaction, {
    actorId,
    // An archived course takes no change by its staff, so this one is the site's.
    courseId: course.archivedAt ? null : place.courseId,
    action: accountId ? "member.move" : "member.release",
    subjectId: place.id,
    details: { before: { accountId: place.accountId }, after: { accountId } },
  });
  return after;
}

/** One account has one place in a course, so the two places become one. */
async function moveToHolder(
  transaction: Transaction,
  actorId: string | null,
  place: Member,
  held: Member,
): Promise<void> {
  if (!held.accountId || !isMergeable(held, place)) {
    throw new ServiceError(
      "conflict",
      `${place.name} cannot be merged with ${held.name}. Only a student of the roster can move to one who came by the join link, and neither may be dropped.`,
    );
  }
  const released = await setAccount(transaction, actorId, place, null);
  await mergeRows(transaction, actorId, held, released);
}

/**
 * Takes a place from its account. It goes to a student who came by the join link, or else to whoever
 * opens the link that this gives. Naming an account would bring it into a course unasked.
 */
export function movePlace(
  actor: Actor,
  courseId: string,
  memberId: string,
  joinedId: string | null,
): Promise<IssuedLink | null> {
  return changePeople(actor, courseId, "manage", async (transaction, own) => {
    const place = await memberFor(transaction, own, memberId);
    if (place.accountId === null || place.droppedAt || place.id === own.id) {
      throw new ServiceError(
        "conflict",
        "You can move only another person, who has signed in and is not dropped.",
      );
    }
    if (joinedId !== null) {
      await moveToHolder(transaction, actor.id, place, await memberFor(transaction, own, joinedId));
      return null;
    }
    await setAccount(transaction, actor.id, place, null);
    const { row, ...link } = newLink({ purpose: "place", memberId, issuerId: actor.id });
    await storeLink(transaction, row, courseId);
    return link;
  });
}

/** For the command line, which also reaches a course's only instructor. Counts the places. */
export function moveAllPlaces(from: string, to: string): Promise<number> {
  if (from === to) throw new ServiceError("conflict", "These are one and the same account.");
  return db().$transaction(async (transaction) => {
    const query = { where: { accountId: from }, orderBy: { courseId: "asc" } } as const;
    for (const { courseId } of await transaction.member.findMany(query)) {
      await lockCourse(transaction, courseId);
    }
    const places = await transaction.member.findMany(query);
    for (const place of places) {
      const where = { courseId: place.courseId, accountId: to };
      const held = await transaction.member.findFirst({ where });
      if (held) await moveToHolder(transaction, null, place, held);
      else await setAccount(transaction, null, place, to);
    }
    return places.length;
  });
}
