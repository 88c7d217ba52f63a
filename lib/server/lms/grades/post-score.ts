import { db } from "../../base/db";
import type { LtiPlatform } from "../../generated/client";
import { isLmsError, type LmsError } from "../platform/call";
import { SCOPE } from "../platform/names";
import { callService } from "../platform/services";
import { isSameScore, type Owed } from "./compare";

const CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission";
const FRESH = { failures: 0, failingSince: null, error: null };

/** Moodle's addresses have a query, which has to stay at the end. */
function scoresAddress(column: string): string {
  const url = new URL(column);
  url.pathname = `${url.pathname.replace(/\/$/, "")}/scores`;
  return url.href;
}

/**
 * Notes the post before it is made, so that after a crash the LMS is taken to hold anything. Gives
 * its timestamp, or `null` if another worker has posted since this grade was worked out.
 */
async function stamp({ column, person, score, last }: Owed): Promise<Date | null> {
  // Moodle compares whole seconds, and refuses an equal one.
  const nextSecond = last ? (Math.floor(last.stampedAt.getTime() / 1000) + 1) * 1000 : 0;
  const stampedAt = new Date(Math.max(Date.now(), nextSecond));
  const cell = { columnId: column.id, ltiMemberId: person.id };
  const data = { ...score, stampedAt, arrived: false, ...(!isSameScore(last, score) && FRESH) };
  const { count } = await (last
    ? db().ltiScore.updateMany({ where: { ...cell, stampedAt: last.stampedAt }, data })
    : db().ltiScore.createMany({ data: { ...cell, ...data }, skipDuplicates: true }));
  return count > 0 ? stampedAt : null;
}

function bodyOf({ person, score, last }: Owed, stampedAt: Date, submittedAt: Date | null): object {
  const submitted = submittedAt?.toISOString();
  return {
    userId: person.sub,
    timestamp: stampedAt.toISOString(),
    activityProgress: "Completed",
    gradingProgress: "FullyGraded",
    scoreGiven: score.points,
    scoreMaximum: score.outOf,
    submission: submitted && { submittedAt: submitted },
    // Canvas would take a regrade for another attempt, made at the time of the post.
    [CANVAS_SUBMISSION]: {
      new_submission: submitted !== undefined && submitted !== last?.submittedAt?.toISOString(),
      submitted_at: submitted,
    },
  };
}

/** Posts one score, and records what became of it. */
export async function postScore(
  platform: LtiPlatform,
  owed: Owed,
  submittedAt: Date | null,
): Promise<"sent" | "overtaken" | LmsError> {
  const stampedAt = await stamp(owed);
  if (!stampedAt) return "overtaken";
  const { column, person, score, last } = owed;
  const where = { columnId: column.id, ltiMemberId: person.id, stampedAt };
  try {
    await callService(platform, SCOPE.score, scoresAddress(column.url), {
      headers: { "Content-Type": "application/vnd.ims.lis.v1.score+json" },
      body: JSON.stringify(bodyOf(owed, stampedAt, submittedAt)),
    });
  } catch (error) {
    if (!isLmsError(error)) throw error;
    const failingSince = (isSameScore(last, score) && last.failingSince) || stampedAt;
    const failure = error.throttledSeconds === undefined && {
      failures: { increment: 1 },
      failingSince,
    };
    await db().ltiScore.updateMany({ where, data: { ...failure, error: error.message } });
    return error;
  }
  await db().ltiScore.updateMany({ where, data: { ...FRESH, arrived: true, submittedAt } });
  return "sent";
}
