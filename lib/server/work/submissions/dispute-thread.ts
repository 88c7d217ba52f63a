import { addDays, latest } from "../../../policy/clock";
import { effectiveResult } from "../../../policy/attempts";
import type { Prisma, Result } from "../../generated/client";
import type { ItemAccess } from "../items/item-access";

export const WITH_DISPUTE = {
  dispute: { include: { member: { select: { name: true } } }, orderBy: { id: "asc" } },
  markChanges: { orderBy: { id: "desc" }, take: 1 },
} as const;

type Disputed = Pick<
  Prisma.SubmissionGetPayload<{ include: typeof WITH_DISPUTE }>,
  "dispute" | "markChanges" | "receivedAt"
> & { readonly results: readonly Result[] };

export interface Message {
  readonly id: number;
  readonly author: string;
  readonly byStaff: boolean;
  readonly at: string;
  readonly text: string;
}

export interface Dispute {
  /** Oldest first. */
  readonly messages: readonly Message[];
  /** Until when the student may write. Empty where the assignment takes no questions. */
  readonly until: string | null;
  readonly isOpen: boolean;
}

/** The days run from when the student could first see this mark, or from the last reply. */
function windowEnd(
  submission: Disputed,
  { assignment, course, marksOutAt }: ItemAccess,
): Date | null {
  const mark = effectiveResult(submission.results);
  if (assignment.disputeDays === null || (mark?.score ?? null) === null) return null;
  const start = latest([
    submission.receivedAt,
    marksOutAt,
    mark?.graderVersion === null ? mark.createdAt : null,
    submission.markChanges[0]?.createdAt,
    submission.dispute.findLast(({ replierId }) => replierId !== null)?.createdAt,
  ]);
  return start && addDays(start, assignment.disputeDays, course.timeZone);
}

/** As a student sees it. A reply may tell the mark, so there is none while that is held. */
export function disputeOf(submission: Disputed, access: ItemAccess, now: Date): Dispute | null {
  if (access.level === "receipt" || access.member.role !== "student") return null;
  const until = windowEnd(submission, access);
  if (until === null && submission.dispute.length === 0) return null;
  return {
    messages: submission.dispute.map(({ id, member, createdAt, text }) => ({
      id,
      author: member?.name ?? "Staff",
      byStaff: member === null,
      at: createdAt.toISOString(),
      text,
    })),
    until: until?.toISOString() ?? null,
    isOpen: until !== null && now <= until && access.course.archivedAt === null,
  };
}
