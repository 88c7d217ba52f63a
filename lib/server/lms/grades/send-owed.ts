import { latest } from "../../../policy/clock";
import { countedReceipt } from "../../../policy/grade";
import { groupBy } from "../../../policy/roster/group-by";
import { db } from "../../base/db";
import type { LtiPlatform } from "../../generated/client";
import { streamAttempts } from "../../grades/gradebook/stream-attempts";
import type { LmsError } from "../platform/call";
import type { Owed } from "./compare";
import { postScore } from "./post-score";

const AT_ONCE = 4;
/** Then the grades are worked out afresh, so none is older than this when it is sent. */
const SENDING_MS = 8000;

/** For each score, when the latest of the answers that it rests on was handed in. */
async function submissionTimes(owed: readonly Owed[]): Promise<Map<Owed, Date | null>> {
  const where = { assignmentId: { in: [...new Set(owed.map((one) => one.assignmentId))] } };
  const items = await db().item.findMany({ where });
  const byStudent = groupBy(owed, ({ student }) => [student.id]);
  const [memberIds, itemIds] = [[...byStudent.keys()], items.map(({ id }) => id)];
  const times = new Map<Owed, Date | null>();
  await streamAttempts(memberIds, itemIds, (row, attemptsAt) => {
    for (const one of byStudent.get(memberIds[row]!)!) {
      const receipts = items.map(({ assignmentId, points: outOf }, at) =>
        assignmentId === one.assignmentId
          ? countedReceipt({ outOf, terms: one.terms, attempts: attemptsAt[at]! })
          : null,
      );
      times.set(one, latest(receipts));
    }
  });
  return times;
}

export interface Sending {
  readonly sent: number;
  /** All of them are in the LMS. */
  readonly isDone: boolean;
  /** Why the LMS should be left alone for a while. */
  readonly setback?: LmsError;
}

/** Whether it is about the LMS as a whole, and not about one student or column. */
const isOutage = ({ status }: LmsError): boolean => !status || status === 401 || status >= 500;

/** Those that have failed go last, so that one bad score holds up no other. */
export async function sendOwed(platform: LtiPlatform, owed: readonly Owed[]): Promise<Sending> {
  if (owed.length === 0) return { sent: 0, isDone: true };
  const queue = owed.toSorted((a, b) => (a.last?.failures ?? 0) - (b.last?.failures ?? 0));
  const times = await submissionTimes(queue);
  const post = (one: Owed): ReturnType<typeof postScore> =>
    postScore(platform, one, times.get(one) ?? null);
  const endsAt = Date.now() + SENDING_MS;
  let sent = 0;
  while (queue.length > 0 && Date.now() < endsAt) {
    const outcomes = await Promise.all(queue.splice(0, AT_ONCE).map(post));
    sent += outcomes.filter((outcome) => outcome === "sent").length;
    const errors = outcomes.filter((outcome) => typeof outcome !== "string");
    const throttled = errors.find(({ throttledSeconds }) => throttledSeconds !== undefined);
    const isDown = errors.filter(isOutage).length === AT_ONCE;
    if (throttled || isDown) return { sent, isDone: false, setback: throttled ?? errors[0] };
  }
  return { sent, isDone: sent === owed.length };
}
