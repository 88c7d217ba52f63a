import type { Extension } from "../../policy/terms";
import { db, type Transaction } from "../base/db";
import type { Assignment } from "../generated/client";
import { studentOf } from "../courses/people/class-list";
import { found } from "../base/service-error";
import { asId } from "../base/text";
import { lockAssignment, lockMember } from "../base/locks";

/** One of the two is set. */
export type Holder = Pick<Extension, "memberId" | "section">;

export type OwnTerms = Omit<Extension, keyof Holder>;

const USUAL: OwnTerms = { dueAt: null, closesAt: null, extraAttempts: 0, excuse: null };

export function grantsMore({ dueAt, closesAt, extraAttempts }: Omit<OwnTerms, "excuse">): boolean {
  return dueAt !== null || closesAt !== null || extraAttempts > 0;
}

interface Change {
  readonly transaction: Transaction;
  readonly assignment: Assignment;
  readonly before: OwnTerms;
  readonly store: (changes: Partial<OwnTerms>) => Promise<void>;
}

/** An extension and an excuse share one row, and each must leave the other as it is. */
export function changeTerms(
  courseId: string,
  assignmentId: string,
  { memberId, section }: Holder,
  act: (change: Change) => Promise<void>,
): Promise<void> {
  return db().$transaction(async (transaction) => {
    const id = asId(assignmentId);
    await lockAssignment(transaction, courseId, id);
    const assignment = found(
      await transaction.assignment.findFirst({ where: { id, courseId } }),
      "assignment",
    );
    if (memberId !== null) {
      await lockMember(transaction, asId(memberId));
      await studentOf(transaction, courseId, memberId);
    }
    const where = { assignmentId: id, memberId, section };
    const select = { dueAt: true, closesAt: true, extraAttempts: true, excuse: true };
    const before = (await transaction.extension.findFirst({ where, select })) ?? USUAL;
    async function store(changes: Partial<OwnTerms>): Promise<void> {
      const after = { ...before, ...changes };
      await transaction.extension.deleteMany({ where });
      if (grantsMore(after) || after.excuse !== null) {
        await transaction.extension.create({ data: { ...where, ...after } });
      }
    }
    await act({ transaction, assignment, before, store });
  });
}
