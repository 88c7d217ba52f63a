import { inAnyCase } from "../../base/any-case";
import { admitChange } from "../../base/audit";
import { db, type Transaction } from "../../base/db";
import type { Prisma } from "../../generated/client";
import { ServiceError } from "../../base/service-error";
import { isMergeable, mergeRows } from "./merge";
import { lockCourse } from "../../base/locks";

/** For an account that has proved its right to the place. The course must be locked. */
export async function claimPlace(
  transaction: Transaction,
  accountId: string,
  memberId: string,
): Promise<void> {
  const place = await transaction.member.findUniqueOrThrow({ where: { id: memberId } });
  const { courseId } = place;
  const held = await transaction.member.findFirst({ where: { courseId, accountId } });
  if (held) {
    if (isMergeable(held, place)) return mergeRows(transaction, accountId, held, place);
    throw new ServiceError(
      "conflict",
      `Your account is already in this course. This link is for ${place.name}.`,
    );
  }
  await transaction.member.update({
    where: { id: memberId },
    data: { accountId, links: { deleteMany: {} } },
  });
  await admitChange(transaction, {
    actorId: accountId,
    courseId,
    action: "member.claim",
    subjectId: memberId,
    details: { accountId },
  });
}

interface Vouched {
  readonly email?: string;
  readonly login?: string;
}

/**
 * A login is only unique within its own institution, so it names a place only when the place has
 * no address that could say otherwise.
 */
export function waitingFor({ email, login }: Vouched): Prisma.MemberWhereInput {
  const isNamed = inAnyCase([email, login]);
  return {
    accountId: null,
    droppedAt: null,
    OR: [{ email: isNamed }, { email: null, login: isNamed }],
  };
}

/** Claims the places that wait for what single sign-on vouches for, one in each course. */
export async function claimVouchedPlaces(accountId: string, vouched: Vouched): Promise<void> {
  const course = { archivedAt: null, members: { none: { accountId } } };
  const where = { ...waitingFor(vouched), course };
  const courses = await db().member.groupBy({ by: "courseId", where });
  for (const { courseId } of courses) {
    await db().$transaction(async (transaction) => {
      await lockCourse(transaction, courseId);
      const [place, rival] = await transaction.member.findMany({ where: { ...where, courseId } });
      if (place && !rival) await claimPlace(transaction, accountId, place.id);
    });
  }
}
