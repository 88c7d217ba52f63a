import { requireUnarchived } from "./courses/archived";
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
 * Takes the transaction of the change itself, so that neither is stored without the other. That
 * also makes it the one place that refuses every change by staff to an archived course.
 */
export async function audit(transaction: Transaction, change: Change): Promise<void> {
  if (change.courseId !== null) {
    const query = { where: { id: change.courseId }, select: { archivedAt: true } };
    requireUnarchived(await transaction.course.findUniqueOrThrow(query));
  }
  await transaction.auditEntry.create({ data: { ...change, details: toJson(change.details) } });
}
