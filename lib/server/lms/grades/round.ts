import * as z from "zod";
import { db } from "../../base/db";
import { log } from "../../base/log";
import type { Course } from "../../generated/client";
import { learnStudents, type Tie } from "../people/lms-roster";
import { isLmsError } from "../platform/call";
import { learnColumns } from "./columns";
import { compareGrades, type Cell } from "./compare";
import { pauseMs } from "./retries";
import { sendOwed } from "./send-owed";

const MINUTE_MS = 60_000;
/** A round's time to send and its last call. After a kill, the next worker waits this long at most. */
const TURN_MS = 20_000;
/** Every grade is compared this often, in case a change showed in no way. */
const QUIET_MS = 15 * MINUTE_MS;
const ASK_EVERY_MS = 10 * MINUTE_MS;
/** So that comparing takes a busy site a tenth of its time at most. */
const REST_PER_WORK = 9;
const LONGEST_REST_MS = 10_000;

type Turn = Tie & { readonly course: Course };

/** Two rounds at once would do no harm, since each post is stamped, but would waste work. */
async function takeTurn(id: string, endsAt: Date): Promise<Turn | null> {
  const where = { id, pausedUntil: { lte: new Date() } };
  const { count } = await db().ltiCourse.updateMany({ where, data: { pausedUntil: endsAt } });
  const include = { platform: true, course: true };
  return count > 0 ? db().ltiCourse.findUnique({ where: { id }, include }) : null;
}

async function studentsWithNewResults({ courseId, seenResultId }: Turn): Promise<string[]> {
  const rows = await db().submission.findMany({
    where: { member: { courseId }, results: { some: { id: { gt: seenResultId } } } },
    select: { memberId: true, shares: { select: { memberId: true } } },
  });
  return [...new Set(rows.flatMap((row) => [row, ...row.shares]).map(({ memberId }) => memberId))];
}

/** Asks the LMS where grades should go that no launch has given a place. Says whether it did. */
async function askForMissing(tie: Turn, cells: readonly Cell[]): Promise<boolean> {
  const lacks = (state: Cell["state"]): boolean => cells.some((cell) => cell.state === state);
  const askedLately = tie.askedAt !== null && Date.now() - tie.askedAt.getTime() < ASK_EVERY_MS;
  if (askedLately || !(lacks("no-column") || lacks("unknown-student"))) return false;
  const where = { id: tie.id };
  await db().ltiCourse.updateMany({ where, data: { askedAt: new Date(), error: null } });
  for (const learn of [learnColumns, learnStudents]) {
    try {
      await learn(tie);
    } catch (error) {
      if (!isLmsError(error)) throw error;
      await db().ltiCourse.updateMany({ where, data: { error: error.message } });
    }
  }
  return true;
}

/** The moments at which the clock alone may give a cell something to send. */
function wakings(cell: Cell, now: number): number[] {
  if (cell.state === "waiting") return [cell.tryAt.getTime()].filter((time) => time > now);
  if (cell.state !== "hidden") return [];
  const dates = Object.values(cell.terms).filter((value) => value instanceof Date);
  return [now + MINUTE_MS, ...dates.map((date) => date.getTime() + 1).filter((time) => time > now)];
}

/** Compares one tied course's grades with what was sent, and sends what differs. */
export async function gradeRound(payload: unknown): Promise<void> {
  const { tieId } = z.object({ tieId: z.string() }).parse(payload);
  const now = Date.now();
  const turnEndsAt = new Date(now + TURN_MS);
  const tie = await takeTurn(tieId, turnEndsAt);
  if (!tie) return;
  const seenEntries = await db().auditEntry.count({ where: { courseId: tie.courseId } });
  const seenResultId = (await db().result.aggregate({ _max: { id: true } }))._max.id ?? 0;
  const answered = await studentsWithNewResults(tie);
  const isDue = tie.compareAt !== null && tie.compareAt.getTime() <= now;
  const isWhole = isDue || seenEntries !== tie.seenEntries;
  const where = { id: tieId };
  // Due again if this round dies. Whoever asks for a comparison meanwhile changes this time.
  if (isWhole) await db().ltiCourse.updateMany({ where, data: { compareAt: turnEndsAt } });

  const cells = await compareGrades(tie, isWhole ? undefined : answered);
  const restMs = Math.min(REST_PER_WORK * (Date.now() - now), LONGEST_REST_MS);
  const owed = cells.filter((cell) => cell.state === "waiting");
  const due = owed.filter(({ tryAt }) => tryAt.getTime() <= now);
  const { sent, isDone, setback } = await sendOwed(tie.platform, due);
  const hasAsked = !setback && (await askForMissing(tie, cells));
  if (setback && setback.throttledSeconds === undefined) {
    log.warn({ cause: setback.message }, "An LMS does not take grades");
  }

  const isClosed = tie.course.archivedAt !== null;
  const next = [
    ...(isClosed ? owed : cells).flatMap((cell) => wakings(cell, now)),
    ...(isDone && !hasAsked ? [] : [now]),
    // A result may change a teammate's grade too, or have been committed after a later one.
    ...(answered.length > 0 || seenEntries !== tie.seenEntries ? [now + MINUTE_MS] : []),
  ].reduce((soonest, time) => Math.min(soonest, time), isClosed ? Infinity : now + QUIET_MS);
  const compareAt = next === Infinity ? null : new Date(next);
  const setbacks = setback && sent === 0 ? tie.setbacks + 1 : 0;
  const pause = setback ? pauseMs(setbacks, setback.throttledSeconds) : 0;
  // With scores waiting, the time spent on sending them has been rest enough.
  const pausedUntil = new Date(Math.max(Date.now() + pause, isDone ? now + restMs : 0));
  await db().$executeRaw`
    UPDATE "LtiCourse" SET "seenEntries" = ${seenEntries}, "seenResultId" = ${seenResultId},
      setbacks = ${setbacks}, "pausedUntil" = ${pausedUntil},
      "compareAt" = least(nullif("compareAt", ${turnEndsAt}), ${compareAt}::timestamptz)
    WHERE id = ${tieId}`;
}
