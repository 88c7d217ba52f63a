import { db } from "../../base/db";
import type { LtiPlatform } from "../../generated/client";
import type { LmsError } from "../platform/call";
import type { Owed } from "./compare";
import { postScore } from "./post-score";
import { CREDITED } from "../../base/credited";

const AT_ONCE = 4;
/** Then the grades are worked out afresh, so none is older than this when it is sent. */
const SENDING_MS = 8000;

/** When each student last handed in something that raised a problem's score, or counts as the last. */
async function submissionTimes(owed: readonly Owed[]): Promise<Map<string, Date>> {
  const memberIds = owed.map(({ student }) => student.id);
  const assignmentIds = owed.map(({ assignmentId }) => assignmentId);
  const closings = owed.map(({ terms }) => terms.closesAt?.toISOString() ?? "infinity");
  const rows = await db().$queryRaw<{ cell: string; at: Date }[]>`
    SELECT cell, max("receivedAt") AS at FROM (
      SELECT DISTINCT ON (s."memberId", i.id) s."memberId" || ' ' || a.id AS cell, s."receivedAt"
      FROM ${CREDITED} s
      JOIN "Item" i ON i.id = s."itemId"
      JOIN "Assignment" a ON a.id = i."assignmentId"
      JOIN unnest(${memberIds}::text[], ${assignmentIds}::text[], ${closings}::text[])
        owed(member, assignment, closing) ON owed.member = s."memberId" AND owed.assignment = a.id
      LEFT JOIN LATERAL (
        SELECT score FROM "Result" WHERE "submissionId" = s.id AND "inForce"
        ORDER BY "graderVersion" IS NULL DESC, id DESC LIMIT 1) r ON true
      WHERE s."memberId" = ANY(${memberIds})
        AND NOT (s."afterClosing" AND s."receivedAt" > owed.closing::timestamptz)
      ORDER BY s."memberId", i.id,
        CASE WHEN a."countedAttempt" = 'last' THEN s."receivedAt" END DESC,
        r.score DESC NULLS LAST, s."receivedAt"
    ) counted GROUP BY cell`;
  return new Map(rows.map(({ cell, at }) => [cell, at]));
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
    postScore(platform, one, times.get(`${one.student.id} ${one.assignmentId}`) ?? null);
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
