import { isInSection } from "../../../policy/sections";
import type { Actor } from "../../accounts/actor";
import { holdsText } from "../../base/any-case";
import { db } from "../../base/db";
import { asId } from "../../base/text";
import { sectionsAmong } from "../../courses/people/class-list";
import { placeIn } from "../../courses/place";
import { Prisma } from "../../generated/client";
import { IS_REPLACED } from "../submissions/replaced";
import { AWAITS_MARK, RESULT_THAT_COUNTS } from "./marking-queue";
import { COUNTS_FOR_SOMEBODY, CREDITED } from "../../base/credited";

const { sql } = Prisma;

/** `r` is the result that counts. */
const STATES = {
  waiting: sql`${COUNTS_FOR_SOMEBODY} AND ${AWAITS_MARK} AND NOT ${IS_REPLACED}`,
  marked: sql`r."graderVersion" IS NULL AND r.score IS NOT NULL`,
  right: sql`r.score = 1`,
  partial: sql`r.score > 0 AND r.score < 1`,
  zero: sql`r.score = 0`,
};

export type SubmissionState = keyof typeof STATES;
export const SUBMISSION_STATES = Object.keys(STATES) as SubmissionState[];

export interface SubmissionSearch {
  /** Part of a student's name or identifiers, of a typed answer, or of a mark's comment. */
  readonly text?: string;
  readonly memberId?: string;
  readonly assignmentId?: string;
  readonly itemId?: string;
  readonly section?: string;
  readonly state?: SubmissionState;
  readonly markerId?: string;
  readonly savedCommentId?: number;
}

function conditionsOf(search: SubmissionSearch): Prisma.Sql[] {
  const { text, memberId, state, savedCommentId } = search;
  const is = (column: Prisma.Sql, value?: string): Prisma.Sql[] =>
    value ? [sql`${column} = ${asId(value)}`] : [];
  const words = asId(text ?? "")
    .split(/\s+/)
    .filter(Boolean);
  return [
    ...(memberId
      ? [sql`s.id IN (SELECT id FROM ${CREDITED} own WHERE "memberId" = ${asId(memberId)})`]
      : []),
    ...is(sql`a.id`, search.assignmentId),
    ...is(sql`i.id`, search.itemId),
    ...is(sql`r."markerId"`, search.markerId),
    ...(state ? [STATES[state]] : []),
    ...(savedCommentId ? [sql`r.working -> 'commentIds' @> to_jsonb(${savedCommentId}::int)`] : []),
    // A search by name would give a hidden one away.
    ...words.map((word) =>
      holdsText(
        sql`concat_ws(' ',
        CASE WHEN NOT a."namesHidden" THEN concat_ws(' ', m.name, m.email, m.login, m."studentId") END,
        s.answer ->> 'text', s.answer ->> 'regex', r.comment)`,
        word,
      ),
    ),
  ];
}

/** Each section as the roster has it, which may join several. */
function rosterSections(courseId: string): Promise<{ section: string | null }[]> {
  const where = { courseId, role: "student" } as const;
  return db().member.findMany({ where, select: { section: true }, distinct: "section" });
}

async function inSection(courseId: string, wanted: string): Promise<Prisma.Sql> {
  const all = (await rosterSections(courseId)).map(({ section }) => section);
  return sql`m.section = ANY(${all.filter((section) => isInSection(section, wanted))}::text[])`;
}

/** The ids of students' submissions, newest first. */
export async function findSubmissions(
  courseId: string,
  search: SubmissionSearch,
  { skip, take }: { skip: number; take: number },
): Promise<{ id: string }[]> {
  const conditions = [sql`m."courseId" = ${courseId}`, sql`m.role = 'student'`];
  if (search.section) conditions.push(await inSection(courseId, search.section));
  // Postgres drops the join with `r` when no condition reads it.
  return db().$queryRaw`
    SELECT s.id FROM "Submission" s
    JOIN "Member" m ON m.id = s."memberId"
    JOIN "Item" i ON i.id = s."itemId"
    JOIN "Assignment" a ON a.id = i."assignmentId"
    LEFT JOIN "Result" r ON r.id = (SELECT id ${RESULT_THAT_COUNTS})
    WHERE ${Prisma.join([...conditions, ...conditionsOf(search)], " AND ")}
    ORDER BY s."receivedAt" DESC, s.id OFFSET ${skip} LIMIT ${take}`;
}

interface Choice {
  readonly id: string;
  readonly title: string;
}

export interface SearchChoices {
  readonly assignments: readonly (Choice & { readonly problems: readonly Choice[] })[];
  readonly sections: readonly string[];
  readonly markers: readonly Choice[];
}

export async function getSearchChoices(actor: Actor, courseId: string): Promise<SearchChoices> {
  const { course } = await placeIn(actor, courseId, "review");
  const items = { select: { id: true, revision: { select: { title: true } } } };
  const [assignments, sections, staff] = await Promise.all([
    db().assignment.findMany({
      where: { courseId: course.id },
      select: { id: true, title: true, items: { ...items, orderBy: { position: "asc" } } },
      orderBy: { position: "asc" },
    }),
    rosterSections(course.id),
    db().member.findMany({
      where: { courseId: course.id, role: { not: "student" } },
      orderBy: { name: "asc" },
    }),
  ]);
  return {
    assignments: assignments.map(({ id, title, items }) => ({
      id,
      title,
      problems: items.map((item) => ({ id: item.id, title: item.revision.title })),
    })),
    sections: sectionsAmong(sections),
    markers: staff.flatMap(({ accountId: id, name }) => (id ? [{ id, title: name }] : [])),
  };
}
