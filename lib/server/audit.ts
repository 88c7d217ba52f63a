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

/** Takes the transaction of the change itself, so that neither is stored without the other. */
export async function audit(transaction: Transaction, change: Change): Promise<void> {
  await transaction.auditEntry.create({ data: { ...change, details: toJson(change.details) } });
}
