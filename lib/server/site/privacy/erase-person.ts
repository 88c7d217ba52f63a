import type { Actor } from "../../accounts/actor";
import { sha256 } from "../../base/secrets";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import type { Account } from "../../generated/client";
import { ServiceError } from "../../base/service-error";
import { requireAdministrator } from "../../accounts/site-options";
import { toJson } from "../../base/stored-json";
import { hasActedAsStaff, mentionsOf } from "./audit-trail";
import { findPerson, type Person } from "./find-person";
import { freezeAccount, freezeMembers, freezeSubmissionsOf, lockCourse } from "../../base/locks";
import { leaveGroupWork } from "./leave-group-work";

/** Nothing new can refer to a row that is locked like this, so nothing arrives half way. */
async function lockPerson(transaction: Transaction, id: string): Promise<Person> {
  const { account, places } = await findPerson(transaction, id);
  for (const courseId of places.map((place) => place.courseId).sort()) {
    await lockCourse(transaction, courseId);
  }
  const ids = places.map((place) => place.id);
  await freezeAccount(transaction, account?.id ?? "");
  await freezeMembers(transaction, ids);
  await freezeSubmissionsOf(transaction, ids);
  return findPerson(transaction, id);
}

async function requireErasable(transaction: Transaction, person: Person): Promise<void> {
  const { name, account, places } = person;
  if (account?.isAdministrator) {
    throw new ServiceError("conflict", `${name} is an administrator. Change that role first.`);
  }
  const teaching = { role: "instructor", droppedAt: null, accountId: { not: null } } as const;
  for (const { id, courseId, course } of places) {
    const instructors = await transaction.member.findMany({ where: { courseId, ...teaching } });
    if (instructors.length === 1 && instructors[0]?.id === id) {
      throw new ServiceError(
        "conflict",
        `${name} is the only instructor of ${course.title}. Make another one first.`,
      );
    }
  }
}

async function erasePlaces(transaction: Transaction, ids: string[]): Promise<number> {
  const where = { memberId: { in: ids } };
  await transaction.result.deleteMany({ where: { submission: where } });
  await transaction.comment.deleteMany({ where: { submission: where } });
  await transaction.idempotencyKey.deleteMany({ where: { submission: where } });
  const { count } = await transaction.submission.deleteMany({ where });
  await transaction.variant.deleteMany({ where });
  await transaction.draft.deleteMany({ where });
  await transaction.override.deleteMany({ where });
  await transaction.member.deleteMany({ where: { id: { in: ids } } });
  return count;
}

/** Marks and comments that it gave to others need an author, so an empty account stays. */
async function emptyAccount(transaction: Transaction, id: string): Promise<void> {
  const names = { email: null, unverifiedEmail: null, login: null, ssoIdentity: null };
  const all = { deleteMany: {} };
  await transaction.account.update({
    where: { id },
    data: {
      ...{ ...names, name: "Erased account", passwordHash: null, mayCreateCourses: false },
      ...{
        tokens: all,
        links: all,
        issuedLinks: all,
        problemDrafts: all,
        claims: all,
        ltiUsers: all,
      },
      sessionVersion: { increment: 1 },
    },
  });
}

/** Queued jobs, invitations and the counts of rate limits know people by id or by address. */
async function eraseTraces(
  transaction: Transaction,
  account: Account | null,
  placeIds: string[],
): Promise<void> {
  const { id, email, unverifiedEmail } = account ?? {};
  const names = [id, email, unverifiedEmail, ...placeIds].filter(
    (name) => typeof name === "string",
  );
  await transaction.$executeRaw`
    DELETE FROM graphile_worker._private_jobs
    WHERE payload->>'resetFor' = ANY(${names}) OR payload->>'memberId' = ANY(${names})
      OR payload->>'id' IN (SELECT id FROM "Submission" WHERE "memberId" = ANY(${placeIds}))`;
  if (id) {
    await transaction.ltiLaunch.deleteMany({
      where: { message: { path: ["accountId"], equals: id } },
    });
  }
  if (email) await transaction.personalLink.deleteMany({ where: { email } });
  await transaction.rateLimit.deleteMany({
    where: { OR: names.map((name) => ({ key: { endsWith: sha256(name) } })) },
  });
}

/** For good, and in archived courses too. The actor is `null` on the command line. */
export async function erasePerson(actor: Actor | null, id: string): Promise<void> {
  if (actor) requireAdministrator(actor);
  await db().$transaction(async (transaction) => {
    const person = await lockPerson(transaction, id);
    const { account, places } = person;
    await requireErasable(transaction, person);
    const wasStaff = await hasActedAsStaff(transaction, person);
    const placeIds = places.map((place) => place.id);
    await leaveGroupWork(transaction, placeIds);
    for (const { entry, rest } of await mentionsOf(transaction, person, wasStaff)) {
      const where = { id: entry.id };
      if (rest === undefined) await transaction.auditEntry.delete({ where });
      else await transaction.auditEntry.update({ where, data: { details: toJson(rest) } });
    }
    await eraseTraces(transaction, account, placeIds);
    const submissions = await erasePlaces(transaction, placeIds);
    if (account && wasStaff) await emptyAccount(transaction, account.id);
    else if (account) await transaction.account.delete({ where: { id: account.id } });
    await admitChange(transaction, {
      actorId: actor?.id ?? null,
      courseId: null,
      action: "person.erase",
      subjectId: "site",
      details: { courseIds: places.map(({ courseId }) => courseId), submissions },
    });
  });
}
