import { phaseAt } from "../../../policy/terms";
import { loadTerms } from "../../assignments/load-terms";
import { db } from "../../base/db";
import { handInDraftsOf } from "./hand-in";

/** What was received in the last moment may still be on its way to the database. */
const SETTLING_MS = 3000;
const AT_ONCE = 4;

interface Waiting {
  readonly assignmentId: string;
  readonly memberId: string;
  readonly itemIds: string[];
}

/** Nobody's time is over before the usual time, so during a quiz this finds next to nothing. */
function mayBeOver(now: Date): Promise<Waiting[]> {
  return db().$queryRaw<Waiting[]>`
    SELECT a.id AS "assignmentId", d."memberId", array_agg(d."itemId") AS "itemIds"
    FROM "Draft" d
    JOIN "Item" i ON i.id = d."itemId"
    JOIN "Assignment" a ON a.id = i."assignmentId"
    JOIN "Sitting" s ON s."assignmentId" = a.id AND s."memberId" = d."memberId"
    WHERE d."awaitsHandIn" AND (NOT a."isQuiz" OR ${now} > least(
      s."finishedAt", a."closesAt", s."startedAt" + make_interval(mins => a."timeLimitMinutes")))
    GROUP BY 1, 2`;
}

async function whoseTimeIsOver(now: Date): Promise<Waiting[]> {
  const waiting = await mayBeOver(now);
  const over: Waiting[] = [];
  for (const id of new Set(waiting.map(({ assignmentId }) => assignmentId))) {
    const here = new Map(
      waiting.filter(({ assignmentId }) => assignmentId === id).map((one) => [one.memberId, one]),
    );
    const include = { course: true, extensions: true };
    const quiz = await db().assignment.findUnique({ where: { id }, include });
    if (!quiz) continue;
    const members = await db().member.findMany({ where: { id: { in: [...here.keys()] } } });
    const termsOf = await loadTerms(quiz.course, [quiz], members);
    for (const member of members) {
      const isOver = !quiz.isQuiz || phaseAt(termsOf(quiz, member), now) === "closed";
      if (isOver) over.push(here.get(member.id)!);
    }
  }
  return over;
}

/**
 * Hands in the drafts of every student whose time is over. A draft that awaits this is itself the
 * record of work to do, so it needs no open browser, and no server that was up at the time.
 */
export async function collectDrafts(now = new Date(), signal?: AbortSignal): Promise<void> {
  const settled = new Date(now.getTime() - SETTLING_MS);
  const queue = (await whoseTimeIsOver(settled)).values();
  async function work(): Promise<void> {
    for (const { memberId, itemIds } of queue) {
      if (!signal?.aborted) await handInDraftsOf(memberId, itemIds, settled);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
