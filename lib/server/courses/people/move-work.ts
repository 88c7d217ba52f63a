import type { Transaction } from "../../base/db";
import { ServiceError } from "../../base/service-error";
import { freezeMembers } from "../../base/locks";

type Move = (transaction: Transaction, from: string, to: string) => Promise<void>;

/** Numbered afresh by receipt time. They pass through negative numbers to stay unique meanwhile. */
const moveSubmissions: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    UPDATE "Submission" s SET "memberId" = ${to}, number = -ordered.place
    FROM (
      SELECT id, row_number() OVER (PARTITION BY "itemId" ORDER BY "receivedAt", number) AS place
      FROM "Submission"
      WHERE "memberId" IN (${from}, ${to})
        AND "itemId" IN (SELECT "itemId" FROM "Submission" WHERE "memberId" = ${from})
    ) ordered
    WHERE s.id = ordered.id`;
  await transaction.$executeRaw`
    UPDATE "Submission" SET number = -number WHERE "memberId" = ${to} AND number < 0`;
  await transaction.idempotencyKey.deleteMany({ where: { memberId: from } });
};

/** They go before the rounds that are already there, so the current variant stays current. */
const moveVariants: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    UPDATE "Variant" v SET "memberId" = ${to}, round = v.round - coalesce((
      SELECT 1 + max(o.round) FILTER (WHERE o."memberId" = ${from})
               - min(o.round) FILTER (WHERE o."memberId" = ${to})
      FROM "Variant" o WHERE o."itemId" = v."itemId" AND o."revisionId" = v."revisionId"), 0)
    WHERE v."memberId" = ${from}`;
};

/** Of two drafts for one item, the later stays. */
const moveDrafts: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    DELETE FROM "Draft" d USING "Draft" other
    WHERE d."memberId" IN (${from}, ${to}) AND other."memberId" IN (${from}, ${to})
      AND d."itemId" = other."itemId"
      AND (d."savedAt", d."memberId") < (other."savedAt", other."memberId")`;
  await transaction.draft.updateMany({ where: { memberId: from }, data: { memberId: to } });
};

/** Two extensions of one assignment become the more generous of both. */
const moveExtensions: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    WITH doubled AS (
      DELETE FROM "Extension" WHERE "memberId" = ${from}
        AND "assignmentId" IN (SELECT "assignmentId" FROM "Extension" WHERE "memberId" = ${to})
      RETURNING *)
    UPDATE "Extension" e SET
      "opensAt" = least(e."opensAt", d."opensAt"),
      "extraMinutes" = greatest(e."extraMinutes", d."extraMinutes"),
      "dueAt" = greatest(e."dueAt", d."dueAt"),
      "closesAt" = greatest(e."closesAt", d."closesAt"),
      "extraAttempts" = greatest(e."extraAttempts", d."extraAttempts"),
      excuse = coalesce(e.excuse, d.excuse)
    FROM doubled d WHERE e."memberId" = ${to} AND e."assignmentId" = d."assignmentId"`;
  await transaction.extension.updateMany({ where: { memberId: from }, data: { memberId: to } });
};

/** Of two sittings of one quiz the first stays, since its problems were seen from then on. */
const moveSittings: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    DELETE FROM "Sitting" s USING "Sitting" other
    WHERE s."memberId" IN (${from}, ${to}) AND other."memberId" IN (${from}, ${to})
      AND s."assignmentId" = other."assignmentId"
      AND (s."startedAt", s."memberId") > (other."startedAt", other."memberId")`;
  await transaction.sitting.updateMany({ where: { memberId: from }, data: { memberId: to } });
};

const moveAccommodation: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    UPDATE "Member" m SET
      "timeFactor" = greatest(m."timeFactor", other."timeFactor"),
      "extraDays" = greatest(m."extraDays", other."extraDays")
    FROM "Member" other WHERE m.id = ${to} AND other.id = ${from}`;
};

/** Two marks that staff gave for one item are theirs to choose between. */
const moveOverrides: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    DELETE FROM "Override" o USING "Override" other
    WHERE o."memberId" = ${from} AND other."memberId" = ${to} AND o."itemId" = other."itemId"
      AND o.points IS NOT DISTINCT FROM other.points`;
  const clash = await transaction.override.findFirst({
    where: { memberId: from, item: { overrides: { some: { memberId: to } } } },
    select: { item: { select: { revision: { select: { title: true } } } } },
  });
  if (clash) {
    throw new ServiceError(
      "conflict",
      `The two roster entries have different overrides on “${clash.item.revision.title}”. Staff have to remove one first.`,
    );
  }
  await transaction.override.updateMany({ where: { memberId: from }, data: { memberId: to } });
};

/** Where an LMS knows both places, the one that stays keeps its person. */
const moveLtiMembers: Move = async (transaction, from, to) => {
  await transaction.ltiMember.updateMany({
    where: { memberId: from, tie: { members: { none: { memberId: to } } } },
    data: { memberId: to },
  });
};

/** Of two groups for one assignment, the place that stays keeps its own. It gets the work of both. */
const moveGroupWork: Move = async (transaction, from, to) => {
  await transaction.$executeRaw`
    UPDATE "GroupMember" SET "memberId" = ${to} WHERE "memberId" = ${from}
      AND "assignmentId" NOT IN (SELECT "assignmentId" FROM "GroupMember" WHERE "memberId" = ${to})`;
  await transaction.share.updateMany({
    where: { memberId: from, submission: { shares: { none: { memberId: to } } } },
    data: { memberId: to },
  });
  await transaction.share.deleteMany({ where: { memberId: to, submission: { memberId: to } } });
};

/** Gives everything that belongs to one place to another of the same course. */
export async function moveWork(transaction: Transaction, from: string, to: string): Promise<void> {
  // A share or a quiz's start that arrived meanwhile would be deleted with the place that goes.
  await freezeMembers(transaction, [from, to]);
  const terms = [moveExtensions, moveSittings, moveAccommodation];
  for (const move of [moveOverrides, ...terms, moveSubmissions, moveVariants, moveDrafts]) {
    await move(transaction, from, to);
  }
  await transaction.picture.updateMany({ where: { memberId: from }, data: { memberId: to } });
  await transaction.disputeMessage.updateMany({
    where: { memberId: from },
    data: { memberId: to },
  });
  await moveGroupWork(transaction, from, to);
  await moveLtiMembers(transaction, from, to);
}
