import { requireUnarchived } from "./archived";
import type { Transaction } from "./db";
import { toJson } from "./stored-json";

export interface Change {
  readonly actorId: string | null;
  readonly courseId: string | null;
  /** `subject.verb`, such as `assignment.update`. */
  readonly action: string;
  readonly subjectId: string;
  readonly details: object;
}

/**
 * The last step of every change by staff: refuses it if the course is archived, and otherwise writes
 * its audit row. It takes the change's own transaction, so neither is stored without the other.
 */
export function admitChange(transaction: Transaction, change: Change): Promise<void> {
  return admitChanges(transaction, [change]);
}

export async function admitChanges(
  transaction: Transaction,
  changes: readonly Change[],
): Promise<void> {
  for (const id of new Set(changes.map(({ courseId }) => courseId))) {
    if (id === null) continue;
    const query = { where: { id }, select: { archivedAt: true } };
    requireUnarchived(await transaction.course.findUniqueOrThrow(query));
  }
  const data = changes.map((change) => ({ ...change, details: toJson(change.details) }));
  await transaction.auditEntry.createMany({ data });
}
