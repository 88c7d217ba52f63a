import { mayExtend } from "../../policy/permissions";
import { NO_GRANT, type Extension, type Grant } from "../../policy/terms";
import { db, type Transaction } from "../base/db";
import type { Assignment } from "../generated/client";
import { studentOf } from "../courses/people/class-list";
import { found, ServiceError } from "../base/service-error";
import { asId } from "../base/text";
import type { Actor } from "../accounts/actor";
import { placeIn, type Place } from "../courses/place";
import { lockAssignment, lockMember } from "../base/locks";

/** One of the two is set. */
export type Holder = Pick<Extension, "memberId" | "section">;

export type OwnTerms = Omit<Extension, keyof Holder>;

const USUAL: OwnTerms = { ...NO_GRANT, excuse: null };

export function grantsMore(grant: Grant): boolean {
  const { opensAt, dueAt, closesAt, extraAttempts, extraMinutes } = grant;
  return (opensAt ?? dueAt ?? closesAt) !== null || extraAttempts + extraMinutes > 0;
}

export async function placeToExtend(actor: Actor, courseId: string): Promise<Place> {
  const place = await placeIn(actor, courseId, "review");
  if (mayExtend(place.role, place.course)) return place;
  throw new ServiceError("forbidden", "Only the course's instructors can do this.");
}

export interface TermsChange {
  readonly holder: Holder;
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
  act: (change: TermsChange) => Promise<void>,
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
    const omit = { id: true, assignmentId: true, memberId: true, section: true } as const;
    const before = (await transaction.extension.findFirst({ where, omit })) ?? USUAL;
    async function store(changes: Partial<OwnTerms>): Promise<void> {
      const after = { ...before, ...changes };
      await transaction.extension.deleteMany({ where });
      if (grantsMore(after) || after.excuse !== null) {
        await transaction.extension.create({ data: { ...where, ...after } });
      }
    }
    await act({ holder: { memberId, section }, transaction, assignment, before, store });
  });
}
