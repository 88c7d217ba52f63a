import type { RosterPlan } from "../../../policy/roster/plan";
import { admitChange } from "../../base/audit";
import type { Transaction } from "../../base/db";

interface Target {
  readonly actorId: string;
  readonly courseId: string;
}

/** The same entries that changing each person by hand would write. */
function trailOf({ update, drop }: RosterPlan): object[] {
  const entry = (action: string, subjectId: string, details: object): object => ({
    action,
    subjectId,
    details,
  });
  return [
    ...update.flatMap(({ id, was, returns, ...after }) => [
      ...(returns ? [entry("member.restore", id, { name: after.name })] : []),
      ...(Object.keys(was).length > 0
        ? [entry("member.update", id, { before: { ...after, ...was }, after })]
        : []),
    ]),
    ...drop.map(({ id, name }) => entry("member.drop", id, { name })),
  ];
}

/**
 * One statement for each kind of change, however many rows. None touches an account or a role: a
 * new place waits for its personal link or for single sign-on.
 */
export async function storePlan(
  transaction: Transaction,
  { actorId, courseId }: Target,
  plan: RosterPlan,
): Promise<void> {
  const { add, update, drop } = plan;
  if (add.length + update.length + drop.length === 0) return;
  await transaction.$executeRaw`
    INSERT INTO "Member" (id, "courseId", role, name, email, login, "studentId", "lmsId", section)
    SELECT replace(gen_random_uuid()::text, '-', ''), ${courseId}, 'student',
      name, email, login, "studentId", "lmsId", section
    FROM jsonb_populate_recordset(NULL::"Member", ${JSON.stringify(add)}::jsonb)`;
  await transaction.$executeRaw`
    UPDATE "Member" m SET name = u.name, email = u.email, login = u.login, "studentId" = u."studentId",
      "lmsId" = u."lmsId", section = u.section, "joinedByLink" = false, "droppedAt" = NULL
    FROM jsonb_populate_recordset(NULL::"Member", ${JSON.stringify(update)}::jsonb) u
    WHERE m.id = u.id`;
  const dropped = drop.map(({ id }) => id);
  await transaction.$executeRaw`UPDATE "Member" SET "droppedAt" = now() WHERE id = ANY(${dropped})`;
  await transaction.$executeRaw`DELETE FROM "PersonalLink" WHERE "memberId" = ANY(${dropped})`;
  await transaction.$executeRaw`
    INSERT INTO "AuditEntry" ("courseId", "actorId", action, "subjectId", details)
    SELECT ${courseId}, ${actorId}, action, "subjectId", details
    FROM jsonb_populate_recordset(NULL::"AuditEntry", ${JSON.stringify(trailOf(plan))}::jsonb)`;
  await admitChange(transaction, {
    actorId,
    courseId,
    action: "roster.import",
    subjectId: courseId,
    details: { added: add.length, updated: update.length, dropped: drop.length },
  });
}
