import { total } from "../../../policy/grade";
import { sectionsIn } from "../../../policy/sections";
import { db, type Transaction } from "../../base/db";
import type { Member, Prisma } from "../../generated/client";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";

const STUDENT_FIELDS = {
  id: true,
  name: true,
  email: true,
  login: true,
  studentId: true,
  lmsId: true,
  section: true,
  timeFactor: true,
  extraDays: true,
} as const;

export type Student = Pick<Member, keyof typeof STUDENT_FIELDS>;

export const inNameOrder = new Intl.Collator("en", { numeric: true }).compare;

/** In the order of their names. */
export async function currentStudents(courseId: string): Promise<Student[]> {
  const students = await db().member.findMany({
    where: { courseId, role: "student", droppedAt: null },
    select: STUDENT_FIELDS,
    // Namesakes keep their order from one page to the next.
    orderBy: { id: "asc" },
  });
  return students.sort((left, right) => inNameOrder(left.name, right.name));
}

export function sectionsAmong(students: readonly Pick<Student, "section">[]): string[] {
  return [...new Set(students.flatMap(({ section }) => sectionsIn(section)))].sort(inNameOrder);
}

/** Also one who was dropped, since their work stays. */
export async function studentOf(
  client: Transaction,
  courseId: string,
  id: string,
): Promise<Member> {
  const where = { id: asId(id), courseId, role: "student" } as const;
  return found(await client.member.findFirst({ where }), "student");
}

export const WITH_ITEMS = {
  extensions: true,
  items: { include: { revision: { select: { title: true } } }, orderBy: { position: "asc" } },
} as const;

export type ListedAssignment = Prisma.AssignmentGetPayload<{ include: typeof WITH_ITEMS }>;

export function countedAssignments(courseId: string): Promise<ListedAssignment[]> {
  return db().assignment.findMany({
    where: { courseId, published: true, isPractice: false },
    include: WITH_ITEMS,
    orderBy: { position: "asc" },
  });
}

/** What an assignment is worth. Where a quiz draws its problems, the first stand in for a draw. */
export function pointsOf(assignment: {
  readonly drawCount: number | null;
  readonly items: readonly { readonly points: number }[];
}): number {
  const items = assignment.items.slice(0, assignment.drawCount ?? undefined);
  return total(items.map(({ points }) => ({ outOf: points, grade: { status: "none" } }))).outOf;
}
