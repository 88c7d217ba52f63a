import { cameTooLate } from "../../../policy/attempts";
import { termsFor } from "../../../policy/terms";
import type { Transaction } from "../../base/db";
import { SHOWS_PICTURE } from "../../courses/pictures/shared-pictures";

/**
 * What these places handed in for a group is the others' work too, so one of them takes it over.
 * Not one for whom it came too late, since it would then count for them.
 */
export async function leaveGroupWork(transaction: Transaction, ids: string[]): Promise<void> {
  const others = { memberId: { notIn: ids } };
  const shared = await transaction.submission.findMany({
    where: { memberId: { in: ids }, shares: { some: others } },
    select: {
      id: true,
      itemId: true,
      number: true,
      receivedAt: true,
      item: { select: { assignment: { include: { course: true, extensions: true } } } },
      shares: {
        where: others,
        include: { member: true },
        orderBy: [{ afterClosing: "asc" }, { id: "asc" }],
      },
    },
    orderBy: { number: "asc" },
  });
  for (const { id, itemId, number, receivedAt, item, shares } of shared) {
    const { assignment } = item;
    const heir = shares.find(({ member, afterClosing }) => {
      const terms = termsFor(assignment, member, assignment.course.timeZone);
      return !cameTooLate(terms, { receivedAt, afterClosing });
    });
    if (!heir) continue;
    const { id: shareId, memberId } = heir;
    const own = await transaction.submission.findMany({
      where: { memberId, itemId },
      select: { number: true },
    });
    const taken = own.map((one) => one.number);
    await transaction.submission.update({
      where: { id },
      data: {
        memberId,
        number: taken.includes(number) ? Math.max(...taken) + 1 : number,
        keys: { deleteMany: {} },
        shares: { delete: { id: shareId } },
      },
    });
  }
  await transaction.idempotencyKey.deleteMany({ where: { memberId: { in: ids } } });
  await transaction.$executeRaw`
    UPDATE "Picture" p SET "memberId" = s."memberId" FROM "Submission" s
    WHERE p."memberId" = ANY(${ids}) AND s."memberId" <> ALL(${ids}) AND ${SHOWS_PICTURE}`;

  const variants = await transaction.variant.findMany({
    where: { memberId: { in: ids }, submissions: { some: others } },
    select: {
      id: true,
      itemId: true,
      submissions: { where: others, select: { memberId: true }, take: 1 },
    },
  });
  for (const { id, itemId, submissions } of variants) {
    const { memberId } = submissions[0]!;
    // It goes before their own rounds, so that their current variant stays current.
    const { _min } = await transaction.variant.aggregate({
      where: { itemId, memberId },
      _min: { round: true },
    });
    await transaction.variant.update({
      where: { id },
      data: { memberId, round: (_min.round ?? 1) - 1 },
    });
  }
}
