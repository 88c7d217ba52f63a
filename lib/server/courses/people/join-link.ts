import { joinPage } from "../../../text/addresses";
import { sessionOf, type Actor } from "../../accounts/actor";
import { accountFor, entrantFrom } from "../../accounts/entrant";
import { randomSecret } from "../../base/secrets";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import type { Account, Course } from "../../generated/client";
import type { Arrival } from "./redeem-link";
import { countUse, type Rate } from "../../base/rate-limit";
import { ServiceError } from "../../base/service-error";
import { settings } from "../../base/settings";
import { asId } from "../../base/text";
import { changePeople } from "./change-people";
import { claimPlace, waitingFor } from "./claim-place";
import { lockCourse } from "../../base/locks";

/** Room for a whole lecture hall at once, and a bound on what a leaked link can do. */
const JOIN_RATE: Rate = {
  name: "join",
  times: 3000,
  seconds: 60 * 60,
  message: "This join link has been used too often.",
};

export function joinUrl({ joinCode }: Course): string | null {
  return joinCode && settings().url + joinPage(joinCode);
}

/** Turning it on always makes a new link, which ends the one before. */
export function setJoinLink(actor: Actor, courseId: string, on: boolean): Promise<string | null> {
  return changePeople(actor, courseId, "manage", async (transaction) => {
    const course = await transaction.course.update({
      where: { id: courseId },
      data: { joinCode: on ? randomSecret(12) : null },
    });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: on ? "join-link.renew" : "join-link.end",
      subjectId: courseId,
      details: {},
    });
    return joinUrl(course);
  });
}

export function courseToJoin(
  code: string,
  client: Transaction = db(),
): Promise<{ id: string; title: string } | null> {
  return client.course.findUnique({
    where: { joinCode: asId(code), archivedAt: null },
    select: { id: true, title: true },
  });
}

async function openCourseId(code: string, client: Transaction): Promise<string> {
  const course = await courseToJoin(code, client);
  if (course) return course.id;
  throw new ServiceError("forbidden", "This join link no longer works. Ask for the current one.");
}

/** `account.email` is verified or empty, so a typed address reaches no place and no later import. */
async function enrol(transaction: Transaction, courseId: string, account: Account): Promise<void> {
  const { id: accountId, name, email } = account;
  const held = await transaction.member.findFirst({ where: { courseId, accountId } });
  if (held?.droppedAt) {
    throw new ServiceError("forbidden", "You were dropped from this course. Ask its instructor.");
  }
  if (held) return;
  const [place, rival] = await transaction.member.findMany({
    where: { courseId, ...waitingFor({ email: email ?? undefined }) },
  });
  if (place && !rival) return claimPlace(transaction, accountId, place.id);

  const isFree = email && (await transaction.member.count({ where: { courseId, email } })) === 0;
  const person = { name, email: isFree ? email : null };
  const { id } = await transaction.member.create({
    data: { ...person, courseId, accountId, role: "student", joinedByLink: true },
  });
  await admitChange(transaction, {
    actorId: accountId,
    courseId,
    action: "member.join",
    subjectId: id,
    details: { name },
  });
}

export async function joinCourse(
  code: string,
  actor: Actor | null,
  input: unknown,
): Promise<Required<Arrival>> {
  const courseId = await openCourseId(code, db());
  await countUse(JOIN_RATE, code);
  const entrant = await entrantFrom(actor, input);
  return db().$transaction(async (transaction) => {
    await lockCourse(transaction, courseId);
    await openCourseId(code, transaction);
    const account = await accountFor(transaction, entrant);
    await enrol(transaction, courseId, account);
    return { session: sessionOf(account), courseId };
  });
}
