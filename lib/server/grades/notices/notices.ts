// What a student has not yet been told. Nothing is written for a notice, so none can outlive its
// cause or tell of a mark that is held: each is worked out from what the student may see now.
import { latest } from "../../../policy/clock";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { CREDITED_TEXT } from "../../base/credited";
import { db } from "../../base/db";
import { prepared } from "../../base/prepared";
import { ServiceError } from "../../base/service-error";
import { placeIn } from "../../courses/place";
import type { AssignmentSummary } from "../gradebook/list-assignments";
import { gradeBefore, type ScoreChange } from "./grade-before";

type News =
  | { readonly type: "released"; readonly points: number; readonly outOf: number }
  | { readonly type: "reply"; readonly submissionId: string; readonly text: string }
  | { readonly type: "attempts" }
  | {
      readonly type: "mark";
      readonly byRegrade: boolean;
      /** Empty for no mark. */
      readonly from: number | null;
      readonly to: number | null;
      readonly outOf: number;
    };

export type Notice = News & {
  readonly at: string;
  readonly assignment: { readonly id: string; readonly title: string };
  readonly item?: { readonly id: string; readonly title: string };
};

/** One of the student's submissions, with what has happened to it since they last read. */
interface Sent {
  readonly id: string;
  readonly itemId: string;
  readonly receivedAt: Date;
  /** When its attempt was given back. */
  readonly resetAt: Date | null;
  readonly changes:
    readonly (Omit<ScoreChange, "submissionId"> & { at: string; byRegrade: boolean })[] | null;
  readonly reply: { readonly at: string; readonly text: string } | null;
}

const sentBy = prepared<Sent>(
  "sent-since",
  `SELECT s.id, s."itemId", s."receivedAt",
      CASE WHEN i."attemptsResetAt" > greatest(s."receivedAt", $2::timestamptz)
        THEN i."attemptsResetAt" END AS "resetAt",
      (SELECT json_agg(c ORDER BY c.id) FROM (
        SELECT id, "scoreBefore", "byRegrade", "createdAt" AS at FROM "MarkChange"
        WHERE "submissionId" = s.id AND "createdAt" > $2) c) AS changes,
      (SELECT json_build_object('at', "createdAt", 'text', text) FROM "DisputeMessage"
        WHERE "submissionId" = s.id AND "replierId" IS NOT NULL AND "createdAt" > $2
        ORDER BY id DESC LIMIT 1) AS reply
    FROM ${CREDITED_TEXT} s JOIN "Item" i ON i.id = s."itemId" WHERE s."memberId" = $1`,
);

const iso = (time: string | Date): string => new Date(time).toISOString();

async function newsOfItem(
  actor: Actor,
  { marksHeld, marksOutAt }: AssignmentSummary,
  item: AssignmentSummary["items"][number],
  sent: readonly Sent[],
  now: Date,
): Promise<(News & { at: string })[]> {
  const resetAt = item.maxAttempts === null ? null : latest(sent.map((one) => one.resetAt));
  const news: (News & { at: string })[] = resetAt ? [{ type: "attempts", at: iso(resetAt) }] : [];
  if (marksHeld) return news;
  for (const { id: submissionId, reply } of sent) {
    if (reply) news.push({ type: "reply", submissionId, text: reply.text, at: iso(reply.at) });
  }
  // What a mark was while it was held is never told.
  const changes = sent
    .flatMap(({ id, changes }) =>
      (changes ?? []).map((one) => ({ ...one, submissionId: id, at: iso(one.at) })),
    )
    .filter(({ at }) => marksOutAt === null || at > marksOutAt)
    .sort((a, b) => a.at.localeCompare(b.at));
  if (changes.length === 0) return news;
  const [from, to] = [await gradeBefore(actor, item.id, changes, now), item.grade].map((grade) =>
    grade.status === "graded" ? grade.points : null,
  ) as [number | null, number | null];
  const byRegrade = changes.every((change) => change.byRegrade);
  if (from !== to)
    news.push({ type: "mark", byRegrade, from, to, outOf: item.outOf, at: changes.at(-1)!.at });
  return news;
}

/** Newest first. `assignments` are the actor's own, from `listAssignments`. */
export async function listNotices(
  actor: Actor,
  courseId: string,
  assignments: readonly AssignmentSummary[],
  now = new Date(),
): Promise<Notice[]> {
  const { id: memberId, role, noticesReadAt, course } = await placeIn(actor, courseId, "attend");
  if (role !== "student" || course.archivedAt) return [];
  const since = noticesReadAt ?? new Date(0);
  const all = await sentBy(memberId, since);
  const notices: Notice[] = [];
  for (const summary of assignments) {
    const { id, title, items, grade, outOf, marksOutAt: at } = summary;
    const assignment = { id, title };
    const own = all.filter(({ itemId }) => items.some((item) => item.id === itemId));
    const wasHeld = at !== null && own.some(({ receivedAt }) => iso(receivedAt) <= at);
    if (wasHeld && at > iso(since) && grade.status === "graded") {
      notices.push({ type: "released", points: grade.points, outOf, at, assignment });
    }
    for (const item of items) {
      const sent = own.filter(({ itemId }) => itemId === item.id);
      for (const news of await newsOfItem(actor, summary, item, sent, now)) {
        notices.push({ ...news, assignment, item: { id: item.id, title: item.title } });
      }
    }
  }
  return notices.sort((a, b) => b.at.localeCompare(a.at));
}

/** `until` is the time of the newest notice that the page showed, so that a later one stays. */
export async function markNoticesRead(
  actor: Actor,
  courseId: string,
  until: string,
): Promise<void> {
  const { id, course } = await placeIn(actor, courseId, "attend");
  requireUnarchived(course);
  const readAt = new Date(Math.min(Date.parse(until), Date.now()));
  if (!(readAt.getTime() >= 0)) throw new ServiceError("invalid", "This is not a time.");
  await db().member.updateMany({
    where: { id, OR: [{ noticesReadAt: null }, { noticesReadAt: { lt: readAt } }] },
    data: { noticesReadAt: readAt },
  });
}
