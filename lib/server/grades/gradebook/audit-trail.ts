import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { requireKnownFormats } from "../../base/format-version";
import { studentOf } from "../../courses/people/class-list";
import { creditedTo } from "../../base/credited";

const PAGE_SIZE = 50;

/** By the part of an action before its dot. */
const TOPICS = {
  marks: [
    "override",
    "excuse",
    "submission",
    "submissions",
    "comment",
    "saved-comment",
    "regrade",
    "dispute",
  ],
  deadlines: ["assignment", "extension", "accommodation"],
  problems: ["problem", "item"],
  people: ["member", "roster", "link", "links", "join-link", "group"],
} as const;

export interface TrailQuery {
  readonly student?: string;
  readonly topic?: keyof typeof TOPICS;
  /** From 1. */
  readonly page?: number;
}

export interface TrailEntry {
  readonly id: number;
  readonly at: string;
  /** Empty when the command line or the site itself acted. */
  readonly actor: string | null;
  readonly action: string;
  /** What it was done to, by today's name. Empty for the course, and for what is gone. */
  readonly subject: string | null;
  readonly details: unknown;
}

export interface AuditTrail {
  readonly student: string | null;
  readonly entries: readonly TrailEntry[];
  readonly hasMore: boolean;
}

async function namesOf(ids: string[]): Promise<Map<string, string>> {
  const where = { id: { in: ids } };
  const titled = { select: { title: true } };
  const [members, assignments, items, submissions] = await Promise.all([
    db().member.findMany({ where, select: { id: true, name: true } }),
    db().assignment.findMany({ where, select: { id: true, title: true } }),
    db().item.findMany({ where, select: { id: true, revision: titled, assignment: titled } }),
    db().submission.findMany({
      where,
      select: { id: true, number: true, revision: titled, member: { select: { name: true } } },
    }),
  ]);
  return new Map([
    ...members.map(({ id, name }) => [id, name] as const),
    ...assignments.map(({ id, title }) => [id, `“${title}”`] as const),
    ...items.map(
      ({ id, revision, assignment }) =>
        [id, `“${revision.title}” in “${assignment.title}”`] as const,
    ),
    ...submissions.map(
      ({ id, number, revision, member }) =>
        [id, `${member.name}’s attempt ${number} at “${revision.title}”`] as const,
    ),
  ]);
}

/** The student and their submissions. */
async function subjectsOf(memberId: string): Promise<string[]> {
  const submissions = await db().submission.findMany({
    where: creditedTo(memberId),
    select: { id: true },
  });
  return [memberId, ...submissions.map(({ id }) => id)];
}

/** Newest first. */
export async function getAuditTrail(
  actor: Actor,
  courseId: string,
  query: TrailQuery = {},
): Promise<AuditTrail> {
  const { course } = await placeIn(actor, courseId, "review");
  const student = query.student ? await studentOf(db(), course.id, query.student) : null;
  const subjects = student && (await subjectsOf(student.id));
  const topics = query.topic ? TOPICS[query.topic] : null;
  const rows = await db().$queryRaw<
    (Omit<TrailEntry, "at" | "subject"> & { at: Date; subjectId: string })[]
  >`
    SELECT e.id, e.at, a.name AS actor, e.action, e."subjectId", e.details, e."formatVersion"
    FROM "AuditEntry" e LEFT JOIN "Account" a ON a.id = e."actorId"
    WHERE e."courseId" = ${course.id}
      AND (${topics}::text[] IS NULL OR split_part(e.action, '.', 1) = ANY(${topics}))
      AND (${subjects}::text[] IS NULL OR e."subjectId" = ANY(${subjects})
        OR e.details -> 'submissionIds' ?| ${subjects})
    ORDER BY e.at DESC, e.id DESC
    LIMIT ${PAGE_SIZE + 1} OFFSET ${((query.page ?? 1) - 1) * PAGE_SIZE}`;
  requireKnownFormats(rows);
  const names = await namesOf(rows.map(({ subjectId }) => subjectId));
  return {
    student: student?.name ?? null,
    entries: rows.slice(0, PAGE_SIZE).map(({ at, subjectId, ...entry }) => ({
      ...entry,
      at: at.toISOString(),
      subject: names.get(subjectId) ?? null,
    })),
    hasMore: rows.length > PAGE_SIZE,
  };
}
