import { requireUnarchived } from "./archived";
import type { Transaction } from "./db";
import { toJson } from "./stored-json";

interface Change {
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
export async function admitChange(transaction: Transaction, change: Change): Promise<void> {
  if (change.courseId !== null) {
    const query = { where: { id: change.courseId }, select: { archivedAt: true } };
    requireUnarchived(await transaction.course.findUniqueOrThrow(query));
  }
  await transaction.auditEntry.create({ data: { ...change, details: toJson(change.details) } });
}
