import type { Attempt } from "../../policy/attempts";
import { gradeItem, type Marked } from "../../policy/grade";
import type { Terms } from "../../policy/terms";
import { db } from "../db";
import type { Prisma } from "../generated/client";

type GradeOf = (memberId: string, item: { id: string; points: number }, terms: Terms) => Marked;

function cellKey(work: { memberId: string; itemId: string }): string {
  return `${work.memberId} ${work.itemId}`;
}

/** Loads the work of the given members in two queries, however many they are. */
export async function loadGrades(member: Prisma.MemberWhereInput): Promise<GradeOf> {
  const [submissions, overrides] = await Promise.all([
    db().submission.findMany({
      where: { member },
      select: {
        memberId: true,
        itemId: true,
        receivedAt: true,
        results: {
          select: { id: true, graderVersion: true, inForce: true, outcome: true, score: true },
        },
      },
      orderBy: { number: "asc" },
    }),
    db().override.findMany({ where: { member } }),
  ]);
  const overrideIn = new Map(overrides.map((override) => [cellKey(override), override]));
  const attemptsIn = new Map<string, Attempt[]>();
  for (const submission of submissions) {
    const attempts = attemptsIn.get(cellKey(submission));
    if (attempts) attempts.push(submission);
    else attemptsIn.set(cellKey(submission), [submission]);
  }
  return (memberId, { id: itemId, points: outOf }, terms) => {
    const key = cellKey({ memberId, itemId });
    const attempts = attemptsIn.get(key) ?? [];
    return { outOf, grade: gradeItem({ outOf, terms, attempts, override: overrideIn.get(key) }) };
  };
}
